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
