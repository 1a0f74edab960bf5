import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { queryClient } from '../api/queries.ts';
import { unitOfTab } from '../unit/unit-tab.ts';
import { useMod, useUnsaved, useWorkspace } from './hooks.ts';
import type { Workspace } from './workspace.ts';

/** The files that a tab edits: its own, or those of the forms on a unit's page. */
function filesOf(tab: string, unit: UnitView | undefined): (string | undefined)[] {
  if (!unit) return [tab];
  const { entries, weapons, looks, commander, groove } = unit;
  return [...entries, ...[...weapons, ...looks, commander, groove].map((part) => part?.entry)].map((at) => at?.file);
}

function lastSeen(mod: string, tab: string): UnitView | undefined {
  return queryClient.getQueryData<UnitView>(['unit', { id: unitOfTab(tab), mod }]);
}

export function useIsUnsaved(tab: string, isActive: boolean): boolean {
  const id = unitOfTab(tab);
  // A page in the background is not worked out again for each edit elsewhere.
  const isWanted = lastSeen(useWorkspace().mod, tab) === undefined || isActive;
  const { data } = useMod('unit', { id: id ?? '' }, { enabled: id !== undefined && isWanted });
  return useUnsaved().some((path) => filesOf(tab, data).includes(path));
}

/** The files of an open tab that have unsaved edits. */
export function unsavedIn({ mod, unsaved }: Workspace, tab = ''): string[] {
  const files = filesOf(tab, lastSeen(mod, tab));
  return unsaved.filter((path) => files.includes(path));
}
