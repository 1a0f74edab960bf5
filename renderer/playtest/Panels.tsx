import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { Triggers } from '../board/Triggers.tsx';
import { Counts, countsOf } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { Console } from './Console.tsx';
import { Log } from './Log.tsx';
import { TestResults } from './TestResults.tsx';

export function Panels({ pieces }: { pieces: Pieces }): ReactNode {
  const { store } = useWorkspace().playtest;
  const panel = useStore(store, (state) => state.panel);
  const triggers = useStore(store, (state) => (state.panel === 'triggers' ? state.board?.triggers : undefined));
  const report = useStore(store, (state) => state.report);
  const showsLua = useStore(store, (state) => state.showsLua);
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
        {panel === 'log' && (
          <label
            className="row shows-lua"
            title="Each step as a test would write it, with ids and all that it played. Lua counts players from 0."
          >
            <input
              type="checkbox"
              checked={showsLua}
              onChange={({ target }) => store.setState({ showsLua: target.checked })}
            />
            Show Lua
          </label>
        )}
      </div>
      {panel === 'log' && (
        <>
          <Log pieces={pieces} />
          <Console />
        </>
      )}
      {panel === 'triggers' && <Triggers triggers={triggers ?? []} />}
      {panel === 'tests' && <TestResults />}
    </>
  );
}
