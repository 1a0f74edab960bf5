import type { Kind } from '../../mod/symbols/kinds.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import { type Tile, isSameTile } from '../../pure/tiles.ts';
import type { Board, Stance, Unit } from '../board/board.ts';
import type { MatchEvent } from '../board/events.ts';
import type { Fight } from '../board/forecast/fights.ts';
import type { Move } from '../board/movement.ts';
import type { Machine } from '../lua/machine.ts';
import { type LuaValue, fields, text, whole } from '../lua/values.ts';
import type { Catalogue } from '../playset/catalogue.ts';
import type { Verb } from '../playset/entries.ts';
import type { Library } from '../playset/library.ts';
import { lastLineIn } from './faults/function-source.ts';
import { type Blame, blameAt } from './faults/violation.ts';
import { Pending, type NativeContext } from './native/context.ts';
import type { Trace } from './triggers/tracer.ts';

export const GAME = 'wargroove/wargroove';
export const EVENTS = 'wargroove/events';

const SETS_POSITION = /\.pos(\.[xy])?[,=](?!=)/;

export interface Intent {
  unit: Unit;
  verb: Verb;
  move: Move;
}

/** All that the other players' computers learn. */
export interface Order extends Intent {
  target: Tile;
  strParam: string;
}

/** What a verb's script would answer and do. */
export interface VerbShortCut {
  targets: (match: Match, unit: Unit, end: Stance, strParam: string) => Tile[];
  execute: (match: Match, order: Order) => void;
}

/** Ways to the scripts' results without running them. Where one gives nothing, the scripts run. */
export interface ShortCuts {
  /** Brings the scripts to where `load` would. */
  loadScripts: (match: Match, load: () => void) => void;
  verb: (match: Match, unit: Unit, verb: Verb) => VerbShortCut | undefined;
  fight: (match: Match, attacker: Unit, defender: Unit) => Fight | undefined;
  /** Whether no unit has an effect by just being there, so that the scripts need not hear of each change at once. */
  isQuiet: (match: Match) => boolean;
  /** Whether no trigger cares. */
  ignoresDeathOf: (match: Match, unit: Unit) => boolean;
  /** Whether none can fire now. */
  areTriggersIdle: (match: Match) => boolean;
  /** Whether to lose a commander or a stronghold ends the match, and does nothing else. */
  knowsEnding: (match: Match) => boolean;
}

/** What short cuts have put off. */
export interface Overdue {
  turnInfo: boolean;
  refresh: boolean;
  checkOfDeaths: boolean;
  /** The players who lose at the next check. The scripts are never told why. */
  losers: number[];
}

/** What a match needs of the sandbox that it is in. */
export interface MatchHost {
  machine: Machine;
  catalogue: Catalogue;
  library: Library;
  computer: number;
  localPlayer?: number;
  shortCuts?: ShortCuts;
  callWorld: (matchId: number, method: string, args: unknown[]) => LuaValue;
  log: NativeContext['log'];
  logEvent: (match: Match, event: MatchEvent) => void;
  /** Exploring keeps no log, and need not work out what only a log would tell. */
  keepsLog: boolean;
  executes: (verb: Verb, order?: Order) => void;
  uses: (kind: Kind, name: string) => void;
  misreads: (message: string, hint: string) => void;
  blameCaller: NativeContext['blameCaller'];
  violates: NativeContext['violates'];
  /** Whether menus in fog are asked for again without the hidden units, which is too slow to do always. */
  checksFog: boolean;
  /** Asks scripts what the game would not ask. Nobody hears of it, and if one fails there is no answer. */
  unobserved: <T>(ask: () => T) => T | undefined;
}

