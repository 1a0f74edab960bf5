import type { Kind } from '../mod/symbols/kinds.ts';
import { triggerTitle } from '../pure/trigger-titles.ts';
import type { Board } from './board/board.ts';
import { applyConditions, newBoard } from './board/new-board.ts';
import { Refusal } from './board/refusal.ts';
import { type Start, conditionsSchema, setupSchema, table } from './board/setup.ts';
import { Catalogue } from './catalogue/catalogue.ts';
import type { Verb } from './catalogue/entries.ts';
import { type Fault, faultOf } from './faults/fault.ts';
import { isScriptOfGame } from './faults/function-source.ts';
import type { Blame, Violation } from './faults/violation.ts';
import { Library } from './library.ts';
import type { MemoryImage } from './lua/interpreter.ts';
import { type HostFunction, Inconclusive, Machine, type RawFrame } from './lua/machine.ts';
import { LuaError, type LuaValue, text, whole } from './lua/values.ts';
import { findMap } from './maps/map-list.ts';
import { boardOfMap, variablesOf } from './maps/read-map.ts';
import { GAME, Match, type Order, type Stage } from './match/match.ts';
import { METHODS, parsed } from './match/methods.ts';
import { checkPlacements } from './match/placement-checks.ts';
import type { Chooser } from './match/questions.ts';
import { startMatch } from './match/session.ts';
import { NATIVES } from './native/natives.ts';
import { type LogKind, Pending, type Scene } from './native/scene.ts';
import type { Place } from './place.ts';
import type { Playset } from './playset.ts';
import { type Trace, Tracer } from './triggers/tracer.ts';

/** A line in the log is all that the game, or a mod's copy of its script, makes of it. */
const UNREGISTERED = /^(action|condition) not implemented: (\S+)$/i;

/** A mod's wrapper of one of these is not what decided to call it. */
const WRAPPED = /^(spawnUnit|updateUnits?|unloadFromTransport|setGizmoState|setState|deleteUnitEffect)$/;

/** Hears of all that happens in a sandbox. */
export interface Observer {
  log?: (kind: LogKind, text: string, place?: Place) => void;
  fault?: (fault: Fault) => void;
  violation?: (violation: Violation) => void;
  /** Whether it wants to hear of fog leaks too, which takes time. */
  checksFog?: boolean;
  /** The first time that the mod's own code uses a name. */
  name?: (kind: Kind, name: string, place: Place) => void;
  misread?: (message: string, hint: string, place: Place) => void;
  outside?: (call: string, place: Place) => void;
  ran?: (kind: 'action' | 'condition', id: string) => void;
  /** A trigger has a step that no script adds. */
  unregistered?: (kind: string, id: string) => void;
  /** A death verb has no order. */
  verb?: (verb: Verb, order?: Order) => void;
  native?: (name: string, args: LuaValue[]) => void;
}

export interface SandboxOptions {
  /** For luck and weather, in a match that gives none. */
  seed?: number;
  /** Computers differ in their chance, and in the order of `pairs`. */
  computer?: number;
  timesEachStep?: boolean;
  library?: Library;
}

export interface SavedSandbox {
  memory: MemoryImage;
  matches: { match: Match; board: Board; effects: Scene['effects']; trace: Trace }[];
}

/** One interpreter, and the matches that are played in it. */
export class Sandbox implements Stage {
  readonly catalogue: Catalogue;
  readonly library: Library;
  readonly machine: Machine;
  readonly seed: number;
  readonly computer: number;
  /** Otherwise a whole test or entry has the time of one step. */
  readonly timesEachStep: boolean;
  /** The player at this computer, in a match that is played online. */
  localPlayer?: number;
  /** Takes the questions for which an order has no answer. */
  otherwise?: Chooser;
  matches: Match[] = [];
  private readonly seenNames = new Set<string>();
  private readonly tracer = new Tracer();
  private readonly faults: Fault[] = [];

  constructor(
    readonly playset: Playset,
    public observer: Observer,
    { seed = 0, computer = 0, timesEachStep = true, library = new Library(playset) }: SandboxOptions = {},
  ) {
    [this.seed, this.computer, this.timesEachStep, this.library] = [seed, computer, timesEachStep, library];
    this.catalogue = new Catalogue(playset);
    this.machine = new Machine(this.hostFunctions(), 1 + computer * 7919);
  }

