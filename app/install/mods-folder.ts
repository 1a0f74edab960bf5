import fs from 'node:fs';
import path from 'node:path';
import { naming } from '../formats/format-error.ts';
import type { Game } from '../games/game.ts';
import { GAMES } from '../games/games.ts';
import { type ModRecord, PACK, type PackFiles, readModRecord } from '../games/packed-mod.ts';
import { resolveFolder } from '../games/user-settings.ts';
import { gameOfModsFolder } from '../games/whose-folder.ts';
import type { Environment } from '../mod/environment.ts';
import { isModFolder } from '../mod/find-mods.ts';
import { sumOf, uniqueBy } from '../pure/collections.ts';
import { quote } from '../pure/wording.ts';
import { hasContent, isFolder, namesIn } from '../support/files.ts';
import { unsafeNameReason } from '../support/paths.ts';
import { asUserError } from '../support/system-error.ts';
import { UserError } from '../support/user-error.ts';
import { type PackSource, packNameOf, readPackFile, readPackedFolder, verifyPackedMod } from './packed-files.ts';
import { Slot, storeOf } from './slot.ts';

export interface InstalledMod {
  /** The name of its folder. */
  id: string;
  folder: string;
  size: number;
  canRollBack: boolean;
  record?: ModRecord;
  /** Why the game may not load it. */
  problem?: string;
}

export interface Installation {
  record: ModRecord;
  folder: string;
  /** False if these very files were there already. */
  changed: boolean;
  /** It took the place of another version, which breaks campaigns that are in progress. */
  isUpdate: boolean;
}

export const NAME_THE_MODS_FOLDER = 'Name it with --mods-dir DIR, or save it with: groovebench config mods-dir DIR';

/** The folder from which one game loads its mods. */
export class ModsFolder {
  constructor(
    readonly path: string,
    readonly game: Game,
    private readonly platform: NodeJS.Platform,
    /** Otherwise `game` is only what was asked for, and the mods in the folder may say otherwise. */
    private readonly isGameCertain = true,
  ) {}

  static find(game: Game, environment: Environment): ModsFolder | undefined {
    const folder = resolveFolder(game, environment.host, 'modsDir', environment);
    if (folder === undefined) return undefined;
    const owner = gameOfModsFolder(folder, environment.host);
    return new ModsFolder(folder, owner ?? game, environment.host.platform, (owner ?? environment.game) !== undefined);
  }

  /** Those of the chosen game, or of every game. */
  static findAll(environment: Environment): ModsFolder[] {
    const games = environment.game ? [GAMES[environment.game]] : Object.values(GAMES);
    return uniqueBy(
      games.flatMap((game) => ModsFolder.find(game, environment) ?? []),
      (folder) => folder.path,
    ).map((folder) => folder.asItsModsSay());
  }

  static require(game: Game, environment: Environment): ModsFolder {
    const found = ModsFolder.find(game, environment);
    if (!found) throw new UserError(`${game.title}'s mods folder was not found.`, NAME_THE_MODS_FOLDER);
    return found;
  }

  install(source: PackSource): Installation {
    const record = verifyPackedMod(source);
    const { game, isGameCertain } = this.asItsModsSay();
    if (isGameCertain && game !== record.game) {
      throw new UserError(
        `${quote(record.id)} is a mod for ${record.game.title}, but ${this.path} is a mods folder of ${game.title}.`,
        `Name the mods folder of ${record.game.title} with --mods-dir, or pack the mod with --game ${game.id}.`,
      );
    }
    const slot = this.slot(record.id);
    return slot.exclusively(() => this.swapIn(slot, record, source.files));
  }

  /** The mod is kept for `rollback`. */
  uninstall(id: string): string {
    const slot = this.settledSlot(id);
    const folder = slot.installed;
    if (!folder)
      throw new UserError(`${quote(id)} is not installed in ${this.path}.`, 'See "groovebench list" for what is.');
    refuseSources(folder);
    slot.exclusively(() => slot.remove());
    return folder;
  }

  /** Swaps the installed version with the previous one, so a second rollback undoes the first. */
  rollback(id: string): Installation {
    const { previous } = this.settledSlot(id);
    if (!previous) {
      throw new UserError(
        `There is no earlier version of ${quote(id)}.`,
        'One is kept whenever an install or uninstall replaces it.',
      );
    }
    return this.install(readPackedFolder(previous));
  }

