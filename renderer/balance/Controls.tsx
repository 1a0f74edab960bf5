import './balance.css';
import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { capitalise } from '../../app/pure/wording.ts';
import type { SimulationRequest } from '../../app/workbench/balance/simulations.ts';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { chooseSimulation } from './ChoiceDialog.tsx';

interface ControlsProps {
  request: SimulationRequest;
  label: string;
  /** Whether the results beside it are of the running simulation. */
  isRunning?: boolean;
}

/** Starts a simulation, or shows how far the running one is. Its first button stays, so that it keeps the focus. */
export function Controls({ request, label, isRunning }: ControlsProps): ReactNode {
  const workspace = useWorkspace();
  const { simulator, store } = workspace;
  const simulating = useStore(store, ({ status }) => status?.simulating);
  const progress = isRunning ? simulating : undefined;
  return (
    <>
      <Button
        variant={progress ? undefined : 'primary'}
        icon={progress ? undefined : Scale}
        onClick={() => (progress ? simulator.stop() : simulator.start(request))}
      >
        {progress ? 'Stop' : label}
      </Button>
      {progress ? (
        <span className="simulating row grow">
          <progress aria-label="Simulating" value={progress.done} />
          <span className="muted ellipsis">
            {progress.left && `${capitalise(progress.left)}. `}Now: {progress.doing}
          </span>
        </span>
      ) : (
        <Button onClick={() => chooseSimulation(workspace, request)}>Choose units and maps…</Button>
      )}
      {simulating && !progress && <span className="muted">Another simulation is running. A new one stops it.</span>}
    </>
  );
}