  /** As it is before any script has run. */
  boardFor(start: Start): Board {
    const { catalogue, seed } = this;
    if ('setup' in start) return newBoard(catalogue, { ...start.setup, seed: start.setup.seed ?? seed });
    const { name, content, campaign } = findMap(this.playset.maps, start.map);
    const board = { ...boardOfMap(content, catalogue), map: name, campaignFlags: variablesOf(campaign?.flags ?? []) };
    applyConditions({ board, catalogue }, { ...start.conditions, seed: start.conditions.seed ?? seed });
    return board;
  }

  start(start: Start): Match {
    const match = new Match(this.matches.length, this.boardFor(start), this);
    this.matches.push(match);
    this.machine.allowForUnits(match.board.units.length);
    this.checking(match, () => startMatch(match));
    return match;
  }

  /** Calls a method of the test API. */
  play(match: Match, name: string, args: LuaValue[]): unknown {
    this.machine.allowForUnits(match.board.units.length);
    return this.checking(match, () => METHODS.get(name)?.({ match, otherwise: this.otherwise }, args));
  }

  /** Runs a step, and checks where it has left the units. A script that failed halfway may have left them anywhere. */
  private checking<T>(match: Match, step: () => T): T {
    const faultsBefore = this.faults.length;
    match.pending.placed.clear();

    const result = step();
    if (this.faults.length === faultsBefore) checkPlacements(match);
    return result;
  }

  save(): SavedSandbox {
    const matches = this.matches.map((match) => ({
      match,
      ...structuredClone({ board: match.board, effects: match.effects, trace: match.trace }),
    }));
    return { memory: this.machine.save(), matches };
  }

  restore({ memory, matches }: SavedSandbox): void {
    this.machine.restore(memory);
    this.matches = matches.map(({ match, ...state }) =>
      Object.assign(match, structuredClone(state), { pending: new Pending() }),
    );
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

  readonly log = (kind: LogKind, line: string, place?: Place): void => this.observer.log?.(kind, line, place);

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
  private authorOfUnit(): Place | undefined {
    const { frames, place } = this.faultOf('', this.machine.stack());
    return frames.every(({ file, isOwn }) => !isOwn && !/triggers\/|verbs\//.test(file)) ? place : undefined;
  }

  /** The line that called the game's API, if it is the mod's. */
  private caller(): Place | undefined {
    const api = this.playset.bare?.scripts.get(GAME)?.file;
    const frame = this.machine.stack().find(({ source }) => source !== api);
    return frame && this.library.placeOf(frame);
  }

  private match(id: LuaValue): Match {
    const match = this.matches[whole(id)];
    if (!match) throw new Refusal('there is no such match');
    return match;
  }

  /** The game plays on after a script's error, but a test or a line of the console ends there. */
  private strictly<T>(work: () => T): T {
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
        if (kind === 'action' || kind === 'condition') this.observer.ran?.(kind, text(id));
        else if (!this.tracer.isFollowing(text(id))) this.log('trigger', triggerTitle(text(id)));
      },

      trace: (id, event, ...details) => this.tracer.hear(this.match(id), text(event), ...details),

      native: (id, name, ...args) => {
        const native = NATIVES.get(text(name));
        if (!native) throw new Inconclusive(`the game's function ${text(name)}`);
        this.observer.native?.(text(name), args);
        return native(this.match(id), ...args);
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

      wantsPause: () => this.machine.isPartOver && this.timesEachStep,
      matchMethods: () => [...METHODS.keys()],
      match: (id, name, ...args) => this.strictly(() => this.play(this.match(id), text(name), args)),
      newMatch: (setup) =>
        this.strictly(() => this.start({ setup: parsed(table(setupSchema), setup, 'Match.new') }).id),
      loadMatch: (name, changes) =>
        this.strictly(
          () => this.start({ map: text(name), conditions: parsed(table(conditionsSchema), changes, 'Match.load') }).id,
        ),
      newestMatch: () => this.matches.at(-1)?.id ?? this.strictly(() => this.start({ setup: {} }).id),
    };
  }
}
