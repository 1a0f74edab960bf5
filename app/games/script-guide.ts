/** A key of `tables`, a module's path or a plain type such as `number`. With `[]` after it, a list of that. */
export type TypeName = string;

export interface GuideEntry {
  description: string;
  /** What a field holds, or a function returns. */
  type?: TypeName;
  /** For a method that no module declares. */
  parameters?: string[];
}

export type GuideEntries = Record<string, GuideEntry>;

/** What we tell a scripter about a game's Lua, beyond the names and parameters in its index. */
export interface ScriptGuide {
  modules: Record<string, GuideEntries>;
  /** By module: the one whose functions it inherits. */
  parents: Record<string, string>;
  /** The fields of the tables that the game hands to scripts. */
  tables: Record<string, GuideEntries>;
  /** What a variable or parameter of such a name usually holds. The first match counts. */
  usualNames: [RegExp, TypeName][];
}

/** The entry of a function, or else of the one that it overrides. */
export function guideEntry(guide: ScriptGuide, module: string, name: string): GuideEntry | undefined {
  const parent = guide.parents[module];
  return guide.modules[module]?.[name] ?? (parent ? guideEntry(guide, parent, name) : undefined);
}
