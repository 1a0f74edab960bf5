import type { Level } from '../../../pure/computer-levels.ts';
import { Random } from '../../../support/random.ts';
import type { Controls } from './controls.ts';
import { giveRandomOrders } from './random-turn.ts';

/** Who plays a side. */
export interface Seat {
  level: Level;
  /** A class on which it must spend a share of its gold, from 0 to 1, whatever it thinks of it. */
  favourite?: { class: string; share: number };
}

/** Plays one side of one match. Its choices follow from the match's seed. */
export class ComputerPlayer {
  constructor(
    private readonly controls: Controls,
    readonly seat: Seat,
  ) {}

  /** Ends the turn too, unless the match is over. */
  playTurn(): void {
    const { match, give } = this.controls;
    const { seed, ordersGiven } = match.board;
    giveRandomOrders(this.controls, new Random(`computer ${seed} ${ordersGiven}`));
    if (!match.board.isOver) give({ type: 'endTurn' });
  }
}
