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
      const applied =
        request.type === 'setDamage'
          ? typing.askAboutDamage?.(request)
          : confirmChange(workspace, label, 'Apply', request);
      if (await applied) typing.drop(field);
    };
    return (
      <Notice
        key={field}
        severity="warning"
        message={`What you typed for ${label} is not in the mod yet:`}
        hint={request.type === 'setDamage' ? `${text}%. It touches other units, so you have a choice to make.` : text}
      >
        <Button onClick={apply}>Apply…</Button>
        <Button onClick={() => typing.drop(field)}>Discard</Button>
      </Notice>
    );
  });
}
