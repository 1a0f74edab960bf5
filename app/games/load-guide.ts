import type { Game } from './game.ts';
import { EMPTY_GUIDE, type ScriptGuide } from './script-guide.ts';

/** Not part of a game's profile, since the packer's worker bundles all that a profile imports. */
export async function loadGuide({ id }: Game): Promise<ScriptGuide> {
  return id === 'wargroove-1' ? (await import('./wargroove-1/guide/guide.ts')).guide : EMPTY_GUIDE;
}
