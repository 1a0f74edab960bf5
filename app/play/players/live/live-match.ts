import { type Tile, unitAt } from '../../../pure/tiles.ts';
import type { Board } from '../../board/board.ts';
import { movesOf } from '../../board/movement.ts';
import { textBoard } from '../../board/text-board.ts';
import { tileOf } from '../../board/tiles.ts';
import { list, text } from '../../lua/values.ts';
import { moveTo, verbsAt, whyCannotAct } from '../../match/choices.ts';
import { type Fault, withoutPosition } from '../../match/faults/fault.ts';
import type { Match } from '../../match/match.ts';
import { type Question, Unanswered } from '../../match/questions.ts';
import { type Interruption, type Observer, Sandbox, type SavedSandbox } from '../../match/sandbox.ts';
import type { Playset } from '../../playset/playset.ts';
import { ScriptRunner } from '../scripts/script-runner.ts';
import { asTest } from './as-test.ts';
import { type BoardView, boardView } from './board-view.ts';
import type { LogEntry, Outcome } from './outcome.ts';

/** What a unit can do. */
export interface Menu {
  moves: Tile[];
  verbs: string[];
  /** Why it cannot act, or how asking for its verbs failed. */
  log: LogEntry[];
}

const CONSOLE = 'console';
const MOST_ENTRIES_A_STEP = 300;
const MOST_SNAPSHOTS = 8;

const errorOf = ({ message, place, frames }: Fault): LogEntry => ({
  kind: 'error',
  text: message,
  place,
  stack: frames,
});

const entryOf = (interruption: Interruption): LogEntry => ({
  ...errorOf(interruption),
  kind: interruption.isLate ? 'timeout' : interruption.isInconclusive ? 'inconclusive' : 'error',
});

/** A live match, played by entering Lua. The console and the board each have one. */
export class LiveMatch {
  private readonly sandbox: Sandbox;
  private readonly scripts: ScriptRunner;
  private log: LogEntry[] = [];
  private steps: { code: string; outcome: Outcome; before?: SavedSandbox }[] = [];

  private readonly observer: Observer = {
    log: (line) => {
      if (this.isInTerminal || this.log.length < MOST_ENTRIES_A_STEP) this.log.push(line);
      else if (this.log.length === MOST_ENTRIES_A_STEP)
        this.log.push({ kind: 'warning', text: 'The rest of this log is left out.' });
    },
    fault: (fault) => {
      if (!this.log.some(({ text: told }) => told === fault.message)) this.log.push(errorOf(fault));
    },
    misread: (message, hint, place) => this.log.push({ kind: 'warning', text: `${message} ${hint}`, place }),
    violation: ({ message, hint, place }) => this.log.push({ kind: 'warning', text: `${message} ${hint}`, place }),
    checksFog: true,
  };

  /** A terminal can show any amount, and Ctrl+C ends it. Elsewhere an entry has one step's time, and a short log. */
  constructor(
    playset: Playset,
    seed: number,
    private readonly isInTerminal = false,
  ) {
    this.sandbox = new Sandbox(playset, { seed, compilesAhead: false });
    this.scripts = new ScriptRunner(this.sandbox, isInTerminal);
    this.sandbox.reset(this.observer);
  }

  /** A `source` makes it a whole script, whose locals end with it. */
  enter(code: string, source?: string): Outcome {
    const { sandbox } = this;
    const [before, boardBefore] = [sandbox.save(), JSON.stringify(this.match?.board)];
    const log: LogEntry[] = (this.log = []);
    const { result, interruption } = this.scripts.evaluate('evaluate', code, source ?? CONSOLE, source === undefined);
    const { values = [], failure, isUnfinished = false } = result ?? {};
    const hasFaults = log.some(({ kind }) => kind === 'error');
    if (interruption) log.push(entryOf(interruption));
    else if (failure && !hasFaults) {
      const fault = sandbox.faultOf(failure.message, failure.frames, 0);
      const line = failure.frames.find((frame) => frame.source === source)?.line;
      const place = source !== undefined && line !== undefined ? { file: source, line } : undefined;
      log.push(fault.place ? errorOf(fault) : { kind: 'refusal', text: withoutPosition(failure.message), place });
    }
    if (values.some((value) => value !== 'nil') || /^[\w.[\]]+$/.test(code.trim()))
      log.push({ kind: 'result', text: values.join('\t') });

    // A script keeps what it did before the line that failed.
    const isUndone = interruption !== undefined || (failure !== undefined && !hasFaults && source === undefined);
    if (isUndone) sandbox.restore(before);
    const hasChangedBoard = JSON.stringify(this.match?.board) !== boardBefore;
    const isRefused = log.some(({ kind }) => kind === 'refusal');
    const outcome = { log, hasFailed: Boolean(failure ?? interruption), isRefused, isUnfinished, hasChangedBoard };
    this.steps.push({ code, outcome, before });
    delete this.steps.at(-MOST_SNAPSHOTS - 1)?.before;
    return outcome;
  }

  /** Brings the match to where these steps lead, at the least cost. */
  playTo(steps: readonly string[]): { outcomes: Outcome[]; board?: BoardView } {
    const parting = this.steps.findIndex(({ code }, index) => code !== steps[index]);
    const before = this.steps[parting]?.before;
    if (before) this.sandbox.restore(before);
    else if (parting >= 0) this.sandbox.reset(this.observer);
    if (parting >= 0) this.steps = this.steps.slice(0, before ? parting : 0);
    for (const code of steps.slice(this.steps.length)) this.enter(code);
    return { outcomes: this.steps.map(({ outcome }) => outcome), board: this.match && boardView(this.match) };
  }

  asTest(name: string): string {
    return asTest(name, this.steps, this.match?.board);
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
    return { moves, verbs: result, log };
  }

  /** What an order would ask next. Absent once it has all its answers. */
  nextQuestion(order: string): Question | undefined {
    const { sandbox } = this;
    let asked: Question | undefined;
    sandbox.otherwise = (question) => {
      asked = question;
      throw new Unanswered();
    };
    this.tentatively(() => sandbox.machine.call('evaluate', order, CONSOLE, false));
    sandbox.otherwise = undefined;
    return asked;
  }

  private get match(): Match | undefined {
    return this.sandbox.matches.at(-1);
  }

  /** Leaves no trace, so that the steps alone always lead to the same match. */
  private tentatively<T>(work: () => T): { result?: T; log: LogEntry[] } {
    const before = this.sandbox.save();
    this.log = [];
    const { result, interruption } = this.sandbox.attempt(work);
    this.sandbox.restore(before);
    const errors = this.log.filter(({ kind }) => kind === 'error');
    if (interruption) errors.push(entryOf(interruption));
    return { result, log: errors };
  }
}
