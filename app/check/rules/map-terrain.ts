import { entriesIn } from '../../mod/gameplay-entries.ts';
import { keptCells } from '../../mod/maps/kept-tiles.ts';
import { layTiles, picturesFor, stacksOf } from '../../mod/maps/lay-tiles.ts';
import type { GameMap } from '../../mod/maps/model.ts';
import { siteOf, tileName, unitSite, within } from '../../mod/maps/sites.ts';
import { gridOf, spanOfTile } from '../../mod/maps/text/map-text.ts';
import { type Tilesets, tilesetsFrom } from '../../mod/maps/tilesets.ts';
import { groupBy } from '../../pure/collections.ts';
import { tileOfIndex } from '../../pure/tiles.ts';
import { countOf, quote } from '../../pure/wording.ts';
import { type MapConfig, canStop, indexOfTile, mapConfigOf, terrainsByTile } from '../maps/movement.ts';
import { type MapProblem, type Subject, rememberedProblems, wholeMapsOf } from '../maps/subject.ts';
import type { ModRule } from '../rule.ts';

const strandedUnits = rememberedProblems(function* (
  { content: map }: Subject<GameMap>,
  config: MapConfig,
): Generator<MapProblem> {
  const ground = terrainsByTile(map, config);
  for (const unit of map.units) {
    const { movement, isStructure } = config.classes.get(unit.class)?.value ?? {};
    const [terrain, ...others] = ground[indexOfTile(map, unit.at) ?? -1] ?? [];
    if (typeof movement !== 'string' || terrain === undefined) continue;
    if ([terrain, ...others].some((id) => canStop(movement, config.terrains.get(id), map.biome))) continue;
    yield {
      site: within(unitSite(unit), 'at'),
      // Published maps have villages in forests and the like. What never moves is none the worse for it.
      severity: isStructure === true ? 'info' : 'warning',
      message: `The ${quote(unit.class)} is on ${quote(terrain)}, where its movement type, ${quote(movement)}, cannot stand.`,
      hint: 'Unless it is meant to be there, move it or change the terrain.',
    };
  }
});

export const mapCannotStand: ModRule = {
  id: 'map-cannot-stand',
  summary: 'A unit on terrain that its movement type does not allow. For a structure it is a note.',
  check(context) {
    const maps = wholeMapsOf(context.mod);
    const config = maps.length > 0 && mapConfigOf(context);
    return config ? maps.flatMap((subject) => strandedUnits(subject, config)) : [];
  },
};

const blankTiles = rememberedProblems(({ content: map }: Subject<GameMap>, rules: Tilesets): MapProblem[] => {
  const [kept, laid] = [keptCells(map), layTiles(map, rules)];
  const stackAt = stacksOf(laid);
  const blanks = laid.cells.flatMap(({ layers }, index) => {
    const tile = tileOfIndex(map, index);
    const blank = layers.find((layer) => {
      const tileset = rules.tilesets.get(laid.terrains[layer.terrain] ?? '');
      const isNew = !kept[index]?.layers.includes(layer);
      return (
        isNew && tileset && tileset.pictures.length > 0 && picturesFor(tileset, tile.x, tile.y, stackAt).length === 0
      );
    });
    return blank ? { tile, id: laid.terrains[blank.terrain] ?? '' } : [];
  });
  return Array.from(groupBy(blanks, ({ tile, id }) => `${tile.y} ${id}`).values(), ([{ tile, id }, ...others]) => ({
    site: siteOf(map),
    at: spanOfTile(map, tile),
    severity: 'warning',
    message: `No picture of ${quote(id)} suits the neighbours of ${tileName(tile)}${others.length > 0 ? ` and ${countOf(others.length, 'more tile')} of this row` : ''}, so the game would not draw it.`,
    hint: 'Change the tile or those around it. A beach needs both land and sea beside it, and ocean needs sea around it.',
  }));
});

export const mapNoPicture: ModRule = {
  id: 'map-no-picture',
  summary: 'A tile of a text map whose terrain has no picture for such neighbours, such as a beach far from the sea.',
  check({ mod, base, broken }) {
    const texts = wholeMapsOf(mod).filter(({ content }) => gridOf(content));
    if (texts.length === 0 || !mod.game.maps.canPaint || broken.gameplay) return [];
    const rules = tilesetsFrom(base.index, entriesIn(mod, 'terrains'), entriesIn(mod, 'tilesets'));
    return texts.flatMap((subject) => blankTiles(subject, rules));
  },
};
