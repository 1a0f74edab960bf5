import { playerLabel } from '../../../pure/players.ts';
import { listOf } from '../../../pure/wording.ts';
import type { Board } from '../../board/board.ts';

/** A condition that did not hold. */
export interface Failure {
  sentence: string;
  /** Its own id, then those of the conditions in it. */
  ids: readonly string[];
  /** Whom the trigger was tried for. */
  player: number;
  found: readonly string[];
  lacks: Iterable<string>;
}

const MOST_VALUES = 6;
/** What these measure is the number of the turn. */
const ABOUT_THE_TURN = ['after_turns', 'every_turns', 'current_turn_number'];

/** What a condition needs, and how things stand. */
export function reasonFor({ sentence, ids, player, found, lacks }: Failure, board: Board): string {
  const nameOf = (id: number): string => playerLabel(id, board.players);
  const values = [...found];
  const turnSteps = ids.filter((id) => ABOUT_THE_TURN.includes(id));
  for (let left = turnSteps.length; left > 0 && values.includes(String(board.turn)); left--)
    values.splice(values.indexOf(String(board.turn)), 1);
  const details = [
    values.length > 0 && `${ids[0] === 'chance' ? 'rolled' : 'found'} ${listOf(values, { most: MOST_VALUES })}`,
    turnSteps.length > 0 && `this is turn ${board.turn}`,
    ids.includes('after_turns') && 'a turn has passed once every player has played it',
    ids.includes('player_turn') && `${nameOf(board.player)} is playing`,
    ...lacks,
  ].filter(Boolean);
  // "The current player" is the one whom it is tried for, which here would read as the one whose turn it is.
  const needed = sentence.replaceAll('the turn of the current player', `the turn of ${nameOf(player)}`);
  if (ids[0] === 'player_turn') return `it waits until ${needed}, and ${details.join('; ')}`;
  return `${ids[0] === 'after_turns' ? 'it waits until' : 'it needs that'} ${needed}${details.length > 0 ? ` (${details.join('; ')})` : ''}`;
}
