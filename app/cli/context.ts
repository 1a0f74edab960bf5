import { once } from 'node:events';
import type { GameId } from '../games/ids.ts';
import type { Environment } from '../mod/environment.ts';
import { currentHost } from '../support/host.ts';

export const EXIT = { success: 0, problem: 1, usage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The options that every command takes. */
export interface GlobalOptions {
  game?: GameId;
  modsDir?: string;
  gameDir?: string;
  cache?: boolean;
}

export function environmentOf({ game, modsDir, gameDir, cache }: GlobalOptions): Environment {
  return { host: currentHost(), game, modsDir, gameDir, cache };
}

/** Resolves on Ctrl+C, or when the system asks the process to end. */
export function interrupted(): Promise<unknown> {
  return Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
}
