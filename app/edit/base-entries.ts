import { KINDS, type Kind } from '../mod/symbols/kinds.ts';
import type { Authoring } from './authoring.ts';
import { type ChangeSet, Changes } from './changes.ts';
import { appendEntry, gameplayPath, ownEntry } from './own-entries.ts';

export { type EntryPlace, appendEntry, asYaml, gameplayPath, ownEntry } from './own-entries.ts';
export { planDamage } from './units/set-damage.ts';

export function planOverride(authoring: Authoring, kind: Kind, id: string): ChangeSet {
  const changes = new Changes(authoring.mod);
  ownEntry(changes, authoring, kind, id);
  return changes.finish(`Override the ${KINDS[kind].noun} ${id}`);
}

/** Starts a change of a unit class, with its cost as it is for a first field. */
export function planModify({ mod, symbols }: Authoring, id: string): ChangeSet {
  const changes = new Changes(mod);
  const cost = symbols.base.entry('unitClass', id)?.cost ?? 0;
  appendEntry(changes, gameplayPath('unit_changes'), 'modifyingUnitClasses', { id, replace: { cost } });
  return changes.finish(`Modify the unit class ${id}`);
}
