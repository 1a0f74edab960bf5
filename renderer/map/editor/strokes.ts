// From what the hand does to the edits of the map, on all its sides.
import type { MapEdit } from '../../../app/pure/maps/edits.ts';
import { FACINGS, type LayoutUnit, type MapLayout, unitOn } from '../../../app/pure/maps/layout.ts';
import { areaAround, lineBetween, rectangleBetween } from '../../../app/pure/maps/shapes.ts';
import type { Mirror } from '../../../app/pure/maps/symmetry.ts';
import { type Tile, isSameTile } from '../../../app/pure/tiles.ts';
import type { Hand, Stroke } from './tools.ts';

/** What the eraser leaves. */
export const BARE_GROUND = 'plains';

export interface Scene {
  layout: MapLayout;
  mirror: Mirror;
}

export function tilesOfStroke({ shape, path }: Pick<Stroke, 'shape' | 'path'>, layout: MapLayout): Tile[] {
  const [first] = path;
  const last = path.at(-1) ?? first;
  if (shape === 'rectangle') return rectangleBetween(first, last);
  if (shape === 'area') return areaAround(layout, last);
  return path.flatMap((tile, index) => lineBetween(path[index - 1] ?? tile, tile));
}

/** The unit, and those that stand for it on the other sides. */
export function twinsOf(unit: LayoutUnit, { layout, mirror }: Scene): LayoutUnit[] {
  return mirror.units(unit).flatMap((wanted) => {
    const found = unitOn(layout, wanted.at);
    return found && mirror.isSameKind(found, wanted) ? found : [];
  });
}

export function changeOfUnit(
  unit: LayoutUnit,
  changes: Partial<Pick<LayoutUnit, 'player' | 'health' | 'facing'>>,
  scene: Scene,
): MapEdit[] {
  const twins = twinsOf(unit, scene);
  return scene.mirror
    .units({ ...unit, ...changes })
    .filter(({ at }) => twins.some((twin) => isSameTile(twin.at, at)))
    .map((wanted) => ({
      type: 'changeUnit',
      at: wanted.at,
      changes: Object.fromEntries(Object.entries(wanted).filter(([key]) => key in changes)),
    }));
}

export function turning({ facing }: LayoutUnit): Pick<LayoutUnit, 'facing'> {
  return { facing: facing === FACINGS.left ? FACINGS.right : FACINGS.left };
}

function moving({ path }: Stroke, scene: Scene): MapEdit[] {
  const [from] = path;
  const to = path.at(-1) ?? from;
  const unit = unitOn(scene.layout, from);
  if (!unit || isSameTile(from, to)) return [];
  const [starts, goals] = [scene.mirror.imagesOf(from), scene.mirror.imagesOf(to)];
  const moves = twinsOf(unit, scene).map(({ at }) => ({
    from: at,
    to: goals[starts.findIndex((start) => isSameTile(start, at))] ?? at,
  }));
  return [{ type: 'moveUnits', moves }];
}

/** On free tiles only. A new unit faces the middle of the map, and a stroke places one commander at the most. */
function placing(tiles: Tile[], { unitClass, owner }: Hand, { layout, mirror }: Scene): MapEdit[] {
  const newAt = (at: Tile): LayoutUnit => ({
    ...{ class: unitClass, player: owner, at, health: 100 },
    facing: 2 * at.x >= layout.width ? FACINGS.left : FACINGS.right,
  });
  const units = tiles.map(newAt).filter(({ at }) => !unitOn(layout, at));
  return units
    .filter((unit, index) => index === units.length - 1 || !mirror.isCommander(unit))
    .flatMap((unit) => mirror.units(unit))
    .filter(({ at }) => !unitOn(layout, at))
    .map((unit) => ({ type: 'placeUnit', unit }));
}

export function editsOfStroke(stroke: Stroke, hand: Hand, scene: Scene): MapEdit[] {
  const { erases, shape, path } = stroke;
  if (shape === 'move') return moving(stroke, scene);
  const own = tilesOfStroke(stroke, scene.layout);
  const tiles = scene.mirror.tiles(own);
  switch (hand.layer) {
    case 'terrain': {
      const terrain = erases ? BARE_GROUND : hand.terrain;
      if (shape === 'area') return [{ type: 'fill', tiles: scene.mirror.tiles(path.slice(-1)), terrain }];
      return [{ type: 'paint', tiles, terrain }];
    }
    case 'units':
      return erases ? [{ type: 'removeUnits', tiles }] : placing(own, hand, scene);
    case 'locations':
      return hand.location === undefined ? [] : [{ type: 'markLocation', id: hand.location, tiles, isInside: !erases }];
  }
}
