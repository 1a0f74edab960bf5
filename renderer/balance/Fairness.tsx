import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { DISCLAIMER } from '../../app/pure/simulation-wording.ts';
import { listOf } from '../../app/pure/wording.ts';
import type { SimulationView } from '../../app/workbench/balance/simulation-view.ts';
import { Empty, Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { Controls } from './Controls.tsx';
import { RunResults } from './RunResults.tsx';

const HOW =
  "The computer plays many matches against itself, to find what a unit should cost and whether a commander or a map gives an edge. This saves your edits and runs the mod's scripts.";

function RunChoice({ run: { id, runs } }: { run: SimulationView }): ReactNode {
  const { simulator } = useWorkspace();
  const names = usePlayerNames();
  const titleOf = ({ units, commanders, maps }: SimulationView['request']): string => {
    const judged = [...(units ?? []), ...(commanders ?? [])].map((unit) => names.unit(unit).name);
    const [what, where] = [listOf(judged, { most: 2 }), maps ? listOf(maps, { most: 2 }) : 'the arenas'];
    return !units && !commanders ? `The mod, on ${where}` : what ? `${what}, on ${where}` : where;
  };
  return (
    <select
      className="run-choice"
      aria-label="Simulation"
      value={id}
      onChange={({ target }) => simulator.store.setState({ run: Number(target.value) })}
    >
      {runs.map((run) => (
        <option key={run.id} value={run.id}>
          {run.id}. {titleOf(run.request)}
        </option>
      ))}
    </select>
  );
}

/** "Is it fair?" in the Balance view. */
export function Fairness(): ReactNode {
  const id = useStore(useWorkspace().simulator.store, ({ run }) => run);
  const { data: run, error, isPending } = useMod('simulation', { id }, { keepPrevious: true });
  if (isPending || error) return <Pending error={error} />;
  return (
    <>
      <div className="toolbar wrapping">
        <Controls request={run?.request ?? {}} label={run ? 'Simulate again' : 'Simulate'} isRunning={run?.isRunning} />
        {run && <RunChoice run={run} />}
      </div>
      {run ? (
        <section className="fairness stack grow scroll padded" aria-label="Results" tabIndex={0}>
          <RunResults run={run} />
        </section>
      ) : (
        <Empty icon={Scale} title="Is it fair?" hint={HOW}>
          <p>{DISCLAIMER}</p>
        </Empty>
      )}
    </>
  );
}

/** The same on the page of a unit or a commander. */
export function UnitFairness({ id }: { id: string }): ReactNode {
  const choices = useMod('simulationChoices', {}).data;
  const run = useMod('simulation', { unit: id }).data;
  if (!choices) return null;
  const kind = (['units', 'commanders'] as const).find((key) => choices[key].some((unit) => unit.id === id));
  if (!kind) return <p className="muted">No building recruits it, so it has no price to judge.</p>;
  return (
    <div className="fairness stack">
      <div className="row wrapping">
        <Controls
          request={{ [kind]: [id], maps: run?.request.maps }}
          label={run ? 'Simulate again' : 'Find out'}
          isRunning={run?.isRunning}
        />
      </div>
      {run && <RunResults run={run} unit={id} />}
    </div>
  );
}
