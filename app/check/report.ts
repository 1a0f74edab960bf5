import type { GameId } from '../games/ids.ts';
import type { Finding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';

/** What checking found in one mod. */
export interface ModReport {
  /** As the user gave it, or as it was found below that. */
  path: string;
  /** Absent if the manifest gives none. */
  id?: string;
  game: GameId;
  findings: Finding[];
  /** Absent if the folder could not be read. */
  mod?: Mod;
}