/** A board, and the Lua state that plays on it. A call that fails is reported, and gives nil. */
export class Match implements NativeContext {
  pending = new Pending();
  isApiReady = false;
  effects: NativeContext['effects'] = [];
  trace: Trace = {};
  /** Of the latest command. */
  events: MatchEvent[] = [];
  shortCuts?: ShortCuts;
  overdue: Overdue = { turnInfo: false, refresh: false, checkOfDeaths: false, losers: [] };
  /** Set when a trigger fires, or a script calls a native function that does more than answer. */
  hasScriptActed = false;
  /** It rises whenever the scripts' state may have changed. */
  scriptCalls = 0;
  /** It rises when a verb of the mod's is called, or a trigger fires. */
  ownCalls = 0;
  readonly catalogue;
  readonly localPlayer;
  readonly log;
  readonly uses;
  readonly misreads;
  readonly blameCaller;
  readonly violates;

  constructor(
    readonly id: number,
    public board: Board,
    readonly host: MatchHost,
  ) {
    ({ catalogue: this.catalogue, log: this.log, uses: this.uses, misreads: this.misreads } = host);
    ({ localPlayer: this.localPlayer, blameCaller: this.blameCaller, violates: this.violates } = host);
    this.shortCuts = host.shortCuts;
  }

  emit(event: MatchEvent): void {
    this.events.push(event);
    this.host.logEvent(this, event);
  }

  /** A method of the kernel's `world.lua`. */
  world(method: string, ...args: unknown[]): LuaValue {
    const { overdue, board } = this;
    const { turnInfo, refresh } = overdue;
    overdue.turnInfo = overdue.refresh = false;
    if (turnInfo) this.call(GAME, 'setTurnInfo', board.turn, board.player);
    if (refresh) this.call(GAME, 'clearCaches');
    const [module] = args;
    this.scriptCalls++;
    if (typeof module === 'string' && this.catalogue.playset.scripts.get(module)?.isOwn) this.ownCalls++;
    return this.host.callWorld(this.id, method, args);
  }

  /** `Module.name(...)` */
  call(module: string, name: string, ...args: unknown[]): LuaValue {
    return this.world('call', module, name, false, ...args);
  }

  /** `Module:name(...)` */
  callMethod(module: string, name: string, ...args: unknown[]): LuaValue {
    return this.world('call', module, name, true, ...args);
  }

  /** Where a module's function starts, if the mod wrote it. */
  definitionOf(module: string, name: string): SourceLine | undefined {
    const { source, line } = fields(this.world('definition', module, name));
    return this.host.library.placeOf({ source: text(source), line: whole(line) });
  }

  places({ id, pos }: Unit): void {
    const { placed, actor } = this.pending;
    const caller = this.blameCaller();
    const blame = actor?.unitId === id ? this.blameVerb(actor.script, caller) : caller;
    if (actor?.unitId === id)
      this.pending.putBack = !caller && placed.has(id) && isSameTile(pos, actor.end) ? id : undefined;
    if (!blame) return;
    placed.delete(id);
    placed.set(id, blame);
  }

  /** A verb moves its own unit by changing the table that it is given, which `executeEntry` then passes on. */
  private blameVerb(script: string, caller?: Blame): Blame | undefined {
    const isInEntry = caller?.place.file === this.definitionOf(script, 'executeEntry')?.file;
    if (caller && (!isInEntry || caller.place.file === this.catalogue.playset.scripts.get(script)?.file)) return caller;
    const start = ['onPostUpdateUnit', 'updateSelfUnit']
      .map((name) => this.definitionOf(script, name))
      .find((place) => place && place.file !== caller?.place.file);
    return start && blameAt(lastLineIn(this.catalogue.playset, start, SETS_POSITION));
  }

  /** The scripts cache what they have read of the board. */
  refresh(): void {
    this.overdue.refresh = this.shortCuts?.isQuiet(this) ?? false;
    if (!this.overdue.refresh) this.call(GAME, 'clearCaches');
  }

  /** The scripts keep the turn and its player too. */
  tellTurn(): void {
    this.overdue.turnInfo = this.shortCuts?.areTriggersIdle(this) ?? false;
    if (!this.overdue.turnInfo) this.call(GAME, 'setTurnInfo', this.board.turn, this.board.player);
  }
}
