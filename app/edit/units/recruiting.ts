import { type EffectiveEntry, effectiveEntries, namesIn, recruitersOf } from '../../mod/effective.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { called } from '../called.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { addToClass, removeFromClass, setInClass } from './class-lists.ts';

export const ownTagOf = (unit: string): string => `recruit.${unit}`;

/** Takes a unit's own tag from the buildings that were given it. */
export function stopRecruiting(changes: Changes, authoring: Authoring, unit: string): void {
  const own = ownTagOf(unit);
  for (const { id, value } of effectiveEntries(authoring.mod, authoring.symbols, 'unitClass').values())
    if (id !== unit && namesIn(value.recruitTags).includes(own))
      removeFromClass(changes, authoring, id, 'recruitTags', own);
}

/**
 * Has just these classes recruit a unit, and changes that for no other. A building recruits by tags, so the unit gets
 * a tag of its own for those that lack it, and loses a shared one that an unwanted building goes by.
 */
export function planRecruiters(authoring: Authoring, id: string, wanted: readonly string[]): ChangeSet {
  const classes = effectiveEntries(authoring.mod, authoring.symbols, 'unitClass');
  const unit = classes.get(id);
  if (!unit || wanted.some((name) => !classes.has(name)))
    throw new UserError(`${quote(id)} or one of its recruiters is no unit class.`, 'Check the ids.');
  const changes = new Changes(authoring.mod);
  const places = listOf(wanted.map((building) => called(authoring, building)));
  const title = `Recruit ${called(authoring, id)} ${wanted.length > 0 ? `at ${places}` : 'nowhere'}`;
  if ((unit.value.isRecruitable !== false) !== wanted.length > 0)
    setInClass(changes, authoring, id, 'isRecruitable', wanted.length > 0);
  if (wanted.length === 0) return changes.finish(title);

  const [own, tags] = [ownTagOf(id), namesIn(unit.value.tags)];
  const links = ({ value }: EffectiveEntry): string[] => namesIn(value.recruitTags).filter((tag) => tags.includes(tag));
  const present = recruitersOf({ ...unit, value: { ...unit.value, isRecruitable: true } }, classes.values());
  const unwanted = present.filter((name) => !wanted.includes(name)).flatMap((name) => classes.get(name) ?? []);
  for (const building of unwanted)
    if (links(building).includes(own)) removeFromClass(changes, authoring, building.id, 'recruitTags', own);
  const lost = [...new Set(unwanted.flatMap(links))].filter((tag) => tag !== own);
  for (const tag of lost.toSorted((a, b) => tags.indexOf(b) - tags.indexOf(a))) {
    removeFromClass(changes, authoring, id, 'tags', tag);
    changes.notes.push({
      message: `It loses the tag ${quote(tag)}, which transports, weapons and weather may go by too.`,
    });
  }
  const unlinked = wanted
    .flatMap((name) => classes.get(name) ?? [])
    .filter((building) => links(building).every((tag) => lost.includes(tag)));
  if (unlinked.length > 0 && !tags.includes(own)) addToClass(changes, authoring, id, 'tags', own);
  for (const building of unlinked) addToClass(changes, authoring, building.id, 'recruitTags', own);
  return changes.finish(title);
}
