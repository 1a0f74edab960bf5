import { type EffectiveEntry, effectiveEntries, recruitersOf } from '../../mod/effective.ts';
import { namedOf } from '../../mod/known-names.ts';
import type { Mod } from '../../mod/mod.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { arenas } from '../../play/playset/arenas.ts';
import { mapsOf } from '../../play/playset/map-list.ts';
import type { Named } from '../../pure/names.ts';

/** A unit class. */
export interface Judgeable extends Named {
  cost: number;
}

/** What a simulation can be asked about. The mod's own come first. Listing it runs nothing. */
export interface SimulationChoices {
  units: Judgeable[];
  commanders: Judgeable[];
  maps: string[];
  arenas: string[];
}

export function simulationChoices(mod: Mod, symbols: Symbols): SimulationChoices {
  const classes = [...effectiveEntries(mod, symbols, 'unitClass').values()].filter(({ isRemoved }) => !isRemoved);
  const name = ({ id }: EffectiveEntry): string => namedOf(mod, symbols, 'unitClass', id).name;
  const listed = (entries: EffectiveEntry[]): Judgeable[] =>
    entries
      .toSorted((a, b) => Number(!b.original) - Number(!a.original) || name(a).localeCompare(name(b), 'en'))
      .map((unit) => ({ id: unit.id, name: name(unit), cost: Number(unit.value.cost) || 0 }));
  return {
    units: listed(classes.filter((unit) => recruitersOf(unit, classes).length > 0)),
    commanders: listed(classes.filter(({ value }) => value.isCommander === true && value.isHidden !== true)),
    maps: mapsOf(mod).map(({ name }) => name),
    arenas: arenas().map(({ name }) => name),
  };
}
