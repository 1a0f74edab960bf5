import type { GameMap } from '../../mod/maps/model.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import { triggerTitle } from '../../pure/trigger-titles.ts';
import { memoizedByKey } from '../../support/memo.ts';
import { type Board, copyBoard } from '../board/board.ts';
import { type MatchEvent, describeEvent } from '../board/events.ts';
import { applyConditions, newBoard } from '../board/new-board.ts';
import { boardOfMap, variablesOf } from '../board/read-map.ts';
import type { Start } from '../board/setup.ts';
import type { MemoryImage } from '../lua/interpreter.ts';
import {
  Abort,
  Exhausted,
  type HostFunction,
  Inconclusive,
  Machine,
  OutOfTime,
  type RawFrame,
} from '../lua/machine.ts';
import { LuaError, type LuaValue, list, text, whole } from '../lua/values.ts';
import { mapNamed } from '../playset/arenas.ts';
import { Catalogue } from '../playset/catalogue.ts';
import type { Verb } from '../playset/entries.ts';
import { Library } from '../playset/library.ts';
import type { Playset } from '../playset/playset.ts';
import { Refusal } from '../playset/refusal.ts';
import { type ResultOf, applyCommand } from './apply-command.ts';
import type { Command } from './commands.ts';
import { type Fault, atItsLoop, describeExhaustion, faultOf } from './faults/fault.ts';
import { isScriptOfGame } from './faults/function-source.ts';
import type { Blame, Violation } from './faults/violation.ts';
import { GAME, Match, type MatchHost, type Order, type Overdue, type ShortCuts } from './match.ts';
import { type LogKind, Pending, type NativeContext } from './native/context.ts';
import { NATIVES } from './native/natives.ts';
import type { Observer } from './observer.ts';
import { checkPlacements } from './placement-checks.ts';
import type { Chooser } from './questions.ts';
import { startMatch } from './session.ts';
import { type Trace, Tracer } from './triggers/tracer.ts';

/** A line in the log is all that the game, or a mod's copy of its script, makes of it. */
const UNREGISTERED = /^(action|condition) not implemented: (\S+)$/i;

/** A mod's wrapper of one of these is not what decided to call it. */
const WRAPPED = /^(spawnUnit|updateUnits?|unloadFromTransport|setGizmoState|setState|deleteUnitEffect)$/;

/** The second keeps what Lua knows of the board up to date. */
const ONLY_ANSWERS = /^(get|is|can|has)[A-Z]|^mirror /;

const boardsOfMaps = memoizedByKey((catalogue: Catalogue, map: GameMap) => boardOfMap(map, catalogue));

/** What ended a run early: a fault of the mod's, or something that the sandbox lacks. */
export interface Interruption extends Fault {
  isInconclusive: boolean;
  /** What it lacks is time, and the message is a whole clause. */
  isLate: boolean;
}

export interface Attempt<T> {
  result?: T;
  interruption?: Interruption;
}

export interface SandboxOptions {
  /** For luck and weather, in a match that gives none. */
  seed?: number;
  /** Computers differ in their chance, and in the order of `pairs`. */
  computer?: number;
  /** Worth it if the sandbox is reset often. */
  compilesAhead?: boolean;
  library?: Library;
}

export interface SavedSandbox {
  memory: MemoryImage;
  matches: { match: Match; board: Board; effects: NativeContext['effects']; trace: Trace; overdue: Overdue }[];
}

/** One interpreter, and the matches that are played in it. */
export class Sandbox implements MatchHost {
  readonly catalogue: Catalogue;
  readonly library: Library;
  readonly machine: Machine;
  readonly seed: number;
  readonly computer: number;
  observer: Observer = {};
  /** The player at this computer, in a match that is played online. */
  localPlayer?: number;
  /** Takes the questions for which an order has no answer. */
  otherwise?: Chooser;
  /** For the matches that start from now on. */
  shortCuts?: ShortCuts;
  matches: Match[] = [];
  private readonly seenNames = new Set<string>();
  private readonly tracer = new Tracer();
  private readonly faults: Fault[] = [];
  private readonly fresh: SavedSandbox;

  constructor(
    readonly playset: Playset,
    { seed = 0, computer = 0, compilesAhead = true, library = new Library(playset) }: SandboxOptions = {},
  ) {
    [this.seed, this.computer, this.library] = [seed, computer, library];
    this.catalogue = new Catalogue(playset);
    this.machine = new Machine(this.hostFunctions(), 1 + computer * 7919);
    if (compilesAhead) this.machine.call('compile', [...playset.scripts.keys()]);
    this.fresh = this.save();
  }

