import { ModsFolder } from '../install/mods-folder.ts';
import { gameWithoutMod } from '../mod/choose-game.ts';
import type { Environment } from '../mod/environment.ts';
import { quote } from '../pure/wording.ts';
import { UsageError } from '../support/user-error.ts';

/** The mods folders that a command without a mod is about. There is at least one. */
export function modsFoldersOf(environment: Environment): [ModsFolder, ...ModsFolder[]] {
  const [first, ...others] = ModsFolder.findAll(environment);
  return [first ?? ModsFolder.require(gameWithoutMod(environment), environment), ...others];
}

/** The one that has, or had, the mod. */
export function modsFolderWith(id: string, environment: Environment): ModsFolder {
  const folders = modsFoldersOf(environment);
  const [found, other] = folders.filter((folder) =>
    [...folder.list().map((mod) => mod.id), ...folder.restorable()].some(
      (name) => name.toLowerCase() === id.toLowerCase(),
    ),
  );
  if (other) throw new UsageError(`Both games have a mod ${quote(id)}.`, 'Say which with --game.');
  return found ?? folders[0];
}
