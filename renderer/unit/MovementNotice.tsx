import type { ReactNode } from 'react';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';

export function MovementNotice({ unit: { id, mismatch } }: { unit: UnitView }): ReactNode {
  const { changes } = useWorkspace();
  const names = usePlayerNames();
  if (!mismatch) return null;
  return (
    <div className="movement-notice stack">
      <Notice
        severity="warning"
        message={`It moves by “${mismatch.movement}”, but still has tags of the ${names.unit(mismatch.treatedAs).name}.`}
        hint="Tags, not movement, decide how hard it is hit, where it is recruited and what carries it."
      />
      <div className="row">
        {mismatch.models.map((model) => (
          <Button key={model} onClick={() => changes.apply({ type: 'treatLike', id, model })}>
            Treat it like the {names.unit(model).name}
          </Button>
        ))}
      </div>
    </div>
  );
}
