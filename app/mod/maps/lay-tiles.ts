// Works out the layers and pictures of tiles, as the game's editor does when someone paints.
import { neighboursOf } from '../../pure/maps/layout.ts';
import { type Tile, tileOfIndex } from '../../pure/tiles.ts';
import { cellAt } from './ground.ts';
import { keptCells, originsOf } from './kept-tiles.ts';
import type { Cell, GameMap, Ground, Layer } from './model.ts';
import type { Picture, Tileset, Tilesets } from './tilesets.ts';

/** A tile's tilesets, from the bottom. */
type Stack = (string | undefined)[];
export type StackAt = (x: number, y: number) => Stack;

const OFF_THE_MAP: Stack = ['undefined'];
const AROUND = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((down) => [across, down] as const));
/** What the editor stores where no picture suits, and for scattered things such as trees. */
export const NO_PICTURE: Picture = [-1, -1];
const LARGEST_SEED = 65_533;

/** Looks random, and is the same in each pack. */
function chanceAt(x: number, y: number): number {
  const mixed = Math.imul(Math.imul(x + 1, 0x9e3779b1) ^ (y + 1), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 12;
}

/** The variants that suit a tile's neighbours. There may be none, as for a beach far from any sea. */
export function picturesFor({ pictures, groups }: Tileset, x: number, y: number, stackAt: StackAt): Picture[] {
  if (pictures.length === 0) return groups.filter(({ length }) => length === 1).flat();
  const met = pictures.filter(({ needs }) =>
    needs.every(({ across, down, anyOf }) =>
      stackAt(x + across, y + down).some((id) => id !== undefined && anyOf.includes(id)),
    ),
  );
  const best = Math.max(...met.map(({ rank }) => rank));
  const chosen =
    met.length > 0 ? met.filter(({ rank }) => rank === best) : pictures.filter(({ isDefault }) => isDefault);
  return chosen.map(({ picture }) => picture);
}

export function stacksOf(ground: Ground): StackAt {
  return (x, y) => cellAt(ground, x, y)?.layers.map(({ terrain }) => ground.terrains[terrain]) ?? OFF_THE_MAP;
}

/**
 * For a layer that a terrain has a choice in, what each of its tiles gets.
 * A bridge stands on what lies beside it, or beside the nearest part of it that has anything there.
 */
function choicesFor(id: string, options: string[], map: GameMap, { layers }: Tilesets): Map<number, string> {
  const { terrain } = map;
  const chosen = new Map<number, string>();
  for (const index of terrain.flatMap((other, at) => (other === id ? at : []))) {
    const found = neighboursOf(map, index).flatMap(
      (other) =>
        layers
          .get(terrain[other] ?? '')
          ?.filter(({ length }) => length === 1)
          .flat() ?? [],
    );
    const count = (option: string): number => found.filter((other) => other === option).length;
    const [best = ''] = options.toSorted((a, b) => count(b) - count(a));
    if (count(best) > 0) chosen.set(index, best);
  }
  // The loop also meets the tiles that it adds, nearest first.
  for (const [index, option] of chosen)
    for (const other of neighboursOf(map, index))
      if (terrain[other] === id && !chosen.has(other)) chosen.set(other, option);
  return chosen;
}

/** Gives the stack that a tile is laid with. */
function newStacksFor(map: GameMap, rules: Tilesets): (index: number) => Stack {
  const layersOf = new Map(
    Array.from(new Set(map.terrain), (id) => [
      id,
      (rules.layers.get(id) ?? []).map((options) => ({
        usual: options[0],
        chosen: options.length > 1 ? choicesFor(id, options, map, rules) : undefined,
      })),
    ]),
  );
  return (index) => {
    const id = map.terrain[index] ?? '';
    const stack = layersOf.get(id)?.map(({ usual, chosen }) => chosen?.get(index) ?? usual) ?? [];
    // A tile counts as its topmost layer, so that must be the terrain itself.
    const top = stack.findLastIndex((tileset) => tileset !== undefined);
    return top < 0 ? ['plains', id, undefined, undefined] : stack.with(top, id);
  };
}

const isScattered = (tileset?: Tileset): boolean => tileset?.pictures.length === 0 && tileset.groups.length === 0;
const isSamePicture = (a: Picture, b: Picture = [0, 0]): boolean => a[0] === b[0] && a[1] === b[1];

/** Keeps the editor's tiles where they still hold, and lays the others. */
export function layTiles(map: GameMap, rules: Tilesets): Ground {
  const { width, height, ground = { terrains: rules.placeable, width, cells: [] } } = map;
  const [kept, origins] = [keptCells(map), originsOf(map)];
  if (width === ground.width && kept.length === ground.cells.length && kept.every(Boolean)) return ground;

  const [before, newStack] = [stacksOf(ground), newStacksFor(map, rules)];
  const stacks = origins.map((origin, index) => (origin ? before(origin.x, origin.y) : newStack(index)));
  const stackAt: StackAt = (x, y) =>
    (x >= 0 && x < width && y < height ? stacks[y * width + x] : undefined) ?? OFF_THE_MAP;
  const terrains = [
    ...ground.terrains,
    ...new Set(stacks.flat().flatMap((id) => (id === undefined || ground.terrains.includes(id) ? [] : id))),
  ];

  const stillSuits = (picture: Picture = [0, 0], tileset: Tileset, { x, y }: Tile, origin: Tile): boolean => {
    const isUnchanged = (across: number, down: number): boolean =>
      before(origin.x + across, origin.y + down).join() === stackAt(x + across, y + down).join();
    const group = tileset.groups.find((parts) => parts.some((part) => isSamePicture(part, picture)));
    if (group) return group.every(([column, row]) => isUnchanged(column - picture[0], row - picture[1]));
    return (
      tileset.pictures.length === 0 ||
      AROUND.every(([across, down]) => isUnchanged(across, down)) ||
      picturesFor(tileset, x, y, stackAt).some((other) => isSamePicture(other, picture))
    );
  };

  const cells = stacks.map((stack, index): Cell => {
    const [{ x, y }, old, origin] = [tileOfIndex(map, index), kept[index], origins[index]];
    const layers = stack.map((id, level): Layer => {
      const [tileset, layer] = [rules.tilesets.get(id ?? ''), old?.layers[level]];
      if (layer && origin && (!tileset || stillSuits(layer.picture, tileset, { x, y }, origin))) return layer;
      const terrain = id === undefined ? -1 : terrains.indexOf(id);
      const variants = tileset ? picturesFor(tileset, x, y, stackAt) : [];
      const picture = tileset && (variants[chanceAt(x, y) % variants.length] ?? NO_PICTURE);
      return picture && !isSamePicture(picture) ? { terrain, picture } : { terrain };
    });
    if (old) return layers.every((layer, level) => layer === old.layers[level]) ? old : { layers, seed: old.seed };
    return stack.some((id) => isScattered(rules.tilesets.get(id ?? '')))
      ? { layers, seed: 1 + (chanceAt(y, x) % LARGEST_SEED) }
      : { layers };
  });
  return { terrains, width, cells };
}
