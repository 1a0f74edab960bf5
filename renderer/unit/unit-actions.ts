import type { EntryInfo } from '../../app/workbench/overview.ts';
import { call } from '../api/client.ts';
import { showAddDialog } from '../authoring/AddDialog.tsx';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { labelOf } from '../text.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import { PlayerNames } from '../workspace/player-names.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { unitTab } from './unit-tab.ts';

export function duplicateUnit(workspace: Workspace, id: string, commander?: string): Promise<void> {
  return showAddDialog(workspace, commander === undefined ? 'unit' : 'commander', { from: commander ?? id });
}

export async function deleteUnit(workspace: Workspace, id: string): Promise<void> {
  const unit = new PlayerNames(await call('titles', { mod: workspace.mod })).unit(id);
  if (await confirmChange(workspace, `Delete ${labelOf(unit)}`, 'Delete', { type: 'deleteUnit', id }, 'files'))
    workspace.tabs.close(unitTab(id));
}

export function unitMenu(workspace: Workspace, entry: EntryInfo, id: string): MenuItem[] {
  const commander = entry.section === 'commanders' ? entry.label : undefined;
  return [
    { title: 'Show in Its File', run: () => workspace.show(entry) },
    { title: 'Duplicate…', run: () => duplicateUnit(workspace, id, commander) },
    { title: 'Delete…', keys: 'Delete', run: () => deleteUnit(workspace, id) },
  ];
}