  /** As it is before any script has run. It is always a copy, since those are quicker to play on. */
  boardFor(start: Start): Board {
    const { catalogue, seed } = this;
    if ('setup' in start) return copyBoard(newBoard(catalogue, { ...start.setup, seed: start.setup.seed ?? seed }));
    const { name, content, campaign } = mapNamed(this.playset, start.map);
    const board = copyBoard(boardsOfMaps(catalogue, content));
    board.map = name;
    board.campaignFlags = variablesOf(campaign?.flags ?? []);
    applyConditions({ board, catalogue }, { ...start.conditions, seed: start.conditions.seed ?? seed });
    return board;
  }

  start(start: Start): Match {
    const match = new Match(this.matches.length, this.boardFor(start), this);
    this.matches.push(match);
    this.step(match, () => startMatch(match));
    return match;
  }

  /** The one way to play: gives what the command brought about, and what it asked for. */
  apply<Given extends Command>(match: Match, command: Given): { events: MatchEvent[]; result: ResultOf<Given> } {
    const result = this.step(match, () => applyCommand(match, command, this.otherwise));
    return { events: match.events, result };
  }

  /** Back to how it was before any match. With `localPlayer`, matches are online, and this is that player's computer. */
  reset(observer: Observer, localPlayer?: number): void {
    this.restore(this.fresh);
    [this.observer, this.localPlayer] = [observer, localPlayer];
  }

  /** All work on a match goes through here. After an interruption, the sandbox must be reset or restored. */
  attempt<T>(work: () => T, nextPart?: (result: T) => (() => T) | undefined): Attempt<T> {
    try {
      return { result: this.machine.guard(work, nextPart) };
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
      const isExhausted = error instanceof Exhausted;
      const fault = this.faultOf(isExhausted ? describeExhaustion(error) : error.message, error.frames ?? []);
      const placed = isExhausted ? atItsLoop(this.library, fault) : fault;
      return { interruption: { ...placed, isInconclusive: !isExhausted, isLate: error instanceof OutOfTime } };
    }
  }

  /** The probes that have been hit since the last call, or since the reset. */
  newHits(): number[] {
    return list(this.machine.call('newHits')).map(whole);
  }

  /** Checks afterwards where the work has left the units. A script that failed halfway may have left them anywhere. */
  private step<T>(match: Match, work: () => T): T {
    const faultsBefore = this.faults.length;
    this.machine.allowForUnits(match.board.units.length);
    match.pending.placed.clear();
    match.events = [];
    const result = work();
    if (this.faults.length === faultsBefore) checkPlacements(match);
    return result;
  }

  save(): SavedSandbox {
    const matches = this.matches.map((match) => ({
      match,
      board: copyBoard(match.board),
      ...structuredClone({ effects: match.effects, trace: match.trace, overdue: match.overdue }),
    }));
    return { memory: this.machine.save(), matches };
  }

  restore({ memory, matches }: SavedSandbox): void {
    this.machine.restore(memory);
    this.matches = matches.map(({ match, board, ...state }) =>
      Object.assign(match, structuredClone(state), {
        board: copyBoard(board),
        pending: new Pending(),
        scriptCalls: match.scriptCalls + 1,
        ownCalls: match.ownCalls + 1,
      }),
    );
  }

  callWorld(matchId: number, method: string, args: unknown[]): LuaValue {
    const result = this.machine.call('world', matchId, method, ...args);
    const line = this.observer.ownLine && this.library.probes[whole(this.machine.call('lastProbe'))];
    if (line) this.observer.ownLine?.(line);
    return result;
  }

  faultOf(message: string, frames: RawFrame[], lastProbe = whole(this.machine.call('lastProbe'))): Fault {
    return faultOf(this.library, message, frames, this.library.probes[lastProbe]);
  }

  get keepsLog(): boolean {
    return this.observer.log !== undefined;
  }

  get checksFog(): boolean {
    return this.observer.checksFog === true;
  }

  unobserved<T>(ask: () => T): T | undefined {
    const [{ observer }, faultsBefore] = [this, this.faults.length];
    this.observer = {};
    try {
      const answer = ask();
      return this.faults.splice(faultsBefore).length > 0 ? undefined : answer;
    } finally {
      this.observer = observer;
    }
  }

  readonly violates = (violation: Violation): void => {
    if (!isScriptOfGame(this.playset, violation.place.file)) this.observer.violation?.(violation);
  };

  readonly blameCaller = (): Blame | undefined => {
    if (!this.observer.violation) return undefined;
    const api = this.playset.scripts.get(GAME)?.file;
    const { frames } = this.faultOf('', this.machine.stack(), 0);
    const depth = frames.findIndex(({ file, name = '' }) => file !== api && !WRAPPED.test(name));
    const caller = frames[depth];
    return caller?.isOwn ? { place: { file: caller.file, line: caller.line }, frames: frames.slice(depth) } : undefined;
  };

