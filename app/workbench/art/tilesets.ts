import type { Rect } from '../../formats/image/geometry.ts';
import { listIn, namesIn, recordIn } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import type { Mod } from '../../mod/mod.ts';
import { type PlainRecord, plainRecord } from '../../mod/plain-value.ts';
import type { Sprite } from '../../mod/sprites/sprite.ts';
import { groupBy, uniqueBy } from '../../pure/collections.ts';

export interface TilesetView {
  id: string;
  /** The name of its sprites, which tells one biome's from another's. */
  spriteBase: string;
  /** The tilesets that it joins with, by the mark before a direction in `adj`. */
  joins: Record<'' | '!' | '#', string[]>;
  tiles: { adj: string[]; isDefault: boolean; frame: number; area: Rect }[];
}

/** Each use that a tileset of the mod makes of this sprite's tiles. */
export function tilesetsOf(mod: Mod, { frames, canvas, source }: Sprite): TilesetView[] {
  const byName = new Map(frames.map((frame) => [frame.names[0], frame]));
  const written = entriesIn(mod, 'tilesets').map(({ entry }) => plainRecord(entry));
  const views = [...groupBy(written, ({ id }) => namesIn([id ?? null]).join())].flatMap(([id, parts]) => {
    const tileset = parts.reduce<PlainRecord>((all, part) => ({ ...all, ...part }), {});
    const joins = {
      '': namesIn(tileset.primaryConnect),
      '!': namesIn(tileset.secondaryConnect),
      '#': namesIn(tileset.tertiaryConnect),
    };
    const bases = parts.flatMap(({ biomes }) =>
      namesIn(listIn(biomes).map((biome) => recordIn(biome).spriteBase ?? null)),
    );
    return bases.map((spriteBase): TilesetView => {
      const tiles = listIn(tileset.tiles)
        .map(recordIn)
        .flatMap((tile) => {
          const drawn = byName.get([spriteBase, ...namesIn([tile.x ?? 0, tile.y ?? 0])].join('_'));
          if (!drawn) return [];
          const { x, y, width, height } = source.settings.grid ? drawn.cutout : { x: 0, y: 0, ...canvas };
          const adj =
            namesIn([tile.adj ?? null])
              .join()
              .match(/\S+/g) ?? [];
          return { adj, isDefault: tile.default === true, frame: drawn.frame, area: { x, y, width, height } };
        });
      return { id, spriteBase, joins, tiles };
    });
  });
  return uniqueBy(
    views.filter(({ tiles }) => tiles.length > 0),
    ({ id, spriteBase }) => `${id} ${spriteBase}`,
  );
}
