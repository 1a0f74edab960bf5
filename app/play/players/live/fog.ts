import type { Tile } from '../../../pure/tiles.ts';
import type { Battle, Board } from '../../board/board.ts';
import type { EventUnit, MatchEvent } from '../../board/events.ts';
import { areAllies, leaderOf } from '../../board/players.ts';
import { canSee } from '../../board/sight.ts';

/**
 * Whose view is shown while people play against the computer in fog: that of the person whose turn it is, or who
 * played last. Absent where there is nothing to hide, or nobody to hide it from.
 */
export function viewerOf(board: Board, computers: readonly number[]): number | undefined {
  const leaders = [...board.players.keys()].filter((id) => leaderOf(board, id) === id);
  const people = leaders.filter((id) => !computers.includes(id) && board.players[id]?.outcome !== 'lost');
  if (!board.fog || board.isOver || !leaders.some((id) => computers.includes(id))) return undefined;
  return people.findLast((id) => id <= board.player) ?? people.at(-1);
}

/** An event as a player learns of it. Absent if fog hides it all. */
export function eventSeenBy(battle: Battle, player: number, event: MatchEvent): MatchEvent | undefined {
  const isInSight = (tile: Tile): boolean => canSee(battle, player, tile);
  const isOwn = ({ playerId }: EventUnit): boolean => areAllies(battle.board, playerId, player);
  const isSeen = (unit: EventUnit): boolean => isOwn(unit) || isInSight(unit.pos);
  switch (event.type) {
    case 'turn':
    case 'end':
      return event;
    case 'order': {
      if (isOwn(event.unit) || [...event.path, event.target].every(isInSight)) return event;
      const last = event.path.findLastIndex(isInSight);
      const first = event.path.slice(0, last + 1).findLastIndex((tile) => !isInSight(tile)) + 1;
      const path = event.path.slice(first, last + 1);
      const [pos] = path;
      return pos && { type: 'sighting', unit: { ...event.unit, pos }, path, isLost: last < event.path.length - 1 };
    }
    case 'fight': {
      const { attacker, defender, dealt, taken } = event;
      if (isSeen(attacker) && isSeen(defender)) return event;
      const [unit, lost] = isSeen(attacker) ? [attacker, taken] : [defender, dealt];
      return isSeen(unit) && lost !== 0 ? { type: 'health', unit, change: -lost } : undefined;
    }
    default:
      return isSeen(event.unit) ? event : undefined;
  }
}
