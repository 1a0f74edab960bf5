import { effectiveEntries } from '../../mod/effective.ts';
import { allNamed } from '../../mod/known-names.ts';
import { tilesetsOf } from '../../mod/maps/convert.ts';
import { PLAYER_COLOURS, newMapPlayer } from '../../mod/maps/fields/board.ts';
import { LARGEST_SIDE, MOST_PLAYERS } from '../../mod/maps/model.ts';
import type { Mod } from '../../mod/mod.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { uniqueBy } from '../../pure/collections.ts';
import type { LayoutPlayer } from '../../pure/maps/layout.ts';
import { type Named, nameFromId } from '../../pure/names.ts';

/** What the map editor offers, of the game and of the mod. */
export interface MapChoices extends Record<'biome' | 'weatherFrequency' | 'music' | 'screenFilter', Named[]> {
  /** The ids of the terrain that the game's editor offers too. */
  placeable: string[];
  /** The ids of the unit classes that the game keeps out of its lists, such as the effect of a groove. */
  unlisted: string[];
  commanders: (Named & { unitClass: string })[];
  colours: Named[];
  /** The usual player for each seat that a map can have. */
  seats: LayoutPlayer[];
  largestSide: number;
}

const NO_TRACK = [
  { id: 'no_change', name: "Each commander's own" },
  { id: 'none', name: 'No music' },
];

export async function mapChoicesOf(mod: Mod, symbols: Symbols): Promise<MapChoices> {
  const commanders = effectiveEntries(mod, symbols, 'commander');
  return {
    placeable: (await tilesetsOf(mod.game, mod)).placeable,
    unlisted: [...effectiveEntries(mod, symbols, 'unitClass').values()].flatMap(({ id, value }) =>
      value.appearsInLists === false ? id : [],
    ),
    commanders: allNamed(mod, symbols, 'commander').flatMap((named) => {
      // The index that we ship has only the ids of the game's commanders.
      const unitClass = commanders.get(named.id)?.value.unitClassId ?? `commander_${named.id}`;
      return typeof unitClass === 'string' && symbols.exists('unitClass', unitClass) ? { ...named, unitClass } : [];
    }),
    colours: [...PLAYER_COLOURS, 'black'].map((id) => ({ id, name: nameFromId(id) })),
    seats: Array.from({ length: MOST_PLAYERS }, (_, seat) => newMapPlayer(seat)),
    largestSide: LARGEST_SIDE,
    biome: allNamed(mod, symbols, 'biome').filter(({ id }) => id !== 'undefined'),
    weatherFrequency: allNamed(mod, symbols, 'weatherFrequency'),
    music: uniqueBy([...NO_TRACK, ...allNamed(mod, symbols, 'music')], ({ id }) => id),
    screenFilter: allNamed(mod, symbols, 'screenFilter'),
  };
}
