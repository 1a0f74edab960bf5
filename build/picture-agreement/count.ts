import { tilesetsOf } from '../../app/mod/maps/convert.ts';
import { NO_PICTURE, type StackAt, layTiles, picturesFor, stacksOf } from '../../app/mod/maps/lay-tiles.ts';
import { mapSourcesOf } from '../../app/mod/maps/mod-maps.ts';
import { type GameMap, mapsWithin } from '../../app/mod/maps/model.ts';
import type { Tilesets } from '../../app/mod/maps/tilesets.ts';
import type { Mod } from '../../app/mod/mod.ts';

/** Of one layer of a tile whose picture depends on its neighbours: whether the editor's is among the variants that we choose from. */
export interface Agreement {
  /** When we know what lies under each tile, as for an exported map. */
  withLayers: boolean;
  /** When we have one mark for each tile, as for a map that is typed. */
  fromGrid: boolean;
}

function agreementIn(map: GameMap, rules: Tilesets): Agreement[] {
  const { ground, width } = map;
  if (!ground) return [];
  const [theirs, ours] = [stacksOf(ground), stacksOf(layTiles({ ...map, ground: undefined }, rules))];
  return ground.cells.flatMap(({ layers }, index) =>
    layers.flatMap(({ terrain, picture = [0, 0] }) => {
      const [x, y, id = ''] = [index % width, Math.floor(index / width), ground.terrains[terrain]];
      const tileset = rules.tilesets.get(id);
      if (!tileset?.pictures.some(({ needs }) => needs.length > 0)) return [];
      const agrees = (stackAt: StackAt): boolean => {
        const variants = picturesFor(tileset, x, y, stackAt);
        return (
          stackAt(x, y).includes(id) &&
          (variants.length > 0 ? variants : [NO_PICTURE]).some((own) => String(own) === String(picture))
        );
      };
      return { withLayers: agrees(theirs), fromGrid: agrees(ours) };
    }),
  );
}

export async function agreementOf(mod: Mod): Promise<Agreement[]> {
  const rules = await tilesetsOf(mod.game, mod);
  return mapSourcesOf(mod).flatMap(({ content }) => mapsWithin(content).flatMap((map) => agreementIn(map, rules)));
}

export function shareOf(all: readonly Agreement[], key: keyof Agreement): number {
  return all.filter((one) => one[key]).length / all.length;
}
