import type { Kind } from '../../../mod/symbols/kinds.ts';
import type { SourceLine } from '../../../pure/source-line.ts';
import type { Tile } from '../../../pure/tiles.ts';
import type { Battle, Unit } from '../../board/board.ts';
import type { MatchEvent } from '../../board/events.ts';
import type { Machine } from '../../lua/machine.ts';
import type { LuaValue } from '../../lua/values.ts';
import type { Blame, Violation } from '../faults/violation.ts';

export type LogKind = 'print' | 'sound' | 'animation' | 'message' | 'trigger' | 'unfired' | 'play' | 'outside';

/** What a script has asked the player, and waits for. */
export type Prompt =
  | { type: 'target' }
  | { type: 'recruit'; playerId: number; classes: string[]; unbannable: string[]; costMultiplier: number }
  | { type: 'unload'; unloaded: number[] };

export type Clash =
  | { type: 'combat'; attackerId: number; defenderId: number; path: Tile[] }
  | { type: 'capture'; attackerId: number; defenderId: number };

export interface Effect {
  unitId: number;
  animation: string;
  gone?: 'deleted' | 'loaded';
}

/** What scripts have set going and the game has yet to do. But for `invisible`, it lasts no longer than one step. */
export class Pending {
  prompt?: Prompt;
  selectedTarget?: Tile;
  recruitedClass?: string;
  unloadChoice: { verb: string; unitId: number } = { verb: '', unitId: -1 };
  /** What `preExecute` gave. `shouldExecute` is absent for nil. */
  verdict?: { shouldExecute?: boolean; strParam?: string };
  isCancelled = false;
  wantsDeathCheck = false;
  readonly clashes: Clash[] = [];
  /** The units that a script has put on another tile. */
  readonly displaced = new Set<number>();
  /** Those whose tile, class or ground a line of the mod has changed in this step, the latest last. */
  readonly placed = new Map<number, Blame>();
  /** Those that a script has stopped showing. */
  readonly invisible = new Set<number>();
  /** The unit whose order is being carried out, the script of its verb, and the end of its path. */
  actor?: { unitId: number; script: string; end: Tile };
  /** The one that its verb has moved, and that the game has then put back on the end of its path. */
  putBack?: number;
  /** Those whose death verb is under way. */
  readonly dying = new Set<number>();
}

/** What the native functions work on. */
export interface NativeContext extends Battle {
  /** Of the match, in its machine. */
  id: number;
  host: { machine: Machine };
  pending: Pending;
  isApiReady: boolean;
  /** All that have ever been put on units, oldest first. */
  effects: Effect[];
  /** The player at this computer, if the match is played on several. */
  localPlayer?: number;
  log: (kind: LogKind, text: string, place?: SourceLine) => void;
  emit: (event: MatchEvent) => void;
  /** The running script uses this name. */
  uses: (kind: Kind, name: string) => void;
  /** It gave the game something that the game will take for something else. */
  misreads: (message: string, hint: string) => void;
  /** Absent unless it is the mod that calls the running native function. */
  blameCaller: () => Blame | undefined;
  /** The running script has changed where or on what a unit stands. */
  places: (unit: Unit) => void;
  violates: (violation: Violation) => void;
}

export type Natives = Record<string, (context: NativeContext, ...args: LuaValue[]) => unknown>;
