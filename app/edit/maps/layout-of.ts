import type { GameMap } from '../../mod/maps/model.ts';
import type { Listed, MapLayout } from '../../pure/maps/layout.ts';

function only<Item, Key extends keyof Item>(item: Item, ...keys: Key[]): Pick<Item, Key> {
  return Object.fromEntries(keys.map((key) => [key, item[key]])) as Pick<Item, Key>;
}

function listed<Item, Key extends keyof Item>(items: readonly Item[], ...keys: Key[]): (Pick<Item, Key> & Listed)[] {
  return items.map((item, index) => ({ ...only(item, ...keys), index }));
}

export function layoutOf(map: GameMap): MapLayout {
  return {
    ...only(map, 'width', 'height', 'terrain'),
    settings: {
      ...only(map, 'name', 'description', 'objective', 'category', 'biome', 'fog', 'weatherFrequency', 'music'),
      ...only(map, 'screenFilter', 'sRankTurns', 'canChooseCharacter', 'jointDefeat'),
      // The game's floats are short, and 1.1 would come back as 1.100000023841858.
      incomeMultiplier: Number(map.incomeMultiplier.toPrecision(6)),
    },
    players: listed(map.players, 'commander', 'gold', 'colour', 'team', 'control', 'childOf'),
    units: listed(map.units, 'class', 'player', 'at', 'facing', 'health'),
    locations: listed(map.locations, 'id', 'name', 'colour', 'tiles').map((location) => ({
      ...location,
      tiles: listed(location.tiles, 'x', 'y'),
    })),
    gizmos: listed(map.gizmos, 'type', 'at', 'on'),
    decorations: listed(map.decorations, 'type', 'pixel'),
  };
}
