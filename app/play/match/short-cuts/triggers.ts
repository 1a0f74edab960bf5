import { memoized } from '../../../support/memo.ts';
import type { Board, Trigger } from '../../board/board.ts';
import { defaultTriggers } from '../../board/default-triggers.ts';
import { teamOf } from '../../board/players.ts';

// The four triggers that every map starts with decide a match once, and at every other check find nothing.

const stepsOf = ({ recurring, conditions, actions }: Trigger): string =>
  JSON.stringify([recurring, conditions, actions]);

const STANDARD = new Set(
  [true, false].flatMap((losesWithoutUnits) => defaultTriggers(2, losesWithoutUnits)).map(stepsOf),
);

export const areStandard = memoized((triggers: readonly Trigger[]): boolean =>
  triggers.every((trigger) => STANDARD.has(stepsOf(trigger))),
);

/** Whether a player is left without units, or without opponents. */
export function isAnyoneDone(board: Board): boolean {
  let team: number | undefined;
  let hasOpponents = false;
  for (const [id, { outcome }] of board.players.entries()) {
    if (outcome === 'lost') continue;
    if (!board.units.some(({ playerId }) => playerId === id)) return true;
    hasOpponents ||= teamOf(board, id) !== (team ??= teamOf(board, id));
  }
  return !hasOpponents;
}
