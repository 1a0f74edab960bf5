import { type ReactNode, useState } from 'react';
import type { Named } from '../../app/pure/names.ts';
import type { SimulationChoices } from '../../app/workbench/balance/simulation-choices.ts';
import type { SimulationRequest } from '../../app/workbench/balance/simulations.ts';
import { call } from '../api/client.ts';
import { toldApart } from '../text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import type { Workspace } from '../workspace/workspace.ts';

const SCOPES = { mod: 'What the mod adds or changes', chosen: 'Units that I choose', maps: 'Only maps' };

function scopeOf({ units, commanders }: SimulationRequest): keyof typeof SCOPES {
  if (!units && !commanders) return 'mod';
  return units?.length || commanders?.length ? 'chosen' : 'maps';
}

interface TicksProps {
  title: string;
  hint?: string;
  options: Named[];
  ticked: string[];
  onChange: (ticked: string[]) => void;
}

function Ticks({ title, hint, options, ticked, onChange }: TicksProps): ReactNode {
  return (
    <fieldset className="ticks">
      <legend>
        <strong>{title}</strong> <span className="muted">{hint}</span>
      </legend>
      {toldApart(options).map(({ id, name }) => (
        <label key={id} className="row" title={id}>
          <input
            type="checkbox"
            checked={ticked.includes(id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))
            }
          />
          <span className="ellipsis">{name}</span>
        </label>
      ))}
    </fieldset>
  );
}

interface ChoiceDialogProps {
  choices: SimulationChoices;
  first: SimulationRequest;
  start: (request: SimulationRequest) => Promise<void>;
  close: () => void;
}

function ChoiceDialog({ choices, first, start, close }: ChoiceDialogProps): ReactNode {
  const allMaps = [...new Set([...choices.maps, ...choices.arenas])].map((name) => ({ id: name, name }));
  // What was chosen the last time may be gone, and could then not be unticked.
  const among = (options: Named[], ids: string[] = []): string[] =>
    ids.filter((id) => options.some((option) => option.id === id));
  const [scope, setScope] = useState(scopeOf(first));
  const [units, setUnits] = useState(among(choices.units, first.units));
  const [commanders, setCommanders] = useState(among(choices.commanders, first.commanders));
  const [maps, setMaps] = useState(among(allMaps, first.maps));
  const judged = { mod: {}, chosen: { units, commanders }, maps: { units: [], commanders: [] } }[scope];
  const lacksChoice = { mod: false, chosen: units.length + commanders.length === 0, maps: maps.length === 0 }[scope];
  const run = async (): Promise<void> => {
    await start({ ...judged, maps: maps.length > 0 ? maps : undefined });
    close();
  };
  return (
    <Dialog
      title="What to simulate"
      size="wide"
      onClose={close}
      submit={{ label: 'Simulate', disabled: lacksChoice, run }}
    >
      <Segmented label="Judge" options={SCOPES} value={scope} onChange={setScope} />
      {scope === 'chosen' && (
        <>
          <Ticks title="Units" options={choices.units} ticked={units} onChange={setUnits} />
          <Ticks title="Commanders" options={choices.commanders} ticked={commanders} onChange={setCommanders} />
        </>
      )}
      <Ticks
        title="Maps"
        hint={
          scope === 'maps'
            ? 'Tick those to judge.'
            : 'Leave them all unticked to play on the arenas, which are even maps that come with Groovebench.'
        }
        options={allMaps}
        ticked={maps}
        onChange={setMaps}
      />
    </Dialog>
  );
}

export async function chooseSimulation({ mod, simulator }: Workspace, first: SimulationRequest): Promise<void> {
  const choices = await call('simulationChoices', { mod });
  await showOverlay((close) => (
    <ChoiceDialog {...{ choices, first, close }} start={(request) => simulator.start(request)} />
  ));
}
