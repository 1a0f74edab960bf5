import path from 'node:path';
import { parseArgs } from 'node:util';
import { isGameId } from '../../app/games/ids.ts';
import type { Environment } from '../../app/mod/environment.ts';

export type Launch = Omit<Environment, 'host'> & { folder?: string };

/** The arguments after the program's name. Chromium adds switches of its own, which are let through. */
export function parseLaunch(args: string[], workingFolder: string, paths: path.PlatformPath = path): Launch {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    strict: false,
    options: { game: text, 'mods-dir': text, 'game-dir': text },
  });
  const resolved = (value: unknown): string | undefined =>
    typeof value === 'string' && value !== '' ? paths.resolve(workingFolder, value) : undefined;
  return {
    folder: resolved(positionals.at(-1)),
    game: isGameId(values.game) ? values.game : undefined,
    modsDir: resolved(values['mods-dir']),
    gameDir: resolved(values['game-dir']),
  };
}

/** With the flags of a second launch, or undefined if they change nothing. */
export function environmentAfter(running: Environment, { game, modsDir, gameDir }: Launch): Environment | undefined {
  const flags = {
    game: game ?? running.game,
    modsDir: modsDir ?? running.modsDir,
    gameDir: gameDir ?? running.gameDir,
  };
  const isSame = flags.game === running.game && flags.modsDir === running.modsDir && flags.gameDir === running.gameDir;
  return isSame ? undefined : { ...running, ...flags };
}
