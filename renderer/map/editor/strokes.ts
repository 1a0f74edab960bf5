// From what the hand does to the edits of the map, on all its sides.
import { uniqueBy } from '../../../app/pure/collections.ts';
import type { MapEdit } from '../../../app/pure/maps/edits.ts';
import { FACINGS, type LayoutUnit, type MapLayout, isAmong, tileKey, unitOn } from '../../../app/pure/maps/layout.ts';
import { areaAround, lineBetween, rectangleBetween } from '../../../app/pure/maps/shapes.ts';
import type { Mirror } from '../../../app/pure/maps/symmetry.ts';
import { type Tile, isSameTile } from '../../../app/pure/tiles.ts';
import type { Hand, Stroke } from './tools.ts';

/** What the eraser leaves. */
export const BARE_GROUND = 'plains';
/** More are a slip of the hand, and take long to write. */
const MOST_UNITS_A_STROKE = 400;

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

/** What a stroke does, and why it does less than was asked. */
export interface StrokeOutcome {
  edits: MapEdit[];
  reason?: string;
}

const refused = (reason: string): StrokeOutcome => ({ edits: [], reason });
const taken = ({ x, y }: Tile): string => `A unit stands on ${x}, ${y} already.`;

function moving({ path }: Stroke, { tool, unitClass, owner }: Hand, scene: Scene): StrokeOutcome {
  const [from] = path;
  const to = path.at(-1) ?? from;
  const unit = unitOn(scene.layout, from);
  if (!unit) return { edits: [] };
  if (isSameTile(from, to)) {
    const wouldPlace = tool === 'brush' && path.length === 1 && (unit.class !== unitClass || unit.player !== owner);
    return wouldPlace ? refused(`${taken(from)} To put another there, remove it first.`) : { edits: [] };
  }
  const [starts, goals] = [scene.mirror.imagesOf(from), scene.mirror.imagesOf(to)];
  const moves = twinsOf(unit, scene).map(({ at }) => ({
    from: at,
    to: goals[starts.findIndex((start) => isSameTile(start, at))] ?? at,
  }));
  if (moves.some((move) => isSameTile(move.from, to))) return refused(`${taken(to)} It is this one's twin.`);
  const blocked = moves.find((move) => unitOn(scene.layout, move.to));
  if (blocked)
    return refused(taken(blocked.to) + (isSameTile(blocked.to, to) ? '' : " This one's twin would go there."));
  if (uniqueBy(moves, (move) => tileKey(move.to)).length < moves.length)
    return refused('The unit and its twin would land on one tile. Switch the symmetry off to move it alone.');
  return { edits: [{ type: 'moveUnits', moves }] };
}

function commandersOf(seat: number, { layout, mirror }: Scene): LayoutUnit[] {
  return layout.units.filter((unit) => unit.player === seat && mirror.isCommander(unit));
}

/** A player's first commander on the board is the one that they play as. */
function takingCommand(unit: LayoutUnit, scene: Scene): MapEdit[] {
  const { layout, mirror } = scene;
  const [player, commander] = [layout.players[unit.player], mirror.commanderOf(unit)];
  if (!player || commander === undefined || mirror.classOf(player.commander) === unit.class) return [];
  return commandersOf(unit.player, scene).length > 0
    ? []
    : [{ type: 'changePlayer', seat: unit.player, changes: { commander } }];
}

/** The player's only commander on the board changes too. Of several, those that were the player's own do. */
export function changeOfCommander(seat: number, commander: string, scene: Scene): MapEdit[] {
  const [from, to] = [scene.layout.players[seat]?.commander ?? '', commander].map((id) => scene.mirror.classOf(id));
  const standing = commandersOf(seat, scene).filter((unit, _, all) => all.length === 1 || unit.class === from);
  return [
    { type: 'changePlayer', seat, changes: { commander } },
    ...standing.flatMap(({ at }): MapEdit[] => (to ? [{ type: 'changeUnit', at, changes: { class: to } }] : [])),
  ];
}

/** On free tiles only. A new unit faces the middle of the map, and a stroke places one commander at the most. */
function placing(tiles: Tile[], { unitClass, owner }: Hand, scene: Scene): StrokeOutcome {
  const { layout, mirror } = scene;
  const newAt = (at: Tile): LayoutUnit => ({
    ...{ class: unitClass, player: owner, at, health: 100 },
    facing: 2 * at.x >= layout.width ? FACINGS.left : FACINGS.right,
  });
  const isTaken = isAmong(layout.units.map(({ at }) => at));
  const own = uniqueBy(tiles, tileKey)
    .filter((at) => !isTaken(at))
    .map(newAt);
  if (own.length === 0) return refused('Units are placed only on free tiles.');
  const wanted = own
    .filter((unit, index) => index === own.length - 1 || !mirror.isCommander(unit))
    .flatMap((unit) => mirror.units(unit));
  const units = wanted.filter(({ at }) => !isTaken(at));
  const count = new Set(units.map(({ at }) => tileKey(at))).size;
  if (count > MOST_UNITS_A_STROKE)
    return refused(`That would be ${count} units. One stroke places at most ${MOST_UNITS_A_STROKE}.`);
  const blocked = wanted.find(({ at }) => isTaken(at));
  return {
    edits: units.flatMap((unit): MapEdit[] => [{ type: 'placeUnit', unit }, ...takingCommand(unit, scene)]),
    reason: blocked && `${taken(blocked.at)} So that side gets no copy.`,
  };
}

export function outcomeOfStroke(stroke: Stroke, hand: Hand, scene: Scene): StrokeOutcome {
  const { erases, shape, path } = stroke;
  if (shape === 'move') return moving(stroke, hand, scene);
  const own = tilesOfStroke(stroke, scene.layout);
  const tiles = scene.mirror.tiles(own);
  switch (hand.layer) {
    case 'terrain': {
      const terrain = erases ? BARE_GROUND : hand.terrain;
      if (shape === 'area') return { edits: [{ type: 'fill', tiles: scene.mirror.tiles(path.slice(-1)), terrain }] };
      return { edits: [{ type: 'paint', tiles, terrain }] };
    }
    case 'units':
      return erases ? { edits: [{ type: 'removeUnits', tiles }] } : placing(own, hand, scene);
    case 'locations':
      return {
        edits:
          hand.location === undefined ? [] : [{ type: 'markLocation', id: hand.location, tiles, isInside: !erases }],
      };
  }
}
