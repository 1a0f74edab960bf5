import type { Level } from '../../../pure/computer-levels.ts';
import { Random } from '../../../support/random.ts';
import { leaderOf, teamOf } from '../../board/players.ts';
import { behaviourOf } from '../../match/short-cuts/script-behaviour.ts';
import { Appraisal } from './appraisal.ts';
import type { Controls } from './controls.ts';
import { giveRandomOrders } from './random-turn.ts';
import type { Favourite } from './recruiting.ts';
import { Side } from './side.ts';
import type { Memory, TurnContext } from './turn-context.ts';
import { Turn } from './turn.ts';
import { Viewpoint } from './viewpoint.ts';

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
      armedStates: new Map(),
      failedVerbs: new Set(),
      questions: 0,
    };
  }

  /** Each takes about as long as an order through the scripts. */
  get questionsToScripts(): number {
    return this.memory.questions;
  }

  /** Ends the turn too, unless the match is over. */
  playTurn(): void {
    const { controls, seat } = this;
    const { match, give } = controls;
    const { seed, ordersGiven } = match.board;
    const random = new Random(`computer ${seed} ${ordersGiven}`);
    controls.sandbox.machine.withNewBudget(() => {
      if (seat.level === 'random') giveRandomOrders(controls, random);
      else new Turn(this.contextFor(seat.level, random)).play();
    });
    if (!match.board.isOver) give({ type: 'endTurn' });
  }

  private contextFor(level: TurnContext['level'], random: Random): TurnContext {
    const { controls, memory } = this;
    const { match } = controls;
    const { board } = match;
    const table = behaviourOf(match.catalogue.playset).tableFor(match);
    if (memory.appraisal?.table !== table) memory.appraisal = new Appraisal(match, table);
    const players = [...board.players.keys()].filter((id) => leaderOf(board, id) === board.player);
    const side = new Side(memory.appraisal, board.player, teamOf(board, board.player), players);
    return { controls, level, memory, random, side, viewpoint: new Viewpoint(match, table, board.player) };
  }
}
