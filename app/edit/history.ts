import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { sumOf } from '../support/collections.ts';
import { namesIn, writeAtomically } from '../support/files.ts';
import { readStored } from '../support/stored-json.ts';
import { UserError } from '../support/user-error.ts';
import type { ChangeSet, FileChange } from './changes.ts';

export interface HistoryEntry {
  id: string;
  title: string;
  time: number;
  /** With the size of each side that exists. */
  files: { path: string; before?: number; after?: number; movedFrom?: string }[];
}

const RECORD = 'change.json';
const PENDING = 'pending';
const ID = /^\d{15}-[\da-f]{6}$/;
/** An entry goes only when it is both older than this and beyond the newest so many bytes. */
const KEEP_MS = 30 * 24 * 3600 * 1000;
const KEEP_BYTES = 64 * 1024 ** 2;
const ENTRY_OVERHEAD = 16 * 1024;

/** Both sides of every change that Groovebench made to a mod's files. A folder an entry. */
export class History {
  private readonly folder: string;

  constructor(store: string) {
    this.folder = path.join(store, 'history');
  }

  /** The entry is pending until `settle`, so that a change that was cut off can be found and taken back. */
  record({ title, files }: Pick<ChangeSet, 'title' | 'files'>): string {
    const time = Math.max(Date.now(), parseInt(this.ids()[0] ?? '0') + 1);
    const id = `${String(time).padStart(15, '0')}-${randomBytes(3).toString('hex')}`;
    const within = (name: string): string => path.join(this.folder, id, name);
    writeAtomically(within(PENDING), '', { flush: false });
    files.forEach(({ before, after }, index) => {
      if (before) fs.writeFileSync(within(`${index}.before`), before, { flush: true });
      if (after) fs.writeFileSync(within(`${index}.after`), after);
    });
    const sizes = files.map(({ before, after, ...file }) => ({
      ...file,
      before: before?.length,
      after: after?.length,
    }));
    writeAtomically(within(RECORD), JSON.stringify({ title, time, files: sizes }));
    return id;
  }

  settle(id: string): void {
    fs.rmSync(path.join(this.folder, id, PENDING), { force: true });
  }

  discard(id: string): void {
    fs.rmSync(path.join(this.folder, id), { recursive: true, force: true });
  }

  /** Changes are made one at a time, so only the newest can have been cut off. */
  pending(): string | undefined {
    return this.ids()
      .slice(0, 1)
      .find((id) => fs.existsSync(path.join(this.folder, id, PENDING)));
  }

  /** Newest first. */
  list(most = Infinity): HistoryEntry[] {
    return this.ids()
      .slice(0, most)
      .flatMap((id) => this.entry(id) ?? []);
  }

  entry(id: string): HistoryEntry | undefined {
    const stored = ID.test(id) ? readStored(path.join(this.folder, id, RECORD)) : undefined;
    return stored && Array.isArray(stored.files) ? ({ ...stored, id } as HistoryEntry) : undefined;
  }

  read(id: string): ChangeSet {
    const entry = this.entry(id);
    if (!entry)
      throw new UserError('That change is no longer in the history.', 'Changes are kept for at least 30 days.');
    const side = (name: string, size?: number): Buffer | undefined =>
      size === undefined ? undefined : fs.readFileSync(path.join(this.folder, id, name));
    const files = entry.files.map(({ before, after, ...file }, index): FileChange => ({
      ...file,
      before: side(`${index}.before`, before),
      after: side(`${index}.after`, after),
    }));
    return { title: entry.title, files, notes: [] };
  }

  prune(now = Date.now()): void {
    let total = 0;
    for (const { id, time, files } of this.list()) {
      total += ENTRY_OVERHEAD + sumOf(files, ({ before = 0, after = 0 }) => before + after);
      if (total > KEEP_BYTES && now - time > KEEP_MS) this.discard(id);
    }
  }

  private ids(): string[] {
    return namesIn(this.folder)
      .filter((name) => ID.test(name))
      .reverse();
  }
}
