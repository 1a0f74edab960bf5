import { createStore } from 'zustand';
import { fileName } from '../../app/pure/mod-paths.ts';
import type { FieldRequest } from '../../main/api/change-requests.ts';
import type { InputOf } from '../../main/api/contract.ts';
import { call } from '../api/client.ts';
import type { Documents } from '../documents/documents.ts';
import { Queue } from '../documents/queue.ts';
import type { ChangeLog } from '../workspace/change-log.ts';

export interface Typed {
  /** What to call the field when it is not on the screen. */
  label: string;
  text: string;
  /** Absent while the text changes nothing, or is no value yet. */
  request?: FieldRequest;
  /** "left" was refused, needs a choice, or was cut off by a crash, and waits for the modder. */
  state: 'typing' | 'applying' | 'left';
}

function toKeep(typed: Omit<Typed, 'state'> | undefined): InputOf<'keepTyped'>['typed'] {
  return typed?.request && { label: typed.label, text: typed.text, request: typed.request };
}

/**
 * The text of fields that change the mod only once they are finished. It is held here and by the engine, not by the
 * field, so whatever ends the editing, it is applied or kept.
 */
export class Typing {
  /** By field. */
  readonly store = createStore<Record<string, Typed | undefined>>(() => ({}));
  /** Takes over a damage that was not set, since the modder has to decide about other units first. */
  askAboutDamage?: (request: Extract<FieldRequest, { type: 'setDamage' }>) => Promise<unknown>;
  private readonly queue = new Queue();

  constructor(private readonly workspace: { mod: string; documents: Documents; changes: ChangeLog }) {}

  async restore(): Promise<void> {
    const { mod } = this.workspace;
    for (const { field, ...typed } of await call('typed', { mod })) {
      // It may have got through just before the end.
      const preview = await call('preview', { mod, request: typed.request }).catch(() => undefined);
      const isDone = preview?.files.length === 0 && preview.notes.length === 0;
      if (!this.get(field)) this.put(field, isDone ? undefined : { ...typed, state: 'left' });
    }
  }

  type(field: string, typed: Omit<Typed, 'state'>): void {
    this.put(field, { ...typed, state: 'typing' });
  }

  drop(field: string): void {
    if (this.get(field)) this.put(field, undefined);
  }

  /** The change takes its place in line at once, so a save or a pack that follows has it. */
  async finish(field: string, { alsoLeft = false } = {}): Promise<void> {
    const typed = this.get(field);
    if (typed?.state !== 'typing' && !(alsoLeft && typed?.state === 'left')) return;
    const applying: Typed = { ...typed, state: 'applying' };
    this.store.setState({ [field]: applying });
    try {
      const { request } = typed;
      const focused = document.activeElement;
      const needsChoice = request && !(await this.apply(request)) && request.type === 'setDamage';
      if (needsChoice && this.get(field) === applying) {
        // The modder has gone on to something else, whose keys a dialog would take.
        if (document.activeElement !== focused) this.store.setState({ [field]: { ...typed, state: 'left' } });
        else await this.askAboutDamage?.(request);
      }
      if (this.get(field) === applying) this.drop(field);
    } catch (error) {
      if (this.get(field) === applying) this.store.setState({ [field]: { ...typed, state: 'left' } });
      throw error;
    }
  }

  finishAll(): void {
    for (const field of Object.keys(this.store.getState())) void this.finish(field);
  }

  /** For when the page goes: nothing that waits in line will be sent, so it is handed over as it is. */
  keepAll(): Promise<unknown> {
    const { mod, documents } = this.workspace;
    const inForms = documents.all.flatMap(({ path, waitingKeystrokes }) =>
      waitingKeystrokes.map((operation): [string, Omit<Typed, 'state'>] => [
        `${path} ${String(operation.path)}`,
        {
          label: `${String(operation.path.findLast((step) => typeof step === 'string'))} in ${fileName(path)}`,
          text: operation.type === 'set' && typeof operation.value === 'string' ? operation.value : '',
          request: { type: 'editYaml', path, operation },
        },
      ]),
    );
    const inFields = Object.entries(this.store.getState());
    return Promise.all(
      [...new Map([...inForms, ...inFields])].flatMap(([field, typed]) =>
        typed ? call('keepTyped', { mod, field, typed: toKeep(typed) }, { keepalive: true }) : [],
      ),
    );
  }

  /** In an open file, it is one more unsaved edit. False if nothing was changed, and there are notes on why. */
  private async apply(request: FieldRequest): Promise<boolean> {
    const { documents, changes } = this.workspace;
    const edit = request.type === 'editYaml' && documents.get(request.path)?.editYaml(request.operation);
    if (edit) return edit.then(() => true);
    const { id, notes } = await changes.apply(request);
    return id !== undefined || notes.length === 0;
  }

  private get(field: string): Typed | undefined {
    return this.store.getState()[field];
  }

  private put(field: string, typed: Typed | undefined): void {
    this.store.setState({ [field]: typed });
    void this.queue.add(async () => {
      // A later keystroke is in line, and will send its own.
      if (this.get(field)?.text === typed?.text)
        await call('keepTyped', { mod: this.workspace.mod, field, typed: toKeep(typed) });
    });
  }
}
