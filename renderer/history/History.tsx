import { History as HistoryIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../api/client.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Empty, Pending } from '../ui/Notice.tsx';
import { Tree } from '../ui/Tree.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { ChangePreview } from './ChangePreview.tsx';

async function showPastChange({ mod, changes }: Workspace, id: string): Promise<void> {
  const preview = await call('pastChange', { mod, id });
  await showOverlay((close) => (
    <Dialog
      title={preview.title}
      size="wide"
      onClose={close}
      submit={{ label: 'Undo this change', run: () => changes.revert(id).then(() => close()) }}
    >
      <ChangePreview
        preview={preview}
        actionsFor={({ path, change, movedFrom }) =>
          change !== 'created' && (
            <Button onClick={() => changes.apply({ type: 'restore', id, path: movedFrom ?? path }).finally(close)}>
              Restore as it was before
            </Button>
          )
        }
      />
    </Dialog>
  ));
}

export function History(): ReactNode {
  const workspace = useWorkspace();
  const { data: entries, error } = useMod('history', {});
  if (!entries) return <Pending error={error} />;
  if (entries.length === 0)
    return (
      <Empty
        icon={HistoryIcon}
        title="No changes yet"
        hint="Whatever is saved over, renamed or deleted here can be brought back for at least 30 days."
      />
    );
  const days = Map.groupBy(entries, ({ time }) => new Date(time).toLocaleDateString(undefined, { dateStyle: 'long' }));
  const nodes = Array.from(days, ([day, changes]) => ({
    id: day,
    label: day,
    isHeading: true,
    startsOpen: true,
    children: changes.map(({ id, title, time }) => ({
      id,
      label: title,
      tooltip: title,
      end: <span className="muted">{new Date(time).toLocaleTimeString(undefined, { timeStyle: 'short' })}</span>,
      open: () => showPastChange(workspace, id),
    })),
  }));
  return <Tree label="History" nodes={nodes} />;
}
