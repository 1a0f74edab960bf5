import type { Position } from '../../board/forecast/position.ts';
import type { Side } from './side.ts';
import { T } from './tune.ts';

/** How a turn is played. */
export interface Style {
  /** The share of what the enemy could do to a unit that it is expected to do. */
  caution: number;
  /** What a turn's march is worth, as a share of the unit's value. */
  haste: number;
  /** By how much gold a choice may be misjudged, so that no two matches are alike. */
  noise: number;
}

/** A side grows bolder as it gets ahead, and as the match grows long. */
export function styleIn({ pieces }: Position, { appraisal, team }: Side, turn: number): Style {
  const armies = { own: 1, other: 1 };
  for (const piece of pieces)
    if (piece.stats.moveRange > 0) armies[piece.team === team ? 'own' : 'other'] += appraisal.worth(piece, piece.health);
  const boldness = Math.max(armies.own / armies.other, 0.75) ** T.lead * (1 + Math.max(turn - T.lateTurn, 0) * T.late);
  return { caution: T.caution / boldness ** T.bc, haste: T.haste * Math.min(boldness ** T.bh, T.mostHaste), noise: T.noise };
}
