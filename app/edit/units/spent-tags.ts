import { Balance } from '../../mod/balance.ts';
import { OWN_DAMAGE_TAG } from '../../mod/damage.ts';
import { namesIn, recordIn } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import { plainRecord } from '../../mod/plain-value.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import type { Authoring } from '../authoring.ts';
import type { Changes } from '../changes.ts';
import type { Entry } from './belongings.ts';
import { removeFromClass } from './class-lists.ts';
import { ownTagOf } from './recruiting.ts';

/**
 * Takes from other classes the damage tags that only a deleted unit's weapons went by. Gives the entries of
 * `modifyingUnitClasses` that did nothing but add tags for that unit.
 */
export function removeSpentTags(
  changes: Changes,
  authoring: Authoring,
  unit: string,
  doomed: readonly Entry[],
): Entry[] {
  const balance = new Balance(authoring.mod, authoring.symbols);
  const gone = doomed.filter(({ section }) => section === 'weapons').map(({ span }) => textOf(field(span, 'id')));
  const spent = balance
    .tags()
    .filter(
      ({ tag, recruiters, transports }) =>
        tag.startsWith(OWN_DAMAGE_TAG) && recruiters.length + transports.length === 0,
    )
    .filter(({ weapons }) => weapons.length > 0 && weapons.every((weapon) => gone.includes(weapon)))
    .map(({ tag }) => tag);
  for (const { id, value } of balance.classes.filter((other) => other.id !== unit))
    for (const tag of namesIn(value.tags).toReversed())
      if (spent.includes(tag)) removeFromClass(changes, authoring, id, 'tags', tag);

  const section = 'modifyingUnitClasses';
  return entriesIn(authoring.mod, section).flatMap(({ file, entry, index }) => {
    const { id, add, ...rest } = plainRecord(entry);
    const { tags, recruitTags, ...more } = recordIn(add);
    const added = [tags, recruitTags].flatMap(namesIn);
    const isSpent = added.length > 0 && added.every((tag) => spent.includes(tag) || tag === ownTagOf(unit));
    return isSpent && id !== unit && Object.keys({ ...rest, ...more }).length === 0
      ? { file, section, index, span: entry }
      : [];
  });
}
