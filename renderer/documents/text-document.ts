import { isolateHistory, redo, undo } from '@codemirror/commands';
import { type ChangeSpec, EditorState, type Extension, Transaction, type TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { createStore } from 'zustand';
import type { YamlOperation } from '../../app/edit/yaml/operation.ts';
import type { TextEdit } from '../../app/mod/finding.ts';
import type { DocumentState } from '../../app/workbench/documents.ts';
import type { Form } from '../../app/workbench/form.ts';
import { call } from '../api/client.ts';
import type { Queue } from './queue.ts';

/** The one change that turns one text into another, so that the cursor stays where it is. */
function difference(before: string, after: string): ChangeSpec {
  let [from, kept] = [0, 0];
  const shortest = Math.min(before.length, after.length);
  while (from < shortest && before[from] === after[from]) from++;
  while (kept < shortest - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

function changesOf(edits: readonly TextEdit[]): ChangeSpec {
  return edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
}

/** For an operation that was asked for while the form still showed a key's old name. */
function afterRenaming(operation: YamlOperation, earlier: YamlOperation): YamlOperation {
  const isBelow = earlier.path.every((step, depth) => operation.path[depth] === step);
  return earlier.type === 'rename' && isBelow
    ? { ...operation, path: operation.path.with(earlier.path.length - 1, earlier.key) }
    : operation;
}

/** Called when edits set out for the engine or arrive. On arrival, it gets the files that the engine has unsaved. */
export type OnTransit = (unsaved?: string[]) => void;

/**
 * An open text file. Its form and its code editor both change this one editor state, so undo spans them,
 * and every change goes to the engine at once as an unsaved edit.
 */
export class TextDocument {
  readonly store;
  state: EditorState;
  /** While the code editor is on the screen. */
  view?: EditorView;
  /** The text that the engine has. */
  private synced: string;
  private parsed?: string;
  /** Keystrokes in one field of a form. Each is applied to the text before the first, so none leaves a trace. */
  private burst?: { field: string; before: EditorState; after: string; time: number };
  /** Those that the form does not show yet. */
  private formEdits: { operation: YamlOperation; isTyping: boolean; isMade: boolean }[] = [];
  private waitingRewrites = 0;

  constructor(
    private readonly file: { mod: string; path: string },
    info: DocumentState,
    extensions: Extension,
    private readonly queue: Queue,
    private readonly onTransit: OnTransit,
  ) {
    this.state = EditorState.create({ doc: info.text, extensions: [EditorState.lineSeparator.of('\n'), extensions] });
    this.synced = info.text;
    this.store = createStore<{ text: string; info: DocumentState; form?: Form }>(() => ({ text: info.text, info }));
  }

  get path(): string {
    return this.file.path;
  }

  get text(): string {
    return this.store.getState().text;
  }

  get hasUnsentEdits(): boolean {
    return this.text !== this.synced || this.waitingRewrites > 0;
  }

  /** Gives the function that takes the view down again. */
  attach(view: EditorView): () => void {
    this.view = view;
    return () => {
      this.view = undefined;
      view.destroy();
    };
  }

  accept(transactions: readonly Transaction[]): void {
    this.state = transactions.at(-1)?.state ?? this.state;
    this.view?.update(transactions);
    if (!transactions.some(({ docChanged }) => docChanged)) return;
    this.store.setState({ text: this.state.doc.toString() });
    this.onTransit();
    void this.queue.add(() => this.send());
  }

  dispatch(spec: TransactionSpec): void {
    this.accept([this.state.update(spec)]);
  }

  applyEdits(edits: readonly TextEdit[]): void {
    this.dispatch({ changes: changesOf(edits), annotations: isolateHistory.of('full') });
  }

  /** After the form's edits that are still on their way. */
  step(direction: 'undo' | 'redo'): Promise<unknown> {
    return this.queue.add(() =>
      ({ undo, redo })[direction]({ state: this.state, dispatch: (transaction) => this.accept([transaction]) }),
    );
  }

  /** Those in the form that the engine may not have yet. */
  get waitingKeystrokes(): YamlOperation[] {
    return this.formEdits.filter(({ isTyping }) => isTyping).map(({ operation }) => operation);
  }

  async editYaml(operation: YamlOperation, { isTyping = false } = {}): Promise<void> {
    const [earlier, edit] = [this.formEdits, { operation, isTyping, isMade: false }];
    this.formEdits = [...earlier, edit];
    try {
      await this.queue.add(async () => {
        const next = this.formEdits[this.formEdits.indexOf(edit) + 1];
        // A keystroke holds the field's whole text, so only the last of a run needs making.
        if (isTyping && next?.isTyping && String(next.operation.path) === String(operation.path)) return;
        const made = earlier.filter(({ isMade }) => isMade).map((other) => other.operation);
        await this.make(made.reduce(afterRenaming, operation), isTyping);
        edit.isMade = true;
        await Promise.all([this.send(), this.parse()]);
      });
    } finally {
      this.formEdits = this.formEdits.filter((other) => other !== edit);
    }
  }

  private async make(operation: YamlOperation, isTyping: boolean): Promise<void> {
    const { text } = this;
    const field = JSON.stringify(operation.path);
    const burst = isTyping && this.burst?.field === field && this.burst.after === text ? this.burst : undefined;
    const { before = this.state, time = Date.now() } = burst ?? {};
    const edits = await call('editYaml', { text: before.doc.toString(), operation });
    // The modder has typed in the code editor meanwhile.
    if (this.text !== text) return this.make(operation, isTyping);
    const after = before.changes(changesOf(edits)).apply(before.doc).toString();
    this.dispatch({
      changes: difference(text, after),
      userEvent: 'input.type',
      // All at one time, so that they are one step of undo however slowly they come.
      annotations: [Transaction.time.of(time), ...(burst ? [] : [isolateHistory.of('before')])],
    });
    this.burst = isTyping ? { field, before, after, time } : undefined;
  }

  /**
   * Puts in the text that `plan` makes of this one, once all earlier edits are made. It is one step of undo, which
   * keystrokes in a field share. `onMade` runs before anything else can see the new text.
   */
  async rewrite<Planned extends { text: string }>(
    plan: (text: string) => Promise<Planned>,
    onMade?: (planned: Planned) => void,
    { isTyping = false } = {},
  ): Promise<void> {
    const make = async (): Promise<void> => {
      const { text } = this;
      const planned = await plan(text);
      // The modder has typed in the code editor meanwhile.
      if (this.text !== text) return make();
      onMade?.(planned);
      if (planned.text === text) return;
      const history = isTyping ? { userEvent: 'input.type' } : { annotations: isolateHistory.of('full') };
      this.dispatch({ changes: difference(text, planned.text), ...history });
    };
    this.waitingRewrites++;
    this.onTransit();
    await this.queue.add(make).finally(() => {
      this.waitingRewrites--;
      this.onTransit();
    });
  }

  /** Brings the form's tree up to date. */
  async parse(): Promise<void> {
    const { text } = this;
    if (text === this.parsed) return;
    const form = await call('form', { text });
    if (text !== this.text) return;
    this.parsed = text;
    this.store.setState({ form });
  }

  /** Must run in the queue, as must `reload`. */
  async send(): Promise<void> {
    const { text, info } = this.store.getState();
    if (text === this.synced) return;
    const { unsaved } = await call('setDraft', { ...this.file, text, base: info.base });
    this.synced = text;
    this.onTransit(unsaved);
    // Typing can begin a conflict, or end one.
    if (info.conflict) await this.reload();
  }

  /** Takes the engine's text, unless the modder has typed meanwhile: then the engine will find the conflict. */
  async reload(): Promise<void> {
    const info = await call('document', this.file);
    if (info.text !== this.synced) {
      if (this.text !== this.synced) return;
      this.synced = info.text;
      this.dispatch({ changes: difference(this.text, info.text), annotations: isolateHistory.of('full') });
    }
    this.store.setState({ info });
  }
}
