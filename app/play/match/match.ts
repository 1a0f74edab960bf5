import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Tile } from '../../pure/tiles.ts';
import type { Board, Unit } from '../board/board.ts';
import type { Move } from '../board/movement.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Verb } from '../catalogue/entries.ts';
import type { Machine } from '../lua/machine.ts';
import type { LuaValue } from '../lua/values.ts';
import { Pending, type Scene } from '../native/scene.ts';
import type { Trace } from '../triggers/tracer.ts';

export const GAME = 'wargroove/wargroove';
export const EVENTS = 'wargroove/events';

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

/** What a match needs of the sandbox that it is in. */
export interface Stage {
  machine: Machine;
  catalogue: Catalogue;
  computer: number;
  localPlayer?: number;
  log: Scene['log'];
  /** Exploring keeps no log, and need not work out what only a log would tell. */
  keepsLog: boolean;
  executes: (verb: Verb, order?: Order) => void;
  uses: (kind: Kind, name: string) => void;
  misreads: (message: string, hint: string) => void;
}

/** A board, and the Lua state that plays on it. A call that fails is reported, and gives nil. */
export class Match implements Scene {
  pending = new Pending();
  isApiReady = false;
  effects: Scene['effects'] = [];
  trace: Trace = {};
  readonly catalogue;
  readonly localPlayer;
  readonly log;
  readonly uses;
  readonly misreads;

  constructor(
    readonly id: number,
    public board: Board,
    readonly stage: Stage,
  ) {
    ({ catalogue: this.catalogue, log: this.log, uses: this.uses, misreads: this.misreads } = stage);
    this.localPlayer = stage.localPlayer;
  }

  /** A method of the kernel's `world.lua`. */
  world(method: string, ...args: unknown[]): LuaValue {
    return this.stage.machine.call('world', this.id, method, ...args);
  }

  /** `Module.name(...)` */
  call(module: string, name: string, ...args: unknown[]): LuaValue {
    return this.world('call', module, name, false, ...args);
  }

  /** `Module:name(...)` */
  callMethod(module: string, name: string, ...args: unknown[]): LuaValue {
    return this.world('call', module, name, true, ...args);
  }

  /** The scripts cache what they have read of the board. */
  refresh(): void {
    this.call(GAME, 'clearCaches');
  }
}
