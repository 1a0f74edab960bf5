import type { Kind } from '../../app/mod/symbols/kinds.ts';
import { countOf } from '../../app/pure/wording.ts';
import { call } from '../api/client.ts';
import { excerptNodes } from '../search/Search.tsx';
import { labelOf } from '../text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import type { MenuItem } from '../ui/Menu.tsx';
import { Tree, type TreeNode } from '../ui/Tree.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import { PlayerNames } from '../workspace/player-names.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { askForChange } from './ChangeDialog.tsx';
import { idFrom } from './id-from.ts';

export interface ModSymbol {
  kind: Kind;
  name: string;
}

function whereNameIsChanged(kind: Kind | 'mod'): string {
  if (kind === 'mod') return "The name that players see is changed in the mod's manifest.";
  return kind === 'unitClass' || kind === 'commander'
    ? "The name that players see is changed under “Names” on the unit's page."
    : 'Names that players see are changed in the String table.';
}

export function renameSymbol(
  workspace: Workspace,
  { kind, name: from }: { kind: Kind | 'mod'; name: string },
): Promise<unknown> {
  return askForChange(workspace, {
    title: `Rename ${from}`,
    action: 'Rename',
    label: 'New id',
    initial: from,
    hint: `The id is what the mod's files call it. It changes in config, strings, scripts and file names; uncertain matches only if you tick them. ${whereNameIsChanged(kind)}`,
    offerFor: (text) => (/[^\w./:-]/.test(text) ? idFrom(text) : undefined),
    requestFor: (to) => ({ type: 'rename', kind, from, to }),
  });
}

export async function showUsages(workspace: Workspace, symbol: ModSymbol): Promise<void> {
  const { certain, possible, maps } = await call('usages', { mod: workspace.mod, ...symbol });
  const names = new PlayerNames(maps.length > 0 ? await call('titles', { mod: workspace.mod }) : undefined);
  await showOverlay((close) => {
    const branch = (label: string, count: number, children: TreeNode[]): TreeNode[] => {
      const own = (node: TreeNode): TreeNode => ({
        ...node,
        id: `${label} ${node.id}`,
        children: node.children?.map(own),
      });
      return count > 0
        ? [{ id: label, label, detail: String(count), isHeading: true, startsOpen: true, children: children.map(own) }]
        : [];
    };
    const nodes = [
      ...branch('Defined or used', certain.length, excerptNodes(workspace, certain, close)),
      ...branch('May mean it', possible.length, excerptNodes(workspace, possible, close)),
      ...branch(
        'Maps',
        maps.length,
        maps.map((path) => ({ id: path, label: labelOf(names.file(path)) })),
      ),
    ];
    return (
      <Dialog title={`${countOf(certain.length, 'usage')} of ${symbol.name}`} size="wide" onClose={close}>
        {nodes.length > 0 ? (
          <Tree label="Usages" className="usages" nodes={nodes} />
        ) : (
          <p className="muted">No config, script or map names it.</p>
        )}
      </Dialog>
    );
  });
}

export function symbolMenu(workspace: Workspace, symbol: ModSymbol): MenuItem[] {
  return [
    { title: 'Find Usages', run: () => showUsages(workspace, symbol) },
    { title: 'Rename…', keys: 'F2', run: () => renameSymbol(workspace, symbol) },
  ];
}
