/**
 * A module's path, a key of `tables`, `meanings` or `callbacks`, or one of Lua's types. With `[]` after it, a list of
 * that; with `?`, that or nil. A function that gives several results has them with commas between.
 */
export type TypeName = string;

/** What a constructor such as `Verb:new` returns: a new table that inherits from its owner. */
export const INSTANCE = 'instance';
/** The key of the entry that stands for every other key of a table. */
export const ANY_KEY = '*';

export interface GuideEntry {
  description: string;
  /** What a field holds, or a function returns. */
  type?: TypeName;
  /** For a function that no module declares. */
  parameters?: string[];
  /** For a field or a result: what it is in place of nil. */
  none?: string;
}

export type GuideEntries = Record<string, GuideEntry>;

/** A number or a text that stands for something, such as a player. */
export interface Meaning {
  is: 'number' | 'string';
  /** All that it can be. */
  values?: readonly (string | number)[];
  /** The kind of thing in config that it names. */
  names?: string;
}

/** What we know of a game's Lua, beyond what its index says. */
export interface ScriptGuide {
  modules: Record<string, GuideEntries>;
  /** The fields of the tables that the game hands to scripts. Under a module's path, those that it gains in play. */
  tables: Record<string, GuideEntries>;
  /** The tables that are known to have no other fields. */
  wholeTables: string[];
  meanings: Record<string, Meaning>;
  /** The functions that a mod hands to the game. */
  callbacks: GuideEntries;
  /** What the game's functions take, by `function.parameter` or by the parameter alone. */
  parameters: Record<string, TypeName | undefined>;
  /** What a variable of such a name usually holds: for the editor's suggestions, and never for a finding. */
  usualNames: [RegExp, TypeName][];
}

export const EMPTY_GUIDE: ScriptGuide = {
  modules: {},
  tables: {},
  wholeTables: [],
  meanings: {},
  callbacks: {},
  parameters: {},
  usualNames: [],
};
