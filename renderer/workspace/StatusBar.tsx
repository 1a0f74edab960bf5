import { LoaderCircle, Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { setPreferences, useApi } from '../api/queries.ts';
import { runCommand } from '../commands/registry.ts';
import { Counts, countsOf } from '../ui/Notice.tsx';
import { useCheckState, useFindings, useWorkspace } from './hooks.ts';
import { describeBuild } from './packing.tsx';

export function StatusBar(): ReactNode {
  const { store, simulator } = useWorkspace();
  const { status, showsProblems } = useStore(store);
  const counts = countsOf(useFindings());
  const checkState = useCheckState();
  const packOnSave = useApi('preferences', {}).data?.packOnSave ?? false;
  const build = status?.build && describeBuild(status.build);
  return (
    <footer className="status-bar row">
      <button className="row" aria-expanded={showsProblems} onClick={() => runCommand('problems')}>
        Problems
        <Counts counts={counts} withZeros={checkState === 'done'} />
        {checkState === 'checking' && <LoaderCircle className="spin" role="img" aria-label="checking" />}
      </button>
      <span className="grow row" role="status" title={build?.hint}>
        <span className={`ellipsis ${build?.severity ?? ''}`}>{build?.message}</span>
      </span>
      {status?.simulating && (
        <button className="row" onClick={() => simulator.show()}>
          <LoaderCircle className="spin" />
          Simulating: {Math.floor(status.simulating.done * 100)}%
        </button>
      )}
      <button
        className="row"
        aria-pressed={packOnSave}
        title="Packs and installs whenever a file is saved, here or in another program"
        onClick={() => void setPreferences({ packOnSave: !packOnSave })}
      >
        <Repeat className={packOnSave ? 'good' : undefined} />
        Pack on save: {packOnSave ? 'on' : 'off'}
      </button>
    </footer>
  );
}
