import { createStore } from 'zustand';
import type { FieldRequest } from '../../main/api/change-requests.ts';
import { call } from '../api/client.ts';
import { Queue } from '../documents/queue.ts';
import type { Workspace } from '../workspace/workspace.ts';

export interface Typed {
  /** What to call the field when it is not on the screen. */
  label: string;
  text: string;
  /** Absent while the text changes nothing, or is no value yet. */
  request?: FieldRequest;
  /** "left" was refused, or cut off by a crash, and waits for the modder. */
  state: 'typing' | 'applying' | 'left';
}

/**
 * The text of fields that change the mod only once they are finished. It is held here and by the engine, not by the
 * field, so whatever ends the editing, it is applied or kept.
 */
export class Typing {
  /** By field. */
  readonly store = createStore<Record<string, Typed | undefined>>(() => ({}));
  private readonly queue = new Queue();

  constructor(private readonly workspace: Workspace) {}

  async restore(): Promise<void> {
    for (const { field, ...typed } of await call('typed', { mod: this.workspace.mod }))
      this.store.setState((fields) => ({ [field]: fields[field] ?? { ...typed, state: 'left' } }));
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
      if (typed.request) await this.apply(typed.request);
      if (this.get(field) === applying) this.drop(field);
    } catch (error) {
      if (this.get(field) === applying) this.store.setState({ [field]: { ...typed, state: 'left' } });
      throw error;
    }
  }

  finishAll(): void {
    for (const field of Object.keys(this.store.getState())) void this.finish(field);
  }

  /** In an open file, it is one more unsaved edit. */
  private apply(request: FieldRequest): Promise<unknown> {
    const { documents, changes } = this.workspace;
    const edit = request.type === 'editYaml' && documents.get(request.path)?.editYaml(request.operation);
    return edit || changes.apply(request);
  }

  private get(field: string): Typed | undefined {
    return this.store.getState()[field];
  }

  private put(field: string, typed: Typed | undefined): void {
    this.store.setState({ [field]: typed });
    void this.queue.add(async () => {
      const { label = '', text = '', request } = this.get(field) ?? {};
      // A later keystroke is in line, and will send its own.
      if (text === (typed?.text ?? ''))
        await call('keepTyped', { mod: this.workspace.mod, field, typed: request && { label, text, request } });
    });
  }
}
