import type { Call, Expression, FunctionNode, Index, Name } from '../../formats/lua/tree.ts';
import type { GameTypes } from './game-types.ts';
import type { Program } from './program.ts';
import type { Need, OwnTable, Type, Value } from './type.ts';

/** Where one of the mod's tables or functions gets to. */
export interface Flow {
  /** The expressions that may be it. */
  places: readonly Expression[];
  /** What the game takes it for, where it is handed to the game or stored in one of the game's tables. */
  roles: Type;
  /** The tables that it is stored in. */
  holders: Type;
  /** Whether it also gets to places that could not be followed. */
  escapes: boolean;
}

export type UsesByOwner = ReadonlyMap<Value, readonly Index[]>;

/** The questions that inference answers. Its parts ask each other through this. */
export interface Types {
  readonly program: Program;
  readonly game: GameTypes;
  typeOf(expression: Expression): Type;
  /** What a call gives in this place among its results, from 0. */
  resultOf(call: Call, position: number): Type;
  /** What a list of expressions gives in this place. A call at its end may give several. */
  valueAt(list: readonly Expression[], position: number): Type;
  fieldOf(owner: Value, name: string): Type;
  /** What a table holds under a key that is not known. */
  itemsOf(owner: Value): Type;
  /** The tables in which Lua looks for a key that this one lacks. */
  parentsOf(table: Value): Type;
  /** Some uses of one key, as `Program` lists them, under each table that they may be of. */
  byOwner(uses: readonly Index[]): UsesByOwner;
  flowOf(origin: OwnTable | FunctionNode): Flow;
  /** What a function's code does with this parameter whenever it runs. */
  needsOf(parameter: Name): readonly Need[];
}
