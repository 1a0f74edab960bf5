import { effectiveLooks } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import { quote } from '../../pure/wording.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { type EntryPlace, appendEntry, gameplayPath } from '../base-entries.ts';
import type { Changes } from '../changes.ts';

/** A faction without a look of its own starts from the neutral one, which served it. */
function lookOf(faction: string, looks: readonly PlainRecord[]): PlainRecord[] {
  const own = looks.filter((look) => look.faction === faction);
  return own.length > 0
    ? own
    : looks.filter((look) => look.faction === 'neutral').map((look) => ({ ...look, faction }));
}

/** Where the mod has a class's look for one faction, or for each. One of the game's is first copied into the mod. */
export function ownLooks(
  changes: Changes,
  { mod, symbols }: Authoring,
  unit: string,
  faction?: string,
): (EntryPlace & { look: PlainRecord })[] {
  const all = effectiveLooks(mod, symbols, unit);
  const looks = faction === undefined ? all : lookOf(faction, all);
  if (looks.length === 0)
    throw new UserError(`No entry of "units" has the class ${quote(unit)}.`, 'Check the id, or add such an entry.');
  const written = entriesIn(mod, 'units').filter(({ entry }) => textOf(field(entry, 'class')) === unit);
  const ownOf = (look: PlainRecord): (typeof written)[number] | undefined =>
    written.findLast(({ entry }) => textOf(field(entry, 'faction')) === look.faction);
  if (looks.some((look) => all.includes(look) && !ownOf(look)))
    changes.notes.push({
      message: `The mod now overrides the game's look of ${quote(unit)}, without its shouts and emotes for cutscenes.`,
    });
  return looks.map((look) => {
    const [own, file] = [ownOf(look), gameplayPath('overrides/units')];
    return own
      ? { look, file: own.file.path, path: ['units', own.index] }
      : { look, file, path: appendEntry(changes, file, 'units', look) };
  });
}
