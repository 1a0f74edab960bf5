import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, indentWithTab } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import {
  StreamLanguage,
  bracketMatching,
  foldGutter,
  foldKeymap,
  indentOnInput,
  indentUnit,
} from '@codemirror/language';
import { lua } from '@codemirror/legacy-modes/mode/lua';
import { lintGutter, nextDiagnostic } from '@codemirror/lint';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  drawSelection,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { fileName, isMapText, isTriggerFile } from '../../app/pure/mod-paths.ts';
import { assistance } from './assistance.ts';
import type { EditorHost } from './go-to-definition.ts';
import { signatureHelp } from './signature-help.ts';
import { editorTheme } from './theme.ts';

const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[name=csp-nonce]')?.content ?? '';

function languageOf(host: EditorHost, path: string): Extension {
  if (/\.lua$/i.test(path))
    return [StreamLanguage.define(lua), indentUnit.of('    '), assistance(host, path), signatureHelp(host.mod, path)];
  if (isTriggerFile(path) || isMapText(path)) return [yaml(), assistance(host, path), signatureHelp(host.mod, path)];
  return /\.(ya?ml|meta)$/i.test(path) ? [yaml(), assistance(host, path)] : [];
}

/** All that showing, folding and searching a text takes. */
function viewingExtensions(path: string): Extension {
  return [
    [lineNumbers(), lintGutter(), foldGutter(), highlightActiveLine(), highlightActiveLineGutter()],
    [highlightSpecialChars(), drawSelection(), bracketMatching(), highlightSelectionMatches(), search({ top: true })],
    keymap.of([...defaultKeymap, ...searchKeymap, ...foldKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': `Text of ${fileName(path)}`, tabindex: '0' }),
    EditorView.cspNonce.of(STYLE_NONCE),
    editorTheme,
  ];
}

/** For a script that is not the mod's. */
export function readOnlyExtensions(path: string): Extension {
  return [StreamLanguage.define(lua), EditorState.readOnly.of(true), viewingExtensions(path)];
}

/** Undo has no keys here: it is a command of the window, since it spans forms too. */
export function editorExtensions(host: EditorHost, path: string): Extension {
  return [
    [history({ minDepth: 1000 }), indentOnInput(), closeBrackets()],
    keymap.of([
      ...closeBracketsKeymap,
      { key: 'Tab', run: acceptCompletion },
      { key: 'F8', run: nextDiagnostic },
      indentWithTab,
    ]),
    languageOf(host, path),
    EditorState.allowMultipleSelections.of(true),
    EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
    viewingExtensions(path),
  ];
}