  readonly log = (kind: LogKind, line: string, place?: SourceLine): void =>
    this.observer.log?.({ kind, text: line, ...(place && { place }) });

  readonly logEvent = (match: Match, event: MatchEvent): void =>
    this.observer.log?.({ kind: 'play', text: describeEvent(match, event), event });

  readonly executes = (verb: Verb, order?: Order): void => this.observer.verb?.(verb, order);

  readonly uses = (kind: Kind, name: string): void => {
    const key = `${kind} ${name}`;
    if (!this.observer.name || this.seenNames.has(key)) return;
    this.seenNames.add(key);
    const place = this.caller();
    if (place) this.observer.name(kind, name, place);
  };

  readonly misreads = (message: string, hint: string): void => {
    const place = this.observer.misread && (this.caller() ?? this.authorOfUnit());
    if (place) this.observer.misread?.(message, hint, place);
  };

  /** The game itself passes on a unit that a verb has changed, and the result of a fight. */
  private authorOfUnit(): SourceLine | undefined {
    const { frames, place } = this.faultOf('', this.machine.stack());
    return frames.every(({ file, isOwn }) => !isOwn && !/triggers\/|verbs\//.test(file)) ? place : undefined;
  }

  /** The line that called the game's API, if it is the mod's. */
  private caller(): SourceLine | undefined {
    const api = this.playset.bare?.scripts.get(GAME)?.file;
    const frame = this.machine.stack().find(({ source }) => source !== api);
    return frame && this.library.placeOf(frame);
  }

  match(id: LuaValue): Match {
    const match = this.matches[whole(id)];
    if (!match) throw new Refusal('there is no such match');
    return match;
  }

  /** The game plays on after a script's error, but a test or a line of the console ends there. */
  strictly<T>(work: () => T): T {
    this.faults.length = 0;
    const failure = (): LuaError | undefined => {
      const [{ message, place } = {}] = this.faults;
      const where = place ? ` at ${place.file}:${place.line}` : '';
      return message === undefined ? undefined : new LuaError(`a script failed${where}: ${message}`);
    };
    let result: T;
    try {
      result = this.machine.withNewBudget(work);
    } catch (error) {
      // An order is refused if the script that should allow it fails, and the failure is the real reason.
      throw error instanceof LuaError ? (failure() ?? error) : error;
    }
    const failed = failure();
    if (failed) throw failed;
    return result;
  }

  private hostFunctions(): Record<string, HostFunction> {
    return {
      script: (name) => this.library.load(text(name)),

      print: (line) => {
        const [, kind, id] = UNREGISTERED.exec(text(line)) ?? [];
        if (kind && id) this.observer.unregistered?.(kind.toLowerCase(), id);
        this.log('print', text(line));
      },

      ran: (kind, id) => {
        if (kind === 'trigger')
          for (const match of this.matches)
            Object.assign(match, { hasScriptActed: true, ownCalls: match.ownCalls + 1 });
        if (kind === 'action' || kind === 'condition') this.observer.ran?.(kind, text(id));
        else if (!this.tracer.isFollowing(text(id))) this.log('trigger', triggerTitle(text(id)));
      },

      trace: (id, event, ...details) => this.tracer.hear(this.match(id), text(event), ...details),

      native: (id, name, ...args) => {
        const native = NATIVES.get(text(name));
        if (!native) throw new Inconclusive(`the game's function ${text(name)}`);
        this.observer.native?.(text(name), args);
        const match = this.match(id);
        match.hasScriptActed ||= !ONLY_ANSWERS.test(text(name));
        return native(match, ...args);
      },

      fault: (message, frames, lastProbe) => {
        const fault = this.faultOf(text(message), frames as unknown as RawFrame[], whole(lastProbe));
        this.faults.push(fault);
        this.observer.fault?.(fault);
      },

      outside: (name, argument) => {
        const call = `${text(name)}(${typeof argument === 'string' ? JSON.stringify(argument) : '…'})`;
        const place = this.caller();
        this.log('outside', call);
        if (place) this.observer.outside?.(call, place);
      },

      lacks: (module, member) => {
        const { gameModules, isVerified, config } = this.playset;
        const lists = { action: config.triggerAction, condition: config.triggerCondition };
        const step = module === 'action' || module === 'condition' ? lists[module].get(text(member)) : undefined;
        const isTheGames = step ? !step.isNew : gameModules.get(text(module))?.includes(text(member));
        if (isTheGames === true || !isVerified) throw new Inconclusive(`${text(member)} of the game's ${text(module)}`);
      },
    };
  }
}
