import type { Tile } from '../../../pure/tiles.ts';
import { memoized } from '../../../support/memo.ts';
import type { Random } from '../../../support/random.ts';
import type { Start } from '../../board/setup.ts';
import type { Coverage } from '../../findings/coverage.ts';
import type { Command } from '../../match/commands.ts';
import type { Sandbox } from '../../match/sandbox.ts';
import { Branches } from './branches.ts';
import { ClueReader } from './clues.ts';
import { Duels } from './duels.ts';
import type { Goal } from './goals.ts';
import { type Hints, hintsIn } from './hints.ts';
import { openingFor } from './opening.ts';
import type { Share } from './shares.ts';
import { Steering } from './steering.ts';
import { TriggerWriter } from './trigger-writer.ts';
import { Variation } from './variation.ts';

/** A match that is yet to be played. */
export interface Plan {
  goal: Goal;
  hints: Hints;
  start: Start;
  /** The tile that the board is built around. */
  centre?: Tile;
  star?: Tile;
  /** Where the star is to move to. */
  place?: Tile;
  /** Commands to give before the moves that are left to chance. The star is looked for between the two. */
  given?: { earlier: Command[]; last?: Command };
  moves: number;
}

const MOVES = { usual: 9, long: 24, steered: [1, 1, 3, 8] as const };
const ATTACKING: Goal = { kind: 'verb', id: 'attack', stars: [], scripts: [] };

/** Plans the three sorts of matches: around a goal, toward an unreached branch, and of duels. */
export class Planner {
  readonly steering: Steering;
  readonly duels: Duels;
  private readonly reader: ClueReader;
  private readonly writer: TriggerWriter;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly goals: Goal[],
    coverage: Coverage,
    private readonly random: Random,
    share?: Share,
  ) {
    const { catalogue, library } = sandbox;
    const steps = goals.filter(({ kind }) => kind === 'action' || kind === 'condition');
    this.reader = new ClueReader(library, steps);
    this.writer = new TriggerWriter(steps, catalogue, this.reader, random);
    this.steering = new Steering(new Branches(this.reader, coverage), random);
    this.duels = new Duels(catalogue, random, share);
  }

  /** What has not come about in short matches, `isElusive`, may take longer to prepare. */
  around(goal: Goal, isElusive: boolean): Plan {
    const hints = this.hintsFor(goal);
    const { start, centre } = openingFor(goal, this.writer, this.sandbox.catalogue, hints, this.random);
    const moves = goal.kind === 'map' || isElusive ? MOVES.long : MOVES.usual;
    return { goal, hints, start, centre, moves, star: goal.stars.length > 0 ? centre : undefined };
  }

  /** A match that came up to an unreached branch, changed by what the branch's condition compares. */
  steered(): Plan | undefined {
    const { reader, random, writer } = this;
    const { catalogue, library } = this.sandbox;
    const { probe, approach } = this.steering.next() ?? {};
    if (!probe || !approach) return undefined;
    const clues = reader.about(probe);
    const varied = new Variation(approach, clues, reader.affinities(clues), catalogue, writer, random);
    const file = library.probes[probe.id]?.file;
    const verb = this.goals.find(({ kind, scripts }) => kind === 'verb' && scripts[0]?.file === file);
    // The AI never opens the menus of a mod's verb.
    const isAboutAi =
      clues.words.has('human') || probe.routine.name === 'generateOrders' || approach.last?.type === 'ai';
    if (verb && !isAboutAi) for (const player of varied.setup.players ?? []) delete player.isHuman;
    const goal = verb ?? approach.goal;
    const classes = varied.classes.map(({ id }) => id);
    // A class that a condition names may have to be chosen, in a menu or as a target.
    const isRepeated = approach.last?.type !== 'verbs' && random.chance(classes.length > 0 ? 0.4 : 0.7);
    return {
      ...{ goal, start: { setup: varied.setup }, centre: approach.centre, star: varied.actor ?? approach.centre },
      place: varied.focus[0],
      hints: { ...this.hintsFor(goal), ...(classes.length > 0 && { classes }) },
      given: { earlier: varied.commands, last: isRepeated ? approach.last : undefined },
      moves: random.pick(MOVES.steered),
    };
  }

  ofDuels(): Plan | undefined {
    const { setup, commands = [] } = this.duels.next() ?? {};
    const [hints, given] = [this.hintsOf(ATTACKING.scripts), { earlier: commands }];
    return setup && { goal: ATTACKING, hints, start: { setup }, centre: { x: 0, y: 0 }, given, moves: 0 };
  }

  private readonly hintsOf = memoized((scripts: Goal['scripts']) =>
    hintsIn(scripts, this.sandbox.library, this.sandbox.catalogue),
  );

  /** Mostly from the scripts about the goal. In a mod without scripts, that of the game's verb tells what it needs. */
  private hintsFor({ kind, id, scripts }: Goal): Hints {
    const { catalogue, library, playset } = this.sandbox;
    if (scripts.length > 0 && this.random.chance(0.7)) return this.hintsOf(scripts);
    const ofVerb = kind === 'verb' && playset.scripts.get(catalogue.verbs.get(id)?.script ?? '');
    return this.hintsOf(ofVerb && library.ownScripts().length === 0 ? [ofVerb] : library.ownScripts());
  }
}
