import type { ReactNode } from 'react';
import { looseSpelling } from '../../app/pure/trigger-words.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';

export interface ChosenMap {
  /** Empty for an empty board. */
  name: string;
  /** The campaign's flags that the user has switched, by name or number. */
  flags: Record<string, boolean>;
}

interface MapChoiceProps {
  pieces: Pieces;
  chosen: ChosenMap;
  onChange: (chosen: ChosenMap) => void;
}

const optionsOf = (names: readonly string[]): ReactNode =>
  names.map((name) => (
    <option key={name} value={name}>
      {name}
    </option>
  ));

/** One of the mod's maps or an arena, and how its campaign's flags stand. */
export function MapChoice({ pieces: { maps, campaigns, arenas }, chosen, onChange }: MapChoiceProps): ReactNode {
  const campaignOf = (map: string): Pieces['campaigns'][number] | undefined =>
    campaigns.find((own) => own.maps.includes(map));
  const arena = arenas.find(({ name }) => name === chosen.name);
  const flags = campaignOf(chosen.name)?.flags ?? [];
  const choose = (name: string): void =>
    onChange({ name, flags: campaignOf(name) === campaignOf(chosen.name) ? chosen.flags : {} });
  return (
    <>
      <label className="labelled">
        Map
        <select value={chosen.name} onChange={({ target }) => choose(target.value)}>
          <option value="">An empty board</option>
          {optionsOf(maps.filter((name) => !campaignOf(name)))}
          {campaigns.map((campaign, index) => (
            <optgroup key={index} label={campaign.name || 'Untitled campaign'}>
              {optionsOf(campaign.maps)}
            </optgroup>
          ))}
          <optgroup label="Groovebench's arenas">{optionsOf(arenas.map(({ name }) => name))}</optgroup>
        </select>
      </label>
      {arena && <p className="muted">{arena.description}</p>}
      {flags.length > 0 && (
        <div className="column" role="group" aria-label="The campaign's flags">
          <p className="muted prose">
            The campaign's flags. Earlier maps switch these, and this one may depend on them.
          </p>
          {flags.map(({ id, name, value }) => {
            const isNamed =
              /\D/.test(name) &&
              flags.filter((other) => looseSpelling(other.name) === looseSpelling(name)).length === 1;
            const key = isNamed ? name : String(id);
            return (
              <label key={id} className="row">
                <input
                  type="checkbox"
                  checked={chosen.flags[key] ?? value}
                  onChange={({ target }) => onChange({ ...chosen, flags: { ...chosen.flags, [key]: target.checked } })}
                />
                {isNamed ? name : `${name} (number ${id})`}
              </label>
            );
          })}
        </div>
      )}
    </>
  );
}
