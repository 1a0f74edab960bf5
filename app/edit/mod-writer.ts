import fs from 'node:fs';
import path from 'node:path';
import { SOURCES } from '../mod/source-file.ts';
import { hasContent, isFolder, namesIn, retryWhileLocked, writeAtomically } from '../support/files.ts';
import type { Host } from '../support/host.ts';
import { withLock } from '../support/lock.ts';
import { fileName, folderOf } from '../support/paths.ts';
import { UserError } from '../support/user-error.ts';
import type { ChangeSet, FileChange } from './changes.ts';
import { History } from './history.ts';
import { locateInMod } from './mod-path.ts';
import { modStoreOf } from './mod-store.ts';

const UNDO = 'Undo: ';

/** The one way in which a mod's sources are changed: whole or not at all, and never without a way back. */
export class ModWriter {
  readonly store: string;
  readonly history: History;

  constructor(
    private readonly root: string,
    private readonly host: Host,
  ) {
    this.store = modStoreOf(host, root);
    this.history = new History(this.store);
  }

  /** Gives the id of the history's new entry, or undefined if there was nothing to change. */
  apply(changes: Pick<ChangeSet, 'title' | 'files'>): string | undefined {
    if (changes.files.length === 0) return undefined;
    return withLock(this.store, () => {
      this.takeBackPending();
      const stale = changes.files.find((file) => !this.isAsBefore(file, changes.files));
      if (stale) {
        throw new UserError(
          `${stale.path} has changed in the meantime, so nothing was touched.`,
          'Look at the file, then try again. Earlier versions are in the history.',
        );
      }
      const id = this.history.record(changes);
      try {
        this.write(changes.files);
      } catch (error) {
        this.takeBackPending();
        throw error;
      }
      this.history.settle(id);
      return id;
    });
  }

  /** Undoing an undo redoes. */
  planUndo(id: string): ChangeSet {
    const { title, files } = this.history.read(id);
    return {
      title: title.startsWith(UNDO) ? title.slice(UNDO.length) : UNDO + title,
      files: inverse(files),
      notes: [],
    };
  }

  /** Takes back a change that a crash cut off. */
  recover(): void {
    if (this.history.pending() !== undefined) withLock(this.store, () => this.takeBackPending());
  }

  private takeBackPending(): void {
    const id = this.history.pending();
    if (id === undefined) return;
    const files = this.history.entry(id) ? inverse(this.history.read(id).files) : [];
    const written = files.filter((file) => this.isAsBefore(file, files));
    this.write(written);
    // A file that was edited since holds neither side, so its earlier content must stay in the history.
    if (inverse(files).every((file) => this.isAsBefore(file, files))) this.history.discard(id);
    else this.history.settle(id);
  }

  private isAsBefore({ path: modPath, before }: FileChange, all: readonly FileChange[]): boolean {
    const target = locateInMod(this.root, modPath);
    if (before) return hasContent(target, before);
    // Where case is ignored, a file that only changes its case seems to be in its own way.
    const isRecased = all.some((other) => other.path !== modPath && other.path.toLowerCase() === modPath.toLowerCase());
    return isRecased
      ? !namesIn(path.join(this.root, folderOf(modPath))).includes(fileName(modPath))
      : !fs.existsSync(target);
  }

  private write(files: readonly FileChange[]): void {
    // By its own path, so that deleting a link leaves its target.
    const deleted = files.filter(({ after }) => !after).map((file) => file.path);
    for (const modPath of deleted)
      retryWhileLocked(() => fs.rmSync(path.join(this.root, modPath), { force: true }), this.host.platform);
    for (const modPath of deleted) this.removeEmptyFolders(folderOf(modPath));
    for (const { path: modPath, after } of files) if (after) writeAtomically(locateInMod(this.root, modPath), after);
  }

  private removeEmptyFolders(from: string): void {
    for (let folder = from; folder !== '' && folder.toLowerCase() !== SOURCES; folder = folderOf(folder)) {
      const absolute = path.join(this.root, folder);
      if (!isFolder(absolute) || namesIn(absolute).length > 0) return;
      try {
        fs.rmdirSync(absolute);
      } catch {
        return; // It is a link, or open in a file manager, and does no harm.
      }
    }
  }
}

function inverse(files: readonly FileChange[]): FileChange[] {
  return files.map(({ path: modPath, before, after }) => ({
    path: modPath,
    before: after,
    after: before,
    movedFrom: files.find(({ movedFrom }) => movedFrom === modPath)?.path,
  }));
}
