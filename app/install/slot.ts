import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, namesIn, resolveLinks, retryWhileLocked } from '../support/files.ts';
import { withLock } from '../support/lock.ts';
import { isSystemError } from '../support/system-error.ts';

const STORE_VERSION = 'v1';

type Stage = 'incoming' | 'outgoing' | 'retired' | 'previous';

/** Beside the mods folder: the game does not look there, and a rename between the two is one step. */
export function storeOf(modsDir: string): string {
  return path.join(`${resolveLinks(modsDir)}.groovebench`, STORE_VERSION);
}

/**
 * One mod's place in the mods folder. Versions move only by renaming whole folders, through these stages:
 *
 *     incoming -> (installed) -> outgoing -> retired -> previous
 *
 * Where a folder is found says how far an interrupted change got, so `settle` needs no journal.
 */
export class Slot {
  private readonly home: string;

  constructor(
    private readonly modsDir: string,
    private readonly id: string,
    private readonly platform: NodeJS.Platform,
  ) {
    this.home = path.join(storeOf(modsDir), id.toLowerCase());
  }

  /** The game ignores case in folder names, also under Proton. */
  get installed(): string | undefined {
    const names = namesIn(this.modsDir).filter((name) => name.toLowerCase() === this.id.toLowerCase());
    const name = names.includes(this.id) ? this.id : names[0];
    return name && path.join(this.modsDir, name);
  }

  get previous(): string | undefined {
    return this.versionAt('previous');
  }

  get isUnsettled(): boolean {
    return namesIn(this.home).some((name) => name !== 'previous');
  }

  /** Runs a change, alone, after finishing or undoing any that was interrupted. */
  exclusively<T>(change: () => T): T {
    return withLock(this.home, () => {
      this.settle();
      try {
        return change();
      } finally {
        this.settleIfPossible();
      }
    });
  }

  /** Has `fill` write a new version out of the game's sight, then swaps it in. */
  replace(fill: (folder: string) => void): string {
    const incoming = this.folder('incoming');
    fs.mkdirSync(incoming);
    fill(incoming);
    makeFolder(this.modsDir);
    const target = path.join(this.modsDir, this.id);
    this.moveInstalledTo('outgoing');
    this.move(incoming, target);
    return target;
  }

  remove(): void {
    this.moveInstalledTo('retired');
  }

  private settle(): void {
    const outgoing = this.versionAt('outgoing');
    if (outgoing && !this.installed) this.move(outgoing, path.join(this.modsDir, path.basename(outgoing)));
    else if (outgoing) this.move(this.folder('outgoing'), this.folder('retired'));

    if (this.versionAt('retired')) {
      this.delete('previous');
      this.move(this.folder('retired'), this.folder('previous'));
    }
    for (const stage of ['incoming', 'outgoing', 'retired'] as const) this.delete(stage);
  }

  /** A failure here must not hide the change's own result. The next change settles again. */
  private settleIfPossible(): void {
    try {
      this.settle();
    } catch (error) {
      if (!isSystemError(error)) throw error;
    }
  }

  private moveInstalledTo(stage: Stage): void {
    const { installed } = this;
    if (!installed) return;
    fs.mkdirSync(this.folder(stage));
    this.move(installed, path.join(this.folder(stage), path.basename(installed)));
  }

  private folder(stage: Stage): string {
    return path.join(this.home, stage);
  }

  /** A stage holds a version under the name that it had in the mods folder. */
  private versionAt(stage: Stage): string | undefined {
    const name = namesIn(this.folder(stage)).find((found) => found.toLowerCase() === this.id.toLowerCase());
    return name && path.join(this.folder(stage), name);
  }

  private move(from: string, to: string): void {
    retryWhileLocked(() => fs.renameSync(from, to), this.platform);
  }

  private delete(stage: Stage): void {
    if (fs.existsSync(this.folder(stage)))
      retryWhileLocked(() => fs.rmSync(this.folder(stage), { recursive: true, force: true }), this.platform);
  }
}
