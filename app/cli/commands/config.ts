import { DEFAULT_GAME, GAMES } from '../../games/games.ts';
import { detectFolders } from '../../games/locate.ts';
import { saveFolder, savedFolders, settingsFile } from '../../games/user-settings.ts';
import { gameOfModsFolder } from '../../games/whose-folder.ts';
import { isFile } from '../../support/files.ts';
import { UsageError } from '../../support/user-error.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { paint, print, table } from '../terminal.ts';

const KEYS = { 'mods-dir': 'modsDir', 'game-dir': 'gameDir' } as const;

export type SettingName = keyof typeof KEYS;

export function config(
  name: SettingName | undefined,
  value: string | undefined,
  options: GlobalOptions & { unset?: boolean },
): ExitCode {
  const { host, game: chosen } = environmentOf(options);
  if (options.unset && (!name || value !== undefined)) {
    throw new UsageError('--unset takes a setting and no value.', 'For example: groovebench config mods-dir --unset');
  }
  if (value !== undefined && isFile(value)) throw new UsageError(`${value} is a file.`, 'Give a folder.');
  if (name && (value !== undefined || options.unset))
    saveFolder(chosen ? GAMES[chosen] : (gameOfModsFolder(value ?? '', host) ?? DEFAULT_GAME), host, KEYS[name], value);

  for (const game of chosen ? [GAMES[chosen]] : Object.values(GAMES)) {
    const [saved, found] = [savedFolders(game, host), detectFolders(game, host)];
    const rows = Object.entries(KEYS).map(([setting, key]) => [
      setting,
      saved[key] ? 'saved' : found[key] ? 'found' : 'not found',
      saved[key] ?? found[key] ?? '',
    ]);
    print(paint('bold', game.title), ...table(rows).map((line) => `  ${line}`));
  }
  print(`Settings are kept in ${settingsFile(host)}`);
  return EXIT.success;
}
