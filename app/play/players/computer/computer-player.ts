import type { Level } from '../../../pure/computer-levels.ts';
import { Random } from '../../../support/random.ts';
import type { Controls } from './controls.ts';
import { giveRandomOrders } from './random-turn.ts';
import type { Favourite } from './recruiting.ts';
import { type Memory, Turn } from './turn.ts';

/** Who plays a side. */
export interface Seat {
  level: Level;
  favourite?: Favourite;
  /** For thousands of matches: `quick` then uses the game's grooves and spells less, since asking about them is slow. */
  sparesScripts?: boolean;
}

/** Plays one side of one match. Its choices follow from the match's seed. */
export class ComputerPlayer {
  private readonly memory: Memory;

  constructor(
    private readonly controls: Controls,
    readonly seat: Seat,
  ) {
    this.memory = {
      spending: { favourite: seat.favourite, gold: 0, goldOnFavourite: 0, units: 0, favourites: 0 },
      sparesScripts: seat.level === 'quick' && seat.sparesScripts === true,
      pauses: new Map(),
      failedVerbs: new Set(),
    };
  }

  /** Ends the turn too, unless the match is over. */
  playTurn(): void {
    const { controls, seat } = this;
    const { match, give } = controls;
    const { seed, ordersGiven } = match.board;
    const random = new Random(`computer ${seed} ${ordersGiven}`);
    (globalThis as unknown as { onTurn?: (seat: Seat) => void }).onTurn?.(seat);
    controls.sandbox.machine.withNewBudget(() => {
      if (seat.level === 'random') giveRandomOrders(controls, random);
      else new Turn(controls, seat.level, this.memory, random).play();
    });
    if (!match.board.isOver) give({ type: 'endTurn' });
  }
}
