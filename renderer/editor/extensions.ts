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
import { fileName } from '../../app/pure/mod-paths.ts';
import { type EditorHost, assistance } from './assistance.ts';
import { signatureHelp } from './signature-help.ts';
import { editorTheme } from './theme.ts';

const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[name=csp-nonce]')?.content ?? '';

function languageOf(host: EditorHost, path: string): Extension {
  if (/\.lua$/i.test(path))
    return [StreamLanguage.define(lua), indentUnit.of('    '), assistance(host, path), signatureHelp(host.mod, path)];
  if (path.startsWith('triggers/')) return [yaml(), assistance(host, path), signatureHelp(host.mod, path)];
  return /\.(ya?ml|meta)$/i.test(path) ? [yaml(), assistance(host, path)] : [];
}

/** Undo has no keys here: it is a command of the window, since it spans forms too. */
export function editorExtensions(host: EditorHost, path: string): Extension {
  return [
    [lineNumbers(), lintGutter(), foldGutter(), highlightActiveLine(), highlightActiveLineGutter()],
    [highlightSpecialChars(), drawSelection(), bracketMatching(), highlightSelectionMatches()],
    [history({ minDepth: 1000 }), indentOnInput(), closeBrackets(), search({ top: true })],
    keymap.of([
      ...closeBracketsKeymap,
      { key: 'Tab', run: acceptCompletion },
      { key: 'F8', run: nextDiagnostic },
      indentWithTab,
    ]),
    languageOf(host, path),
    keymap.of([...defaultKeymap, ...searchKeymap, ...foldKeymap]),
    EditorState.allowMultipleSelections.of(true),
    EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
    EditorView.contentAttributes.of({ 'aria-label': `Text of ${fileName(path)}`, tabindex: '0' }),
    EditorView.cspNonce.of(STYLE_NONCE),
    editorTheme,
  ];
}
