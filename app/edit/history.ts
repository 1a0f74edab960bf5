import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { sumOf } from '../pure/collections.ts';
import { digest } from '../support/digest.ts';
import { entryAt, isFile, namesIn, retryWhileLocked, writeAtomically } from '../support/files.ts';
import { readStored } from '../support/stored-json.ts';
import { UserError } from '../support/user-error.ts';
import type { ChangeSet, FileChange } from './changes.ts';
import { type HistoryRecord, isHistoryRecord } from './history-record.ts';

export interface HistoryEntry extends Omit<HistoryRecord, 'checksums'> {
  id: string;
}

const RECORD = 'change.json';
const PENDING = 'pending';
const DISCARDED = '~';
const DAMAGED = '-damaged';
const SIDE = /^\d+\.(before|after)$/;
const ID = /^\d{15}-[\da-f]{6}$/;
/** An entry goes only when it is both older than this and beyond the newest so many bytes. */
const KEEP_MS = 30 * 24 * 3600 * 1000;
const KEEP_BYTES = 64 * 1024 ** 2;
const ENTRY_OVERHEAD = 16 * 1024;

/** An entry is not as it was recorded. */
export class DamagedEntry extends UserError {}

/** Both sides of every change that Groovebench made to a mod's files. A folder an entry. */
export class History {
  private readonly folder: string;

  constructor(store: string) {
    this.folder = path.join(store, 'history');
  }

  /** The entry is pending until `settle`, so that a change that was cut off can be found and taken back. */
  record({ title, files }: Pick<ChangeSet, 'title' | 'files'>, { isPending = true } = {}): string {
    const time = Math.max(Date.now(), parseInt(this.newest() ?? '0') + 1);
    const id = `${String(time).padStart(15, '0')}-${randomBytes(3).toString('hex')}`;
    fs.mkdirSync(this.within(id), { recursive: true });
    if (isPending) fs.writeFileSync(this.within(id, PENDING), '', { flush: true });
    const checksums: Record<string, string> = {};
    const keep = (name: string, bytes?: Uint8Array): number | undefined => {
      if (!bytes) return undefined;
      fs.writeFileSync(this.within(id, name), bytes, { flush: true });
      checksums[name] = digest(bytes);
      return bytes.length;
    };
    const sizes = files.map(({ before, after, ...file }, index) => ({
      ...file,
      before: keep(`${index}.before`, before),
      after: keep(`${index}.after`, after),
    }));
    const record: HistoryRecord = { title, time, files: sizes, checksums };
    writeAtomically(this.within(id, RECORD), JSON.stringify(record));
    return id;
  }

  settle(id: string): void {
    retryWhileLocked(() => fs.rmSync(this.within(id, PENDING), { force: true }), process.platform);
  }

  /** It is renamed first, so that no part of it is ever taken for the whole. */
  discard(id: string): void {
    retryWhileLocked(() => fs.renameSync(this.within(id), this.within(id + DISCARDED)), process.platform);
    fs.rmSync(this.within(id + DISCARDED), { recursive: true, force: true });
  }

  /** Takes a damaged entry out of the history, and keeps all that is left of it. Gives its new place. */
  setAside(id: string): string {
    retryWhileLocked(() => fs.renameSync(this.within(id), this.within(id + DAMAGED)), process.platform);
    return this.within(id + DAMAGED);
  }

  newest(): string | undefined {
    return this.ids()[0];
  }

  /** Changes are made one at a time, so only the newest can have been cut off. */
  pending(): string | undefined {
    const id = this.newest();
    return id && (!this.isRecorded(id) || this.isMarkedPending(id)) ? id : undefined;
  }

  isMarkedPending(id: string): boolean {
    return fs.existsSync(this.within(id, PENDING));
  }

  hasCopies(id: string): boolean {
    return namesIn(this.within(id)).some((name) => SIDE.test(name));
  }

  /** The record is written last, and no file of the mod is touched before it. */
  isRecorded(id: string): boolean {
    return fs.existsSync(this.within(id, RECORD));
  }

  /** Newest first, without those that are damaged. */
  list(most = Infinity): HistoryEntry[] {
    return this.ids()
      .slice(0, most)
      .flatMap((id) => {
        const record = this.recordOf(id);
        return record ? [{ id, title: record.title, time: record.time, files: record.files }] : [];
      });
  }

  /** Throws unless every byte is as it was recorded. */
  read(id: string): ChangeSet {
    if (!ID.test(id) || !entryAt(this.within(id)))
      throw new UserError('That change is no longer in the history.', 'Changes are kept for at least 30 days.');
    const damaged = (name: string): UserError =>
      new DamagedEntry(
        `${this.within(id, name)} is damaged, so that entry of the history cannot be used.`,
        `Nothing was changed. The files that end in .before in ${this.within(id)} are what is left of the earlier versions.`,
      );
    const record = this.recordOf(id);
    if (!record) throw damaged(RECORD);
    const side = (name: string, size?: number): Buffer | undefined => {
      if (size === undefined) return undefined;
      const bytes = isFile(this.within(id, name)) ? fs.readFileSync(this.within(id, name)) : undefined;
      if (bytes?.length !== size || (record.checksums && record.checksums[name] !== digest(bytes))) throw damaged(name);
      return bytes;
    };
    const files = record.files.map(({ before, after, ...file }, index): FileChange => ({
      ...file,
      before: side(`${index}.before`, before),
      after: side(`${index}.after`, after),
    }));
    // A side whose size is lost would be taken for a file that did not exist.
    const sideCount = sumOf(files, ({ before, after }) => [before, after].filter(Boolean).length);
    if (sideCount !== namesIn(this.within(id)).filter((name) => SIDE.test(name)).length) throw damaged(RECORD);
    return { title: record.title, files, notes: [] };
  }

  prune(now = Date.now()): void {
    let total = 0;
    for (const { id, time, files } of this.list()) {
      total += ENTRY_OVERHEAD + sumOf(files, ({ before = 0, after = 0 }) => before + after);
      if (total > KEEP_BYTES && now - time > KEEP_MS && id !== this.pending()) this.discard(id);
    }
    for (const name of namesIn(this.folder).filter((found) => found.endsWith(DISCARDED)))
      fs.rmSync(this.within(name), { recursive: true, force: true });
  }

  /** Undefined if it is damaged. */
  recordOf(id: string): HistoryRecord | undefined {
    const stored = isFile(this.within(id, RECORD)) ? readStored(this.within(id, RECORD)) : undefined;
    return isHistoryRecord(stored) ? stored : undefined;
  }

  private within(...names: string[]): string {
    return path.join(this.folder, ...names);
  }

  private ids(): string[] {
    return namesIn(this.folder)
      .filter((name) => ID.test(name))
      .reverse();
  }
}
