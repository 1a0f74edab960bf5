import type { Position } from '../../board/forecast/position.ts';
import type { Side } from './side.ts';

/** How a turn is played. */
export interface Style {
  /** The share of what the enemy could do to a unit that it is expected to do. */
  caution: number;
  /** What a turn's march is worth, as a share of the unit's value. */
  haste: number;
  /** By how much gold a choice may be misjudged, so that no two matches are alike. */
  noise: number;
}

const USUAL: Style = { caution: 0.33, haste: 0.08, noise: 12 };
/** From this turn on, a side grows bolder by so much in each, or even sides would face each other for ever. */
const LATE = { turn: 11, turnWithoutIncome: 1, boldness: 0.12 };
const LEAST_ODDS = 0.75;
const MOST_TIMES_THE_HASTE = 5;

/** A side grows bolder as it gets ahead, and as the match grows long. */
export function styleIn({ pieces }: Position, { appraisal, team }: Side, turn: number): Style {
  const armies = { own: 1, other: 1 };
  for (const piece of pieces)
    if (piece.stats.moveRange > 0)
      armies[piece.team === team ? 'own' : 'other'] += appraisal.worth(piece, piece.health);
  const odds = Math.max(armies.own / armies.other, LEAST_ODDS);
  const lateTurn = pieces.some(({ stats }) => stats.unitClass.income > 0) ? LATE.turn : LATE.turnWithoutIncome;
  const boldness = odds ** 1.2 * (1 + Math.max(turn - lateTurn, 0) * LATE.boldness);
  return {
    ...USUAL,
    caution: USUAL.caution / boldness,
    haste: USUAL.haste * Math.min(boldness ** 2, MOST_TIMES_THE_HASTE),
  };
}
