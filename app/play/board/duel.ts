import { memoized } from '../../support/memo.ts';
import type { Board, Trigger } from './board.ts';
import { defaultTriggers } from './default-triggers.ts';
import { areAllies, declareWinner, eliminate } from './players.ts';

// A duel is a match of two opponents, under the four standard triggers and no others.

const SEATS = [0, 1];

/** Absent for any other triggers. */
const rulesIn = memoized((triggers: readonly Trigger[]) =>
  [true, false]
    .map((losesWithoutUnits) => ({ losesWithoutUnits }))
    .find(
      (rules) => JSON.stringify(triggers) === JSON.stringify(defaultTriggers(SEATS.length, rules.losesWithoutUnits)),
    ),
);

export function isDuel(board: Board): boolean {
  return board.players.length === SEATS.length && !areAllies(board, 0, 1) && rulesIn(board.triggers) !== undefined;
}

/** What its triggers do once the `losers` have lost a commander or a stronghold. */
export function decideDuel(board: Board, losers: readonly number[]): void {
  const isWipedOut = (id: number): boolean =>
    rulesIn(board.triggers)?.losesWithoutUnits === true && !board.units.some(({ playerId }) => playerId === id);
  for (const id of [...SEATS.filter(isWipedOut), ...losers]) eliminate(board, id);
  for (const id of SEATS) declareWinner(board, id);
}
