import fs from 'node:fs';
import path from 'node:path';
import { SOURCES, TESTS, TRIGGERS, folderOf } from '../../pure/mod-paths.ts';
import {
  entryAt,
  hasContent,
  isFolder,
  isHardLinked,
  linkAt,
  makeFolder,
  namesIn,
  onBehalfOf,
  overwrite,
  retryWhileLocked,
  statOf,
  writeLike,
} from '../../support/files.ts';
import type { FileChange } from '../changes.ts';
import { locateInMod } from '../mod-path.ts';
import { type Step, type Version, deletion, originsIn, reversed, stepsOf } from './steps.ts';

/** Takes one change to the disk, or back from wherever it was cut off. */
export class Transaction {
  private readonly steps: Step[];
  /** New content waits here, on the mod's own drive. */
  private readonly waitingRoom: string;

  constructor(
    private readonly root: string,
    private readonly id: string,
    private readonly files: readonly FileChange[],
    private readonly platform: NodeJS.Platform,
  ) {
    const sources = files.map((file) => file.path.split('/')).find((parts) => parts.length > 1)?.[0];
    this.waitingRoom = sources === undefined ? '' : `${sources}/`;
    this.steps = stepsOf(files, (index) => this.waitingPlace(`parked-${index}`));
  }

  /** All new content is on the disk before the first file is touched, so a full disk stops it there. */
  run(): void {
    const staged = this.steps.map((step, index) => this.stage(step, `new-${index}`));
    for (const perform of staged) perform();
  }

  /** A file that was edited since holds neither version, and stays as it is. */
  takeBack(): void {
    this.clearAway('new');
    for (const step of this.steps.toReversed()) if (this.hasBegun(step)) this.stage(reversed(step), 'new')();
    // A file that is at neither end of its move, as a writer that deleted first could leave it, comes back from the history.
    for (const origin of originsIn(this.files).values())
      if (!entryAt(this.absolute(origin.path))) this.stage(reversed(deletion(origin)), 'new')();
    this.clearAway('parked');
    for (const file of this.files) if (!file.before) this.removeEmptyFolders(file.path);
  }

  /** Does all that can be done out of sight, and gives the rest. */
  private stage(step: Step, name: string): () => void {
    if (step.type === 'move') return () => this.move(step.from, step.to);
    const { path: modPath, after } = step;
    const [entry, staged] = [this.absolute(modPath), this.absolute(this.waitingPlace(name))];
    if (!after) return () => this.remove(modPath);
    onBehalfOf(entry, () => {
      makeFolder(path.dirname(staged));
      const access = statOf(entry) ?? (after.mode === undefined ? undefined : { mode: after.mode });
      if (step.type === 'put' && after.link !== undefined) fs.symlinkSync(after.link, staged, 'file');
      else writeLike(staged, after.bytes, access);
    });
    return () =>
      onBehalfOf(entry, () => {
        const target = step.type === 'write' ? locateInMod(this.root, modPath) : entry;
        if (step.type === 'write' && isHardLinked(target)) {
          // The staged copy has shown that there is room.
          fs.rmSync(staged);
          overwrite(target, after.bytes);
        } else {
          this.rename(staged, target);
        }
      });
  }

  private hasBegun(step: Step): boolean {
    if (step.type === 'move') return this.holds(step.from, undefined) && !this.holds(step.to, undefined);
    if (step.type === 'put') return this.holds(step.path, step.after);
    const target = locateInMod(this.root, step.path);
    return isHardLinked(target)
      ? isPartlyOverwritten(fs.readFileSync(target), step.before.bytes, step.after.bytes)
      : hasContent(target, step.after.bytes);
  }

  private holds(modPath: string, version: Version | undefined): boolean {
    const entry = this.absolute(modPath);
    if (!version) return !entryAt(entry);
    return version.link === undefined ? hasContent(entry, version.bytes) : linkAt(entry) === version.link;
  }

  private move(from: string, to: string): void {
    // Through a linked folder, one file can have two paths.
    if (!this.hasBegun({ type: 'move', from, to })) this.rename(this.absolute(from), this.absolute(to));
    this.removeEmptyFolders(from);
  }

  private rename(from: string, to: string): void {
    makeFolder(path.dirname(to));
    retryWhileLocked(() => fs.renameSync(from, to), this.platform);
  }

  private remove(modPath: string): void {
    retryWhileLocked(() => fs.rmSync(this.absolute(modPath), { force: true }), this.platform);
    this.removeEmptyFolders(modPath);
  }

  private removeEmptyFolders(around: string): void {
    for (let folder = folderOf(around); folder !== '' && folder.toLowerCase() !== SOURCES; folder = folderOf(folder)) {
      try {
        if (isFolder(this.absolute(folder))) fs.rmdirSync(this.absolute(folder));
      } catch {
        return; // It is not empty, or a link, or open in a file manager.
      }
    }
  }

  /** The "~" makes a leftover count as litter, which is never packed. */
  private waitingPlace(name: string): string {
    return `${this.waitingRoom}.${this.id}-${name}~`;
  }

  private clearAway(kind: 'new' | 'parked'): void {
    for (const name of namesIn(this.absolute(this.waitingRoom)))
      if (name.startsWith(`.${this.id}-${kind}`)) this.remove(this.waitingRoom + name);
  }

  private absolute(modPath: string): string {
    return path.join(this.root, modPath);
  }
}

/** The files that a change had moved out of the way when it was cut off. */
export function parkedFilesOf(root: string, id: string): string[] {
  return ['', ...namesIn(root).filter((name) => [SOURCES, TESTS, TRIGGERS].includes(name.toLowerCase()))].flatMap(
    (folder) =>
      namesIn(path.join(root, folder))
        .filter((name) => name.startsWith(`.${id}-parked`))
        .map((name) => path.posix.join(folder, name)),
  );
}

/** Whether writing in place, forwards or back, can have left these bytes, and they are not yet the old ones. */
function isPartlyOverwritten(found: Buffer, before: Uint8Array, after: Uint8Array): boolean {
  return (
    !found.equals(before) &&
    found.length >= Math.min(before.length, after.length) &&
    found.every((byte, at) => byte === before[at] || byte === after[at])
  );
}
