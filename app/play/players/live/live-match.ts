import type { Level } from '../../../pure/computer-levels.ts';
import { type Tile, unitAt } from '../../../pure/tiles.ts';
import { type Board, copyBoard } from '../../board/board.ts';
import { moveTo, movesOf } from '../../board/movement.ts';
import { textBoard } from '../../board/text-board.ts';
import { tileOf } from '../../board/tiles.ts';
import { list, text } from '../../lua/values.ts';
import { verbsAt, whyCannotAct } from '../../match/choices.ts';
import type { OrderCommand } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import { type Question, Unanswered } from '../../match/questions.ts';
import { Sandbox } from '../../match/sandbox.ts';
import type { Playset } from '../../playset/playset.ts';
import { ScriptRunner } from '../scripts/script-runner.ts';
import { asTest } from './as-test.ts';
import { type BoardView, boardView } from './board-view.ts';
import { type ComputerTurn, recordComputerTurn } from './computer-turn.ts';
import { viewerOf } from './fog.ts';
import { type Forecast, forecastsOf } from './forecast.ts';
import { History, type StepRunner } from './history.ts';
import { type LogEntry, type Outcome, type PlayedStep, outcomeOf } from './outcome.ts';
import { recruitsListed } from './recruits.ts';
import { CONSOLE, applyStep, runLua, runStep } from './run-step.ts';
import { StepLog, entryOf } from './step-log.ts';
import { type PointInMatch, type Step, stepAsLua } from './steps.ts';

/** What a unit can do. */
export interface Menu {
  moves: Tile[];
  verbs: string[];
  /** Why it cannot act, or how asking for its verbs failed. */
  log: LogEntry[];
  /** To the tile that was asked about. */
  path?: Tile[];
  /** The classes that it recruits, with those that it cannot recruit just now. */
  recruits?: string[];
}

/** A terminal never rewinds. */
const SNAPSHOTS_IN_TERMINAL = 2;

function isSameBoard(a?: Board, b?: Board): boolean {
  return a?.ordersGiven === b?.ordersGiven && JSON.stringify(a) === JSON.stringify(b);
}

/** A match that is played step by step. The console and the board each have one. */
export class LiveMatch {
  private readonly sandbox: Sandbox;
  private readonly scripts: ScriptRunner;
  private readonly history: History;

  /** A terminal can show any amount, and Ctrl+C ends it. Elsewhere an entry has one step's time, and a short log. */
  constructor(
    playset: Playset,
    seed: number,
    private readonly isInTerminal = false,
  ) {
    this.sandbox = new Sandbox(playset, { seed, compilesAhead: false });
    this.scripts = new ScriptRunner(this.sandbox, isInTerminal);
    this.history = new History(
      this.sandbox,
      (step) => this.run(step),
      isInTerminal ? SNAPSHOTS_IN_TERMINAL : undefined,
    );
  }

  /** A `source` makes Lua a whole script, whose locals end with it. */
  enter(step: Step, source?: string): PlayedStep {
    return this.history.add(step, () => this.run(step, source));
  }

  /** Gives what came of the position's steps, or nothing if its mark is not known here. */
  goTo(position: PointInMatch): PlayedStep[] | undefined {
    return this.history.goTo(position);
  }

  /** The same, for steps that are yet to be shown. Once they are played, a jump to any of them is quick. */
  playAhead(position: PointInMatch): PlayedStep[] | undefined {
    return this.history.goTo(position, false);
  }

  /** What came of the position's steps, and the board after them. Absent if its mark is not known here. */
  show(position: PointInMatch, computers: readonly number[]): { played: PlayedStep[]; board?: BoardView } | undefined {
    const played = this.goTo(position);
    return played && { played, board: this.view(computers) };
  }

  /** A whole match, with the outcome of each step. */
  playTo(steps: readonly Step[]): { outcomes: Outcome[]; board?: BoardView } {
    return { outcomes: (this.goTo({ steps }) ?? []).map(outcomeOf), board: this.view() };
  }

  /** Does now what the next step would otherwise have to wait for. */
  prepareForNextStep(): void {
    this.history.takeSnapshot();
  }

  /** If some players are `computers` and some are not, fog hides from the people what it would in the game. */
  view(computers: readonly number[] = []): BoardView | undefined {
    return this.match && boardView(this.match, viewerOf(this.match.board, computers));
  }

