import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import type { TextDocument } from './text-document.ts';

export function Encoding({ document }: { document: TextDocument }): ReactNode {
  const { documents } = useWorkspace();
  const { encoding, lineEnding } = useStore(document.store, ({ info }) => info);
  const label = `${encoding.name.toUpperCase()}${encoding.bom ? ' with BOM' : ''} · ${lineEnding}`;
  if (encoding.name === 'utf-8' && !encoding.bom) return <span className="muted">{label}</span>;
  const convert = { title: 'Save as plain UTF-8', run: () => documents.settle('saveAsUtf8', document.path) };
  return (
    <Button variant="quiet" aria-haspopup="menu" onClick={({ currentTarget }) => showMenu(currentTarget, [convert])}>
      {label}
    </Button>
  );
}
