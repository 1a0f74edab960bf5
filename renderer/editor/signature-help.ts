import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, type Tooltip, ViewPlugin, type ViewUpdate, keymap, showTooltip } from '@codemirror/view';
import type { Signature } from '../../app/workbench/language/assistant.ts';
import { call } from '../api/client.ts';
import { element } from './element.ts';

const TOOLTIP_ID = 'signature-help';
/** Each question carries the whole text, so a held key should not ask at every step. */
const PAUSE_MS = 60;

interface Help {
  /** That of the call around the cursor. */
  signature: Signature | null;
  /** By Escape, which holds until the cursor is in another call or none. */
  isClosed: boolean;
}

const setHelp = StateEffect.define<Help>();

const help = StateField.define<Help>({
  create: () => ({ signature: null, isClosed: false }),
  update(value, { effects, changes }) {
    const given = effects.find((effect) => effect.is(setHelp));
    if (given) return given.value;
    const { signature } = value;
    if (!signature || changes.empty) return value;
    return { ...value, signature: { ...signature, start: changes.mapPos(signature.start, -1) } };
  },
});

function shownIn(state: EditorState): Signature | null {
  const { signature, isClosed } = state.field(help);
  return isClosed ? null : signature;
}

function contentOf({ name, parameters, active, description }: Signature): HTMLElement[] {
  const code = element('code', {});
  const listed = parameters.flatMap((textContent, index) => [
    index > 0 ? ', ' : '',
    index === active ? element('mark', { textContent }) : textContent,
  ]);
  code.append(`${name}(`, ...listed, ')');
  return description ? [code, element('div', { className: 'muted', textContent: description })] : [code];
}

/** One function for every tooltip, so that the editor keeps the element, and it does not flicker. */
const createTooltip: Tooltip['create'] = (view) => {
  const dom = element('div', { id: TOOLTIP_ID, className: 'cm-signature', role: 'tooltip' });
  const draw = ({ state }: { state: EditorState }): void => {
    const signature = shownIn(state);
    if (signature) dom.replaceChildren(...contentOf(signature));
  };
  draw(view);
  return { dom, update: draw };
};

function tooltipIn(state: EditorState): Tooltip | null {
  const signature = shownIn(state);
  if (!signature) return null;
  // In a call of several lines it follows the cursor, since the first line may be out of view.
  const { from, to } = state.doc.lineAt(state.selection.main.head);
  return {
    pos: Math.min(Math.max(signature.start - signature.name.length - 1, from), to),
    above: true,
    create: createTooltip,
  };
}

/** For a screen reader: all of a new call, and after that only the parameter that the cursor moves to. */
function announcement(signature: Signature, before: Signature | null): string {
  const { start, name, parameters, active, description = '' } = signature;
  const parameter =
    active === undefined ? '' : `Parameter ${active + 1} of ${parameters.length}: ${parameters[active] ?? ''}.`;
  if (before?.start !== start) return `${name}. ${parameter} ${description}`;
  return before.active === active ? '' : parameter;
}

function present(view: EditorView, signature: Signature | null, isClosed: boolean): void {
  const spoken = signature && !isClosed ? announcement(signature, shownIn(view.state)) : '';
  view.dispatch({
    effects: [setHelp.of({ signature, isClosed }), ...(spoken ? [EditorView.announce.of(spoken)] : [])],
  });
}

function followCursor(ask: (state: EditorState) => Promise<Signature | null>): Extension {
  return ViewPlugin.define((view) => {
    let timer: number | undefined;
    const refresh = async (): Promise<void> => {
      const asked = timer;
      // No one asked for this help, so its failure is not worth a message.
      const found = view.hasFocus ? await ask(view.state).catch(() => null) : null;
      if (asked !== timer) return;
      const { signature, isClosed } = view.state.field(help);
      if (found ?? signature) present(view, found, isClosed && found?.start === signature?.start);
    };
    const schedule = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => void refresh(), PAUSE_MS);
    };
    schedule();
    return {
      update({ docChanged, selectionSet, focusChanged }: ViewUpdate) {
        if (docChanged || selectionSet || focusChanged) schedule();
      },
      destroy() {
        clearTimeout(timer);
        timer = undefined;
      },
    };
  });
}

/** Shows the parameters of the call around the cursor. */
export function signatureHelp(mod: string, path: string): Extension {
  const setClosed = (view: EditorView, isClosed: boolean): boolean => {
    const { signature } = view.state.field(help);
    if (signature) present(view, signature, isClosed);
    // Escape must go on to the editor, where it lets Tab move the focus out.
    return !isClosed;
  };
  return [
    help,
    followCursor(({ doc, selection }) =>
      call('signature', { mod, path, text: doc.toString(), offset: selection.main.head }),
    ),
    showTooltip.compute([help, 'selection'], tooltipIn),
    EditorView.contentAttributes.compute([help], (state): Record<string, string> =>
      shownIn(state) ? { 'aria-describedby': TOOLTIP_ID } : {},
    ),
    keymap.of([
      { key: 'Escape', run: (view) => setClosed(view, true) },
      { key: 'Mod-Shift-Space', run: (view) => setClosed(view, false) },
    ]),
  ];
}
