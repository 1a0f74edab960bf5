import path from 'node:path';
import * as z from 'zod';
import { GAMES } from '../../../app/games/games.ts';
import { saveFolder } from '../../../app/games/user-settings.ts';
import { PackContents } from '../../../app/inspect/contents.ts';
import { SYSTEM_USE_RISK, describeSystemUse, systemUses } from '../../../app/inspect/system-use.ts';
import { ModsFolder } from '../../../app/install/mods-folder.ts';
import { originalAssetsIn } from '../../../app/mod/base/load.ts';
import { modsBelow } from '../../../app/mod/find-mods.ts';
import { isFile, isFolder } from '../../../app/support/files.ts';
import { VERSION } from '../../../app/support/product.ts';
import { documentsFolder } from '../../../app/support/registry.ts';
import { UserError } from '../../../app/support/user-error.ts';
import { cardOf, checkLibrary, gameStatus, installedMods } from '../../../app/workbench/library.ts';
import { readNotices } from '../../../app/workbench/notices.ts';
import { THEMES, readPreferences, savePreferences } from '../../../app/workbench/preferences.ts';
import { findConflicts } from '../../../app/workflows/conflicts.ts';
import { installPacked } from '../../../app/workflows/install-packed.ts';
import { createMod, samples } from '../../../app/workflows/new-mod.ts';
import { gameId, procedure, somePath, upload } from '../procedure.ts';

/** As typed or pasted: Windows' "Copy as path" adds quotes. */
function typedFolder(typed: string, home: string): string {
  const folder = typed
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/^~(?=$|[\\/])/, () => home);
  if (path.isAbsolute(folder)) return path.resolve(folder);
  throw new UserError(`${folder} is not a full path.`, `Give it from the top, as in ${path.join(home, 'MyMod')}.`);
}

const installedMod = { game: gameId, id: z.string() };

/** The calls that need no open mod. */
export const homeProcedures = {
  preferences: procedure({}, ({ environment }) => readPreferences(environment.host)),

  setPreferences: procedure(
    { theme: z.enum(THEMES).optional(), packOnSave: z.boolean().optional() },
    ({ environment }, changed) => savePreferences(environment.host, changed),
  ),

  start: procedure({}, ({ environment: { host } }) => ({
    version: VERSION,
    recent: readPreferences(host).recent.map(cardOf),
    samples: Array.from(samples(), ([sample, folder]) => ({ ...cardOf(folder), sample })),
    newModsIn: readPreferences(host).libraryFolder ?? [documentsFolder(host)].find(isFolder) ?? host.home,
  })),

  about: procedure({}, () => ({ version: VERSION, notices: readNotices() })),

  forgetRecent: procedure({ folder: somePath }, ({ environment: { host } }, { folder }) =>
    savePreferences(host, { recent: readPreferences(host).recent.filter((other) => other !== folder) }),
  ),

  open: procedure({ folder: somePath }, (workbench, { folder }) =>
    workbench.open(typedFolder(folder, workbench.environment.host.home)),
  ),

  close: procedure({ mod: z.string() }, (workbench, { mod }) => workbench.close(mod)),

  newMod: procedure(
    { template: z.string(), parent: somePath, name: z.string().regex(/^[^\\/]+$/) },
    async ({ environment }, { template, parent, name }) => {
      const folder = path.join(typedFolder(parent, environment.host.home), name);
      const { note } = await createMod(folder, template, environment);
      return { folder, note };
    },
  ),

  games: procedure({}, ({ environment }) => Object.values(GAMES).map((game) => gameStatus(game, environment))),

  setGameFolder: procedure(
    { game: gameId, key: z.enum(['modsDir', 'gameDir']), folder: somePath.optional() },
    (workbench, { game, key, folder: typed }) => {
      const { host } = workbench.environment;
      const folder = typed && typedFolder(typed, host.home);
      if (folder && isFile(folder)) throw new UserError(`${folder} is a file.`, 'Give a folder.');
      if (folder && key === 'gameDir' && !originalAssetsIn(folder))
        throw new UserError(
          `${folder} has no modpacker_bin/original_assets.`,
          `Give the folder that ${GAMES[game].title} is installed in.`,
        );
      saveFolder(GAMES[game], host, key, folder);
      workbench.gameFoldersChanged();
    },
  ),

  setLibraryFolder: procedure({ folder: somePath }, ({ environment: { host } }, { folder }) => {
    const libraryFolder = typedFolder(folder, host.home);
    if (!isFolder(libraryFolder))
      throw new UserError(`${libraryFolder} is not a folder.`, 'Give the folder that holds your mods.');
    savePreferences(host, { libraryFolder });
  }),

  library: procedure({}, ({ environment }) => {
    const folder = readPreferences(environment.host).libraryFolder;
    return { folder, mods: folder === undefined ? [] : modsBelow(folder).map(cardOf) };
  }),

  checkLibrary: procedure({}, ({ environment }) => {
    const folder = readPreferences(environment.host).libraryFolder;
    return folder === undefined ? [] : checkLibrary(folder, environment);
  }),

  installed: procedure({}, ({ environment }) => installedMods(environment)),

  /** Only of mods that the library lists. */
  conflicts: procedure({ folders: z.array(somePath) }, ({ environment }, { folders }) => {
    const library = readPreferences(environment.host).libraryFolder;
    const listed = [
      ...(library === undefined ? [] : modsBelow(library)),
      ...installedMods(environment).flatMap(({ mods }) => mods.map(({ folder }) => folder)),
    ];
    return findConflicts(
      listed.filter((folder) => folders.includes(folder)),
      environment,
    );
  }),

  /** What a player should know before installing it. */
  inspectZip: procedure({ name: z.string(), bytes: upload }, async (_, { name, bytes }) => {
    const { readModZip } = await import('../../../app/install/zip.ts');
    const uses = systemUses(new PackContents(await readModZip(name, bytes)));
    return { systemUses: uses.map(describeSystemUse), risk: SYSTEM_USE_RISK };
  }),

  installZip: procedure({ name: z.string(), bytes: upload }, async ({ environment }, { name, bytes }) => {
    const { readModZip } = await import('../../../app/install/zip.ts');
    const { record, folder, isUpdate } = installPacked(await readModZip(name, bytes), environment);
    return { name: record.name || record.id, folder, isUpdate };
  }),

  uninstall: procedure(installedMod, ({ environment }, { game, id }) => ({
    folder: ModsFolder.require(GAMES[game], environment).uninstall(id),
  })),

  rollback: procedure(installedMod, ({ environment }, { game, id }) => ({
    folder: ModsFolder.require(GAMES[game], environment).rollback(id).folder,
  })),
};
