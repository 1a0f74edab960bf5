import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';

/** What was typed and never got into the mod. The mod may have changed since, so it is previewed first. */
export function LeftText(): ReactNode {
  const workspace = useWorkspace();
  const { typing } = workspace;
  return Object.entries(useStore(typing.store)).map(([field, typed]) => {
    if (typed?.state !== 'left' || !typed.request) return null;
    const { label, text, request } = typed;
    const apply = async (): Promise<void> => {
      if (await confirmChange(workspace, label, 'Apply', request)) typing.drop(field);
    };
    return (
      <Notice key={field} severity="warning" message={`What you typed for ${label} is not in the mod yet:`} hint={text}>
        <Button onClick={apply}>Apply…</Button>
        <Button onClick={() => typing.drop(field)}>Discard</Button>
      </Notice>
    );
  });
}
