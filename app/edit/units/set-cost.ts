import { effectiveEntries } from '../../mod/effective.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { called } from '../called.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { setInClass } from './class-lists.ts';

export function planCost(authoring: Authoring, id: string, cost: number): ChangeSet {
  if (!effectiveEntries(authoring.mod, authoring.symbols, 'unitClass').has(id))
    throw new UserError(`There is no unit class ${quote(id)}.`, 'It may have been renamed or deleted.');
  const changes = new Changes(authoring.mod);
  setInClass(changes, authoring, id, 'cost', cost);
  return changes.finish(`Set the cost of ${called(authoring, id)} to ${cost}`);
}
