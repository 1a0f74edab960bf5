import { playerLabel } from '../../pure/players.ts';
import { type Tile, isSameTile, isOnBoard } from '../../pure/tiles.ts';
import type { Stance, Unit } from '../board/board.ts';
import { leaderOf } from '../board/players.ts';
import { recruitsOf, unitName } from '../board/units.ts';
import { fields, list, truth, whole } from '../lua/values.ts';
import type { Verb } from '../playset/entries.ts';
import type { Match } from './match.ts';

// What the scripts allow a unit to do, asked as the game's menus ask it.

export const [WAIT, CAPTURE, LOAD, REINFORCE] = ['wait', 'capture', 'load', 'reinforce'];
/** The game has menus of its own for these two, whose choice becomes the verb's `strParam`. */
export const RECRUIT = 'recruit';
export const UNLOAD = 'unload';

/** Absent if it can. */
export function whyCannotAct(match: Match, unit: Unit): string | undefined {
  if (canAct(match, unit)) return undefined;
  const { board } = match;
  const name = unitName(match, unit);
  if (board.isOver) return 'the match is over';
  if (unit.inTransport || !isOnBoard(board, unit.pos)) return `unit ${unit.id} is not on the board`;
  if (leaderOf(board, unit.playerId) !== board.player)
    return `${name} belongs to ${playerLabel(unit.playerId, board.players)}, and it is the turn of ${playerLabel(board.player, board.players)}`;
  return `${name} ${unit.hadTurn ? 'has already acted in this turn' : 'never has a turn'}`;
}

export function canAct({ board, catalogue }: Match, unit: Unit): boolean {
  const isInTurn = !board.isOver && leaderOf(board, unit.playerId) === board.player && !unit.hadTurn;
  return isInTurn && !unit.inTransport && isOnBoard(board, unit.pos) && catalogue.classOf(unit).hasTurn;
}

export function canExecute(match: Match, unit: Unit, verb: Verb, end: Stance, target?: Tile, strParam = ''): boolean {
  const shortCut = match.shortCuts?.verb(match, unit, verb);
  if (shortCut && !verb.isTargeted) return true;
  if (shortCut) return shortCut.targets(match, unit, end, strParam).some((tile) => isSameTile(tile, target ?? tile));
  return truth(match.world('holds', verb.script, 'canExecuteEntry', unit.id, end, target, strParam));
}

export function targetsOf(match: Match, unit: Unit, verb: Verb, end: Stance, strParam = ''): Tile[] {
  const shortCut = match.shortCuts?.verb(match, unit, verb);
  if (shortCut) return shortCut.targets(match, unit, end, strParam);
  return list(match.callMethod(verb.script, 'getTargetsEntry', unit.id, end, strParam))
    .map(fields)
    .map(({ x, y }) => ({ x: whole(x), y: whole(y) }));
}

/** What the game's own menu offers before the verb's script is asked for a target. Absent for a verb without one. */
export function firstChoices(match: Match, unit: Unit, verb: Verb, end: Stance): (string | number)[] | undefined {
  if (verb.id !== RECRUIT && verb.id !== UNLOAD) return undefined;
  const all = verb.id === RECRUIT ? recruitsOf(match, unit) : unit.loadedUnits;
  return all.filter((choice) => canExecute(match, unit, verb, end, undefined, String(choice)));
}

export function isOffered(match: Match, unit: Unit, verb: Verb, end: Stance): boolean {
  return canExecute(match, unit, verb, end) && firstChoices(match, unit, verb, end)?.length !== 0;
}

/** The menu after a move, less the verbs without a script. */
export function verbsAt(match: Match, unit: Unit, end: Stance): Verb[] {
  const { catalogue } = match;
  return catalogue
    .verbsOf(catalogue.classOf(unit))
    .filter((verb) => catalogue.hasScript(verb) && isOffered(match, unit, verb, end));
}
