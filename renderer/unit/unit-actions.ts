import type { EntryInfo } from '../../app/workbench/overview.ts';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { showAddDialog } from '../authoring/AddDialog.tsx';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { newMatch, step } from '../playtest/lua.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import type { Workspace } from '../workspace/workspace.ts';
import { unitTab } from './unit-tab.ts';

export function duplicateUnit(workspace: Workspace, id: string, commander?: string): Promise<void> {
  return showAddDialog(workspace, commander === undefined ? 'unit' : 'commander', { from: commander ?? id });
}

export async function deleteUnit(workspace: Workspace, id: string): Promise<void> {
  if (await confirmChange(workspace, `Delete ${id}`, 'Delete', { type: 'deleteUnit', id }))
    workspace.tabs.close(unitTab(id));
}

/** Beside a friend and an enemy, so that its verbs have targets. In some mods a player without a stronghold loses at once. */
export function tryUnit({ playtest }: Workspace, { id, ground = 'plains' }: UnitView): Promise<void> {
  const home = ground === 'plains' ? [] : [2, 3, 4].flatMap((y) => [2, 3].map((x) => step('paint', ground, x, y)));
  const units = [0, 1].map((player) => ({ class: 'hq', player, x: 9 * player, y: 6 * player }));
  return playtest.start([
    newMatch({ width: 10, height: 7, players: [{ gold: 1000 }, { gold: 1000 }], units }),
    ...home,
    step('spawn', id, 0, 3, 3),
    step('spawn', 'soldier', 0, 4, 2, { health: 50 }),
    step('spawn', 'soldier', 1, 4, 4),
  ]);
}

export function unitMenu(workspace: Workspace, entry: EntryInfo, id: string): MenuItem[] {
  const commander = entry.section === 'commanders' ? entry.label : undefined;
  return [
    { title: 'Show in Its File', run: () => workspace.show(entry) },
    { title: 'Duplicate…', run: () => duplicateUnit(workspace, id, commander) },
    { title: 'Delete…', keys: 'Delete', run: () => deleteUnit(workspace, id) },
  ];
}
