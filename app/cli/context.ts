import type { GameId } from '../games/ids.ts';
import type { Environment } from '../mod/open-mod.ts';
import { currentHost } from '../support/host.ts';

export const EXIT = { success: 0, problem: 1, usage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The options that every command takes. */
export interface GlobalOptions {
  game?: GameId;
  modsDir?: string;
  gameDir?: string;
}

export function environmentOf({ game, modsDir, gameDir }: GlobalOptions): Environment {
  return { host: currentHost(), game, modsDir, gameDir };
}
