import type { LuaFunction } from '../formats/lua/outline.ts';

export type PlainValue = null | boolean | number | string | PlainValue[] | { [key: string]: PlainValue };

export interface LuaModule {
  /** Null for a member that is not known to be a function. */
  members: Record<string, LuaFunction | null>;
  /** Whether `members` is all that it has. */
  isClosed: boolean;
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
