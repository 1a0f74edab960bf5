import {
  type CompletionContext,
  type CompletionResult,
  autocompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, type Tooltip, hoverTooltip, keymap } from '@codemirror/view';
import type { Explanation } from '../../app/workbench/language/assistant.ts';
import { call, imageUrl } from '../api/client.ts';
import { element } from './element.ts';
import { type EditorHost, explainAt, goToDefinition } from './go-to-definition.ts';

function tooltipOf({ span, title, body, thumbnail }: Explanation, mod: string): Tooltip {
  const dom = element('div', { className: 'cm-explanation' });
  dom.append(
    element('strong', { textContent: title }),
    element('div', { className: 'muted', textContent: body ?? '' }),
  );
  if (thumbnail) dom.append(element('img', { alt: '', src: imageUrl('thumbnail', { mod, ...thumbnail }) }));
  return { pos: span.start, end: span.end, above: true, create: () => ({ dom }) };
}

/** Completion, hover and go to definition, all answered by the engine. */
export function assistance(host: EditorHost, path: string): Extension {
  const { mod } = host;
  const complete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    if (!context.explicit && !context.matchBefore(/[\w./"']$|[\w)\]]:$|[:-] $/)) return null;
    const found = await call('complete', { mod, path, text: context.state.doc.toString(), offset: context.pos });
    if (!found) return null;
    const options = found.options.map(({ insert, isOwn, knownAs, ...option }) => ({
      ...option,
      apply: insert,
      // The editor filters by the label, so that holds the names too.
      ...(knownAs && { label: [option.label, ...knownAs].join(' '), displayLabel: option.label, apply: option.label }),
      boost: isOwn ? 1 : 0,
    }));
    return { from: found.from, options, validFor: path.endsWith('.lua') ? /^[\w/]*$/ : /^[\w./-]*$/ };
  };
  return [
    autocompletion({
      override: [complete],
      icons: false,
      activateOnCompletion: ({ apply, displayLabel }) => typeof apply === 'string' && displayLabel === undefined,
    }),
    keymap.of([{ key: 'Mod-i', run: startCompletion }]),
    hoverTooltip(async (view, offset) => {
      const found = await explainAt(host, path, view.state, offset);
      return found && tooltipOf(found, mod);
    }),
    EditorView.clickAddsSelectionRange.of(({ altKey }) => altKey),
    EditorView.domEventHandlers({
      click(event, view) {
        if (event.ctrlKey || event.metaKey)
          void goToDefinition(host, path, view.state, view.posAtCoords(event) ?? undefined);
      },
    }),
  ];
}
