import type { Extension } from '@codemirror/state';
import { call } from '../api/client.ts';
import { Queue } from './queue.ts';
import { type OnTransit, TextDocument } from './text-document.ts';

/** The open text files of one mod. */
export class Documents {
  private readonly queue = new Queue();
  private readonly loaded = new Map<string, TextDocument>();

  constructor(
    private readonly mod: string,
    private readonly extensionsFor: (path: string) => Extension,
    private readonly onTransit: OnTransit,
  ) {}

  get(path: string | undefined): TextDocument | undefined {
    return this.loaded.get(path ?? '');
  }

  get all(): TextDocument[] {
    return [...this.loaded.values()];
  }

  /** The paths of those with edits that the engine has not heard of. */
  get unsent(): string[] {
    return this.all.filter((document) => document.hasUnsentEdits).map(({ path }) => path);
  }

  open(path: string): Promise<TextDocument> {
    const file = { mod: this.mod, path };
    return this.queue.add(async () => {
      const document =
        this.loaded.get(path) ??
        new TextDocument(file, await call('document', file), this.extensionsFor(path), this.queue, this.onTransit);
      this.loaded.set(path, document);
      return document;
    });
  }

  close(path: string): void {
    if (this.loaded.delete(path)) this.onTransit();
  }

  /** Runs a call with all edits sent before it, and takes up what it changed. */
  inStep<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return this.queue.add(async () => {
      await Promise.all(this.all.map((document) => document.send()));
      try {
        return await task();
      } finally {
        // A file that is gone fails to reload, and its tab says so.
        await Promise.allSettled(this.all.map((document) => document.reload()));
      }
    });
  }

  reload(): Promise<void> {
    return this.inStep(() => undefined);
  }

  /** Without paths, all. */
  save(paths?: string[]): Promise<void> {
    return this.inStep(() => call('save', { mod: this.mod, paths }));
  }

  settle(action: 'keepDraft' | 'discardDraft' | 'saveAsUtf8', path: string): Promise<void> {
    return this.inStep(() => call(action, { mod: this.mod, path }));
  }
}
