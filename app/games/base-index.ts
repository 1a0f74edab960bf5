import type { TypeName } from './script-guide.ts';

export type PlainValue = null | boolean | number | string | PlainValue[] | { [key: string]: PlainValue };

export interface LuaFunction {
  parameters: string[];
  /** Declared with a colon, so it takes `self`. */
  isMethod: boolean;
  /** What its code does with each parameter whenever it runs, `self` included: see `lua-types/needs.ts`. */
  needs?: string[][];
  /** What it returns, where its code shows that. */
  result?: TypeName;
}

export interface LuaModule {
  /** Null for a member that is not known to be a function. */
  members: Record<string, LuaFunction | null>;
  /** Whether `members` is all that it has, but for what it inherits. */
  isClosed: boolean;
  /** The module that it inherits from. */
  parent?: string;
}

/** Facts about a game's own content, read from its `original_assets`. */
export interface BaseIndex {
  /** By kind: the names that the game defines or uses. */
  names: Record<string, string[]>;
  /** The kinds of which `names` has every one. */
  complete: string[];
  /** By kind and id: the fields of the entries that mods build on. */
  entries: Record<string, Record<string, Record<string, PlainValue>>>;
  lua: {
    modules: Record<string, LuaModule>;
    /** Those that the game's scripts assign. */
    globals: string[];
    /** Standard ones that the game takes away. */
    removedGlobals: string[];
  };
}
