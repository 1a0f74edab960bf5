import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { call } from '../api/client.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Diff } from '../ui/Diff.tsx';
import { Notice } from '../ui/Notice.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import type { TextDocument } from './text-document.ts';

async function compare(before: string, after: string): Promise<void> {
  const lines = await call('compare', { before, after });
  await showOverlay((close) => (
    <Dialog title="From the version on disk (−) to yours (+)" size="wide" onClose={close}>
      <Diff lines={lines} />
    </Dialog>
  ));
}

export function ConflictBanner({ document }: { document: TextDocument }): ReactNode {
  const { documents } = useWorkspace();
  const conflict = useStore(document.store, ({ info }) => info.conflict);
  if (!conflict) return null;
  const { theirs } = conflict;
  return (
    <div className="banners column" role="alert">
      <Notice
        severity="warning"
        message={`Another program ${theirs === undefined ? 'deleted' : 'changed'} this file, and you have unsaved edits.`}
        hint="The version that you give up stays in the history."
      >
        {theirs !== undefined && <Button onClick={() => compare(theirs, document.text)}>Compare</Button>}
        <Button onClick={() => documents.settle('discardDraft', document.path)}>
          {theirs === undefined ? 'Discard mine' : 'Use theirs'}
        </Button>
        <Button onClick={() => documents.settle('keepDraft', document.path)}>Keep mine</Button>
      </Notice>
    </div>
  );
}