  asTest(name: string): string {
    return asTest(name, this.history.played, this.match?.board);
  }

  board(): Board | undefined {
    return this.match?.board;
  }

  textBoard(): string | undefined {
    return this.match && textBoard(this.match);
  }

  /** The names that can follow a line's last dot or colon. */
  complete(line: string): { word: string; names: string[] } {
    const chain = (/[\w.:]*$/.exec(line)?.[0] ?? '').split(/[.:]/);
    const word = chain.pop() ?? '';
    const { classes, verbs, terrains, actions, conditions } = this.sandbox.catalogue;
    const isInString = line.split('"').length % 2 === 0;
    const names = isInString
      ? [classes, verbs, terrains, actions, conditions].flatMap((entries) => [...entries.keys()])
      : list(this.tentatively(() => this.sandbox.machine.call('namesIn', chain)).result).map(text);
    return { word, names: [...new Set(names)].filter((name) => name.startsWith(word)).sort() };
  }

  /** For the unit on a tile, after a move to another. */
  menu(at: Tile, destination: Tile): Menu {
    const { match } = this;
    const unit = match && unitAt(match.board, at);
    const reason = unit && whyCannotAct(match, unit);
    if (!unit || reason)
      return { moves: [], verbs: [], log: [{ kind: 'refusal', text: reason ?? 'no unit is there' }] };
    const moves = movesOf(match, unit).map(({ end }) => tileOf(end));
    const move = moveTo(match, unit, destination);
    const { result = [], log } = this.tentatively(() =>
      move ? verbsAt(match, unit, move.end).map(({ id }) => id) : [],
    );
    return { moves, verbs: result, log, path: move?.path, recruits: recruitsListed(match, unit) };
  }

  /** What an order would ask next. Absent once it has all its answers. */
  nextQuestion(order: OrderCommand | string): Question | undefined {
    const { sandbox } = this;
    let asked: Question | undefined;
    sandbox.otherwise = (question) => {
      asked = question;
      throw new Unanswered();
    };
    this.tentatively(() =>
      typeof order === 'string' ? sandbox.machine.call('evaluate', order, CONSOLE, false) : applyStep(sandbox, order),
    );
    sandbox.otherwise = undefined;
    return asked;
  }

  /** For each target of the unit on a tile, after a move to another. */
  forecasts(at: Tile, destination: Tile, verb: string): Forecast[] {
    const { match } = this;
    const unit = match && unitAt(match.board, at);
    const move = unit && moveTo(match, unit, destination);
    return (move && this.tentatively(() => forecastsOf(match, unit, verb, move)).result) ?? [];
  }

  /** What the computer would do for the current player. Nothing is played. */
  computerTurn(level: Level): ComputerTurn {
    const { match } = this;
    if (!match || match.board.isOver) return { commands: [], log: [] };
    return this.history.tentatively(() => recordComputerTurn(this.sandbox, match, level));
  }

  private get match(): Match | undefined {
    return this.sandbox.matches.at(-1);
  }

  private run(step: Step, source?: string): ReturnType<StepRunner> {
    const before = this.match && copyBoard(this.match.board);
    const told = new StepLog(this.sandbox, this.isInTerminal);
    const { isUndone, ...ending } =
      typeof step === 'string' ? runLua(this.scripts, told, step, source) : runStep(this.sandbox, told, step);
    if (isUndone) told.forgetEvents();
    else told.tellHealth();
    const { log, events, seenBy } = told;
    const isRefused = log.some(({ kind }) => kind === 'refusal');
    const hasChangedBoard = !isUndone && !isSameBoard(before, this.match?.board);
    return {
      played: {
        ...ending,
        isRefused,
        hasChangedBoard,
        log,
        events,
        seenBy,
        player: before?.player,
        lua: stepAsLua(step),
      },
      isUndone,
    };
  }

  /** Leaves no trace, so that the steps alone always lead to the same match. */
  private tentatively<T>(work: () => T): { result?: T; log: LogEntry[] } {
    const told = new StepLog(this.sandbox);
    const { result, interruption } = this.history.tentatively(() => this.sandbox.attempt(work));
    return { result, log: interruption ? [...told.errors, entryOf(interruption)] : told.errors };
  }
}
