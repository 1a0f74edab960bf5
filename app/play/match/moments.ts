import { copyStance } from '../board/board.ts';
import { decideDuel } from '../board/duel.ts';
import { canStandAt, isSameStance } from '../board/tiles.ts';
import { unitsOnBoard } from '../board/units.ts';
import { resolveClashes } from './clashes.ts';
import { buryTheDead, finish } from './frames.ts';
import { GAME, type Match } from './match.ts';
import { checkFatalMove } from './placement-checks.ts';

export type Moment = 'startOfMatch' | 'startOfTurn' | 'endOfUnitTurn' | 'endOfTurn' | 'endOfMatch';

/** Does what a script has left for the game to do. A unit that it put where the unit cannot stand, dies. */
export function settle(match: Match): void {
  const { board, catalogue, pending } = match;
  resolveClashes(match);
  for (const unit of pending.displaced.size > 0 ? unitsOnBoard(board) : []) {
    if (!pending.displaced.has(unit.id) || canStandAt(match, catalogue.classOf(unit), unit.pos)) continue;
    checkFatalMove(match, unit);
    unit.health = 0;
  }
  pending.displaced.clear();
  buryTheDead(match);
  for (const unit of board.units) {
    const { pos, startPos } = unit;
    if (!isSameStance(pos, startPos)) unit.startPos = copyStance(pos);
  }
}

export function runTriggers(match: Match, moment: Moment): void {
  const { board, overdue, shortCuts } = match;
  const losers = overdue.losers.splice(0);
  if (losers.length > 0 && !board.isOver) {
    decideDuel(board, losers);
    concludeAction(match);
  } else if (moment === 'endOfMatch' ? shortCuts?.knowsEnding(match) : shortCuts?.areTriggersIdle(match))
    match.refresh();
  else askTriggers(match, moment);
}

function askTriggers(match: Match, moment: Moment): void {
  const wasOver = match.board.isOver;
  // A check begins by refreshing.
  Object.assign(match.overdue, { checkOfDeaths: false, refresh: false });
  match.hasScriptActed = false;
  finish(match, match.call(GAME, 'checkTriggers', moment));
  settle(match);
  if (match.board.isOver && !wasOver) endMatch(match);
  refreshIfChanged(match);
}

function refreshIfChanged(match: Match): void {
  if (match.hasScriptActed) match.refresh();
}

export function endMatch(match: Match): void {
  const winners = match.board.players.flatMap(({ outcome }, id) => (outcome === 'won' ? id : []));
  match.emit({ type: 'end', winners });
  runTriggers(match, 'endOfMatch');
}

/** After a verb, or an action that a test ran by itself. */
export function concludeAction(match: Match): void {
  settle(match);
  if (match.board.isOver) endMatch(match);
  else runTriggers(match, 'endOfUnitTurn');
}