  list(): InstalledMod[] {
    for (const id of namesIn(storeOf(this.path))) if (!unsafeNameReason(id)) this.settledSlot(id);
    return namesIn(this.path)
      .filter((name) => !name.startsWith('.') && isFolder(path.join(this.path, name)))
      .map((name) => this.describe(name));
  }

  /** The ids of uninstalled mods that `rollback` would bring back. */
  restorable(): string[] {
    return namesIn(storeOf(this.path)).flatMap((id) => {
      const { installed, previous } = new Slot(this.path, id, this.platform);
      return previous && !installed ? [path.basename(previous)] : [];
    });
  }

  installedRecord(id: string): ModRecord | undefined {
    const folder = this.settledSlot(id).installed;
    return folder ? this.describe(path.basename(folder)).record : undefined;
  }

  private asItsModsSay(): ModsFolder {
    const names = this.isGameCertain ? [] : namesIn(this.path).filter((name) => !unsafeNameReason(name));
    const [game, other] = new Set(names.flatMap((name) => this.describe(name).record?.game ?? []));
    return game && !other ? new ModsFolder(this.path, game, this.platform) : this;
  }

  private describe(id: string): InstalledMod {
    const folder = path.join(this.path, id);
    const mod = { id, folder, size: 0, canRollBack: new Slot(this.path, id, this.platform).previous !== undefined };
    try {
      const packs = namesIn(folder).filter(packNameOf);
      mod.size = sumOf(packs, (name) => fs.statSync(path.join(folder, name)).size);
      const modDat = packs.find((name) => packNameOf(name) === PACK.mod);
      if (!modDat) return { ...mod, problem: `It has no ${PACK.mod}.` };
      const record = naming(modDat, () => readModRecord(readPackFile(path.join(folder, modDat))));
      if (record.game !== this.game) return { ...mod, record, problem: `It is a mod for ${record.game.title}.` };
      const isMisnamed = record.id.toLowerCase() !== id.toLowerCase();
      return { ...mod, record, problem: isMisnamed ? `Its folder must be named ${quote(record.id)}.` : undefined };
    } catch (error) {
      const known = asUserError(error);
      if (!known) throw error;
      return { ...mod, problem: known.message };
    }
  }

  private swapIn(slot: Slot, record: ModRecord, files: PackFiles): Installation {
    const { installed } = slot;
    if (installed) refuseSources(installed);
    if (installed && holdsExactly(installed, files))
      return { record, folder: installed, changed: false, isUpdate: false };
    const replaced = installed ? this.describe(path.basename(installed)).record : undefined;

    const folder = slot.replace((incoming) => {
      copyOtherFiles(installed ?? slot.previous, incoming);
      for (const [name, bytes] of files) fs.writeFileSync(path.join(incoming, name), bytes, { flush: true });
      if (!holdsExactly(incoming, files)) {
        throw new UserError(
          `The files written to ${incoming} did not read back the same.`,
          'Check the drive, then try again.',
        );
      }
    });
    return {
      record,
      folder,
      changed: true,
      isUpdate: replaced !== undefined && replaced.versionHash !== record.versionHash,
    };
  }

  private slot(id: string): Slot {
    const reason = unsafeNameReason(id);
    if (reason !== undefined) {
      throw new UserError(
        `The mod id ${quote(id)} is no safe folder name on Windows: ${reason}.`,
        'An id should be letters, digits and underscores.',
      );
    }
    return new Slot(this.path, id, this.platform);
  }

  private settledSlot(id: string): Slot {
    const slot = this.slot(id);
    if (slot.isUnsettled) slot.exclusively(() => undefined);
    return slot;
  }
}

function holdsExactly(folder: string, files: PackFiles): boolean {
  const count = namesIn(folder).filter(packNameOf).length;
  return count === files.size && [...files].every(([name, bytes]) => hasContent(path.join(folder, name), bytes));
}

/** A readme or notes that someone put beside the packs stay with the mod. */
function copyOtherFiles(from: string | undefined, to: string): void {
  if (from === undefined) return;
  for (const name of namesIn(from).filter((found) => !packNameOf(found))) {
    fs.cpSync(path.join(from, name), path.join(to, name), { recursive: true, verbatimSymlinks: true });
  }
}

/** An installed folder is replaced whole and in time deleted, which must never happen to someone's work. */
function refuseSources(folder: string): void {
  if (isFolder(folder) && !isModFolder(folder)) return;
  throw new UserError(
    `${folder} ${isFolder(folder) ? "holds a mod's sources" : 'is not a folder'}, so it is left alone.`,
    'Move it out of the mods folder, then try again.',
  );
}
