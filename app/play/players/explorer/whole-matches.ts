import { Random } from '../../../support/random.ts';
import type { Coverage } from '../../findings/coverage.ts';
import type { Command } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import type { Observer } from '../../match/observer.ts';
import type { Sandbox } from '../../match/sandbox.ts';
import { ComputerPlayer } from '../computer/computer-player.ts';
import { RecordedMatch } from './recorded-match.ts';
import type { Share } from './shares.ts';
import { type WholeMatchPlan, WholeMatchPlans } from './whole-match-plans.ts';

const FUEL = {
  aMatch: 700e6,
  /** No match is owed once they have taken so much. */
  forOwed: 800e6,
  /** The computer thinks outside Lua. This is what a command takes it, in instructions that take as long. */
  ofThinking: 300_000,
  /** So that a mod which fails at once is not played again and again. */
  leastOfAMatch: 100e6,
};
const TURNS = { late: 15, most: 25 };
/** In which to come to a late turn and to an end, however small the mod is. */
const MOST_OWED = 3;

/** Takes the computer out of its turn. */
class Stop extends Error {}

/** The game's AI never opens the menus of a mod's verb. */
function isForPeopleOnly(command: Command, { board, catalogue }: Match): boolean {
  if (command.type !== 'order' || command.strParam !== undefined) return false;
  return !board.players[board.player]?.isHuman && catalogue.playset.config.verb.get(command.verb)?.isNew === true;
}

/** Matches that the computer plays against itself, for what short ones never reach: late turns, armies, and the end. */
export class WholeMatches {
  /** Spent so far. */
  fuel = 0;
  private played = 0;
  private readonly seen = { lateTurn: false, end: false, failure: false };
  readonly plans: WholeMatchPlans;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly coverage: Coverage,
    seed: number,
    share?: Share,
  ) {
    this.plans = new WholeMatchPlans(sandbox.catalogue, new Random(`whole matches ${seed} ${share ?? 0}`), share);
  }

  /** Whether those so far have missed what they are played for, and another may come to it. */
  get isOwed(): boolean {
    const { lateTurn, end, failure } = this.seen;
    return !(lateTurn && end) && !failure && this.played < MOST_OWED && this.fuel < FUEL.forOwed;
  }

  /** Until it ends, or its fuel or time does. It also stops at a script's failure, from which anything may follow. */
  play({ start, seats }: WholeMatchPlan, observer: Observer, hasTime: () => boolean): RecordedMatch {
    const { sandbox } = this;
    const { machine } = sandbox;
    const firstFuel = this.fuel;
    let spent = machine.spent;
    const recorded = new RecordedMatch(sandbox, start, { observer });
    const takeStock = (): boolean => {
      if (!recorded.interruption) this.coverage.add(sandbox.newHits());
      this.fuel += machine.spent - spent + FUEL.ofThinking;
      spent = machine.spent;
      return recorded.canGoOn && recorded.faults.length === 0 && this.fuel < firstFuel + FUEL.aMatch && hasTime();
    };
    const { match } = recorded;
    const give = (command: Command): boolean => {
      if (!takeStock()) throw new Stop();
      const isGiven = match !== undefined && !isForPeopleOnly(command, match) && recorded.give(command);
      if (recorded.interruption) throw new Stop();
      return isGiven;
    };
    const players = match?.board.players.map(
      (_, id) => new ComputerPlayer({ sandbox, match, give }, seats[id % seats.length] ?? { level: 'quick' }),
    );
    try {
      while (takeStock() && match && match.board.turn <= TURNS.most)
        recorded.run(() => players?.[match.board.player]?.playTurn());
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
    }
    this.fuel = Math.max(this.fuel, firstFuel + FUEL.leastOfAMatch);
    this.note(recorded);
    return recorded;
  }

  private note({ match, faults, interruption }: RecordedMatch): void {
    const { seen } = this;
    this.played++;
    seen.lateTurn ||= (match?.board.turn ?? 0) >= TURNS.late;
    seen.end ||= match?.board.isOver === true;
    seen.failure ||= faults.length > 0 || interruption !== undefined;
  }
}
