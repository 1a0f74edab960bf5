import { GAMES } from '../games/games.ts';
import { type Installation, ModsFolder } from '../install/mods-folder.ts';
import { type PackSource, verifyConfigs, verifyPackedMod } from '../install/packed-files.ts';
import type { Environment } from '../mod/environment.ts';
import { UserError } from '../support/user-error.ts';

/** Installs a zip or a packed folder into the game that its bytes are for. */
export function installPacked(source: PackSource, environment: Environment): Installation {
  const { game } = verifyPackedMod(source);
  verifyConfigs(source);
  const chosen = environment.game && GAMES[environment.game];
  if (chosen && chosen !== game) {
    throw new UserError(
      `${source.origin} is a mod for ${game.title}, not for ${chosen.title}.`,
      `Install it with --game ${game.id}.`,
    );
  }
  return ModsFolder.require(game, environment).install(source);
}
