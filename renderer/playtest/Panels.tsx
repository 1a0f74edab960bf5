import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Triggers } from '../board/Triggers.tsx';
import { Counts, countsOf } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { Console } from './Console.tsx';
import { Log } from './Log.tsx';
import { TestResults } from './TestResults.tsx';

export function Panels(): ReactNode {
  const { store } = useWorkspace().playtest;
  const { panel, board, report } = useStore(store);
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Panel"
          options={{ log: 'Log', triggers: 'Triggers', tests: 'Tests' }}
          value={panel}
          onChange={(chosen) => store.setState({ panel: chosen })}
        />
        <Counts counts={countsOf(report?.findings ?? [])} />
      </div>
      {panel === 'log' && (
        <>
          <Log />
          <Console />
        </>
      )}
      {panel === 'triggers' && <Triggers triggers={board?.triggers ?? []} />}
      {panel === 'tests' && <TestResults />}
    </>
  );
}
