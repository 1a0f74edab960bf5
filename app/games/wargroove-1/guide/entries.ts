import type { GuideEntries, GuideEntry, TypeName } from '../../script-guide.ts';

export const WAITS = "It waits, so it works only in a verb's execute or preExecute, or in a trigger's action.";
export const NEEDS_UPDATE = 'The change counts only after Wargroove.updateUnit.';
export const GAME_CALLS = 'The game calls this; a mod seldom needs to.';

/** A description, alone or after a type. */
type Written = string | [TypeName, string] | GuideEntry;

export function entries(written: Record<string, Written>): GuideEntries {
  const entryOf = (entry: Written): GuideEntry => {
    if (typeof entry === 'string') return { description: entry };
    return Array.isArray(entry) ? { type: entry[0], description: entry[1] } : entry;
  };
  return Object.fromEntries(Object.entries(written).map(([name, entry]) => [name, entryOf(entry)]));
}
