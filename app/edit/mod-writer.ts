import path from 'node:path';
import { listOf, quote } from '../pure/wording.ts';
import { entryAt, hasContent, namesIn } from '../support/files.ts';
import type { Host } from '../support/host.ts';
import { withLock } from '../support/lock.ts';
import { asUserError } from '../support/system-error.ts';
import { UserError } from '../support/user-error.ts';
import { type ChangeSet, type FileChange, inverse } from './changes.ts';
import { DamagedEntry, History } from './history.ts';
import { locateInMod } from './mod-path.ts';
import { modStoreOf } from './mod-store.ts';
import { withTraits } from './writing/traits.ts';
import { Transaction, parkedFilesOf } from './writing/transaction.ts';

const UNDO = 'Undo: ';

type Change = Pick<ChangeSet, 'title' | 'files'>;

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
  apply({ title, files: planned }: Change): string | undefined {
    if (planned.length === 0) return undefined;
    return this.exclusively(() => {
      const stale = planned.find((file) => !this.isAsBefore(file));
      if (stale) {
        throw new UserError(
          `${stale.path} has changed in the meantime, so nothing was touched.`,
          'Look at the file, then try again. Earlier versions are in the history.',
        );
      }
      const files = withTraits(this.root, planned);
      try {
        const id = this.history.record({ title, files });
        new Transaction(this.root, id, files, this.host.platform).run();
        this.history.settle(id);
        return id;
      } catch (error) {
        throw this.afterFailure(error);
      }
    });
  }

  /** Puts a change into the history that no file has to follow, such as giving up unsaved edits. */
  remember(change: Change): void {
    this.exclusively(() => this.history.record(change, { isPending: false }));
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

  /** Takes back a change that was cut off, or waits for one that is under way. Gives what to tell the modder. */
  recover(): string | undefined {
    return this.history.pending() && withLock(this.store, () => this.takeBackPending());
  }

  private exclusively<T>(work: () => T): T {
    return withLock(this.store, () => {
      this.takeBackPending();
      return work();
    });
  }

  private takeBackPending(): string | undefined {
    const id = this.history.pending();
    if (id === undefined) return undefined;
    if (!this.history.isRecorded(id)) {
      if (!this.history.isMarkedPending(id) && this.history.hasCopies(id))
        return `An entry of the history has lost its record, and cannot be undone. The mod is as it was, and the entry's copies are kept in ${this.history.setAside(id)}.`;
      this.history.discard(id);
      return 'A change was cut off before it touched any file.';
    }
    try {
      const { title, files } = this.history.read(id);
      new Transaction(this.root, id, files, this.host.platform).takeBack();
      const edited = files.filter((file) => !this.isAsBefore(file)).map((file) => file.path);
      // Their earlier content must stay in the history.
      if (edited.length > 0) this.history.settle(id);
      else this.history.discard(id);
      const except = edited.length > 0 ? `, but for what was edited since: ${listOf(edited, { most: 5 })}` : '';
      return `${quote(title)} was cut off, and has been taken back${except}.`;
    } catch (error) {
      if (error instanceof DamagedEntry) return this.giveUp(id);
      throw explained(error, (cause) => `A change to the mod was cut off, and cannot be taken back. ${cause}`);
    }
  }

  /** Without a whole entry, nothing tells half a change from the modder's later work. So no file is touched. */
  private giveUp(id: string): string {
    const record = this.history.recordOf(id);
    const parked = parkedFilesOf(this.root, id);
    const files = record?.files.map((file, index) => `${file.path} (${index})`);
    return [
      `${record ? quote(record.title) : 'A change'} was cut off, and cannot be taken back, since its entry in the history is damaged.`,
      `The mod is left as it is, so look whether ${files ? listOf(files, { last: 'or', most: 10 }) : 'anything in it'} is half changed.`,
      `What is left of the earlier versions is in ${this.history.setAside(id)}, as 0.before and so on.`,
      ...(parked.length > 0 ? [`What was being renamed waits in ${listOf(parked, { most: 10 })}.`] : []),
    ].join(' ');
  }

  /** The first failure is the one to show, whatever taking back runs into. */
  private afterFailure(failure: unknown): unknown {
    try {
      this.takeBackPending();
      return explained(failure, (cause) => `${cause} Nothing was changed.`);
    } catch (error) {
      if (!asUserError(error)) throw error;
      return explained(failure, (cause) => `${cause} The next command takes back what was done so far.`);
    }
  }

  private isAsBefore({ path: modPath, before, movedFrom }: FileChange): boolean {
    const target = locateInMod(this.root, modPath);
    if (before) return hasContent(target, before);
    if (!entryAt(path.join(this.root, modPath))) return true;
    // Where case is ignored, a file that only changes its case seems to be there already.
    return movedFrom?.toLowerCase() === modPath.toLowerCase() && !isSpeltSo(this.root, modPath.split('/'));
  }
}

function isSpeltSo(folder: string, [name, ...rest]: readonly string[]): boolean {
  return name === undefined || (namesIn(folder).includes(name) && isSpeltSo(path.join(folder, name), rest));
}

function explained(error: unknown, reword: (cause: string) => string): unknown {
  const known = asUserError(error);
  return known ? new UserError(reword(known.message), known.hint) : error;
}
