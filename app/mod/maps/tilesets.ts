// What the game's editor goes by when it lays a tile: the config of terrains and tilesets.
import type { BaseIndex, PlainValue } from '../../games/base-index.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import { memoizedByAll } from '../../support/memo.ts';
import { listIn, namesIn, recordIn } from '../effective.ts';
import type { GameplayEntry } from '../gameplay-entries.ts';
import { type PlainRecord, plainRecord } from '../plain-value.ts';

export type Picture = [column: number, row: number];

/** That the neighbour so many tiles away has one of these tilesets, in any layer. */
export interface Need {
  across: number;
  down: number;
  anyOf: string[];
}

export interface JoinedPicture {
  picture: Picture;
  needs: Need[];
  /** Of those whose needs are met, the highest are shown. */
  rank: number;
  isDefault: boolean;
}

export interface Tileset {
  pictures: JoinedPicture[];
  /** Pictures that cover several tiles, such as a range of mountains. Their parts lie in the tileset as on the map. */
  groups: Picture[][];
}

export interface Tilesets {
  /** In the order of the config, as a new map lists them. */
  placeable: string[];
  /** By terrain, from the bottom: the tilesets that each layer may have. */
  layers: Map<string, string[][]>;
  tilesets: Map<string, Tileset>;
}

/** The keys of a tileset that say how its pictures join. */
export const JOINING_KEYS = ['primaryConnect', 'secondaryConnect', 'tertiaryConnect', 'tiles', 'tilesGroups'];
const LAYERS = 4;

const pictureIn = (value: PlainValue): Picture => [Number(recordIn(value).x ?? 0), Number(recordIn(value).y ?? 0)];

function tilesetIn({ primaryConnect, secondaryConnect, tertiaryConnect, tiles, tilesGroups }: PlainRecord): Tileset {
  const [primary, secondary, tertiary] = [primaryConnect, secondaryConnect, tertiaryConnect].map(namesIn) as [
    string[],
    string[],
    string[],
  ];
  const pictures = listIn(tiles).map((tile): JoinedPicture => {
    const { adj, default: isDefault } = recordIn(tile);
    const points = typeof adj === 'string' ? (adj.match(/[!#]?[nsew]{1,2}/g) ?? []) : [];
    const needs = points.map((point) => ({
      across: Number(point.includes('e')) - Number(point.includes('w')),
      down: Number(point.includes('s')) - Number(point.includes('n')),
      anyOf: point.startsWith('!') ? secondary : point.startsWith('#') ? tertiary : primary,
    }));
    // Fitted to published maps. Where there are three kinds of neighbour, as on a beach, all count the same.
    const firsts = tertiary.length > 0 ? 0 : needs.filter(({ anyOf }) => anyOf === primary).length;
    return { picture: pictureIn(tile), needs, rank: firsts * 100 + needs.length, isDefault: isDefault === true };
  });
  return { pictures, groups: listIn(tilesGroups).map((group) => listIn(recordIn(group).tiles).map(pictureIn)) };
}

function layersIn({ tilesets }: PlainRecord): string[][] {
  return Array.from({ length: LAYERS }, (_, layer) => {
    const given = recordIn(tilesets)[layer];
    return namesIn(Array.isArray(given) ? given : [given ?? null]);
  });
}

function laidOver(base: Record<string, PlainRecord> = {}, own: readonly GameplayEntry[]): Map<string, PlainRecord> {
  const entries = new Map(Object.entries(base));
  for (const { entry } of own) {
    const id = textOf(field(entry, 'id')) ?? '';
    entries.set(id, { ...entries.get(id), ...plainRecord(entry) });
  }
  return entries;
}

/** The game's, with a mod's entries of `terrains` and `tilesets` laid over them. */
export const tilesetsFrom = memoizedByAll(
  ({ entries }: BaseIndex, ownTerrains: readonly GameplayEntry[], ownTilesets: readonly GameplayEntry[]): Tilesets => {
    const terrains = [...laidOver(entries.terrain, ownTerrains)];
    return {
      placeable: terrains.flatMap(([id, { placeable }]) => (placeable === true ? id : [])),
      layers: new Map(terrains.map(([id, terrain]) => [id, layersIn(terrain)])),
      tilesets: new Map(
        Array.from(laidOver(entries.joining, ownTilesets), ([id, tileset]) => [id, tilesetIn(tileset)]),
      ),
    };
  },
);
