import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { Account, PlayedStep } from '../../app/play/players/live/outcome.ts';
import type { Level } from '../../app/pure/computer-levels.ts';

/** The level at which the computer plays each player. A player who is not listed is a person. */
export type Seats = Readonly<Partial<Record<number, Level>>>;

export function computersOf(seats: Seats): number[] {
  return Object.entries(seats).flatMap(([player, level]) => (level ? Number(player) : []));
}

/** Absent if it is a person's turn, or nobody's. */
export function levelInTurn({ seats, board }: { seats: Seats; board?: BoardView }): Level | undefined {
  return board && !board.isOver ? seats[board.player] : undefined;
}

/** As much of a step as fog lets the viewer know. */
export function accountFor(step: PlayedStep, viewer: number | undefined): Account {
  return (viewer !== undefined && step.seenBy?.[viewer]) || step;
}

/** How many steps stay played after an undo or a redo. The computer's go together with the person's step before them. */
export function countAfter(
  direction: 'undo' | 'redo',
  { seats, played, count }: { seats: Seats; played: readonly Pick<PlayedStep, 'player'>[]; count: number },
): number {
  const own = played.flatMap(({ player }, index) => (player === undefined || seats[player] ? [] : index));
  if (direction === 'undo') return own.findLast((index) => index < count) ?? count - 1;
  return own.includes(count) ? (own.find((index) => index > count) ?? played.length) : count + 1;
}
