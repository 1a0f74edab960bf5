// How near the players of a map can get to each other. Where it is in doubt, it lets a unit through.
import { type EffectiveEntry, namesIn, recruitersOf } from '../../mod/effective.ts';
import { type GameMap, NEUTRAL } from '../../mod/maps/model.ts';
import { groupBy } from '../../pure/collections.ts';
import { neighboursOf } from '../../pure/maps/layout.ts';
import { memoized } from '../../support/memo.ts';
import { type MapConfig, amountIn, canEnter, indexOfTile, terrainsByTile } from './movement.ts';

/** All that a player can come to have, and where. Tiles are counted row by row. */
export interface Reach {
  classes: Set<EffectiveEntry>;
  tiles: Set<number>;
  /** That of its furthest weapon. */
  range: number;
}

/** By the class that recruits them. */
const recruitsIn = memoized((classes: MapConfig['classes']) =>
  groupBy(
    [...classes.values()]
      .filter(({ isRemoved }) => !isRemoved)
      .flatMap((recruit) => recruitersOf(recruit, classes.values()).map((recruiter) => ({ recruiter, recruit }))),
    ({ recruiter }) => recruiter,
  ),
);

/** With its units, those that it can recruit or carry, and the neutral structures that it can get to. */
export function reachOf(map: GameMap, seat: number, config: MapConfig): Reach {
  const ground = terrainsByTile(map, config);
  const banned = map.players[seat]?.bannedRecruits ?? [];
  const classes = new Set<EffectiveEntry>();
  const tiles = new Set<number>();
  /** By movement type, since all classes with one type go the same ways. */
  const areas = new Map<string, Set<number>>();
  const movementOf = ({ value }: EffectiveEntry): string | undefined =>
    typeof value.movement === 'string' && amountIn(value.moveRange) > 0 ? value.movement : undefined;
  const allows = (movement: string, tile: number): boolean =>
    ground[tile]?.some((id) => canEnter(movement, config.terrains.get(id), map.biome)) ?? true;

  const spread = (movement: string, starts: readonly number[]): void => {
    const area = areas.get(movement) ?? new Set();
    areas.set(movement, area);
    const fresh = new Set(starts.filter((tile) => !area.has(tile)));
    for (const tile of fresh) {
      area.add(tile);
      tiles.add(tile);
      for (const next of neighboursOf(map, tile)) if (!area.has(next) && allows(movement, next)) fresh.add(next);
    }
  };
  const putBeside = (unitClass: EffectiveEntry, others: Iterable<number>): void => {
    const movement = movementOf(unitClass);
    if (movement === undefined) return;
    const beside = [...others].flatMap((tile) => neighboursOf(map, tile)).filter((tile) => allows(movement, tile));
    if (beside.length > 0) classes.add(unitClass);
    spread(movement, beside);
  };

  const waiting = new Set(map.units.filter(({ player }) => player === seat || player === NEUTRAL));
  const sizeNow = (): number => [classes, ...areas.values()].reduce((sum, { size }) => sum + size, -waiting.size);
  let before: number;
  do {
    before = sizeNow();
    for (const unit of waiting) {
      const [tile, unitClass] = [indexOfTile(map, unit.at), config.classes.get(unit.class)];
      if (tile === undefined || !unitClass) continue;
      const isWon = unitClass.value.isStructure === true && neighboursOf(map, tile).some((next) => tiles.has(next));
      if (unit.player !== seat && !isWon) continue;
      waiting.delete(unit);
      classes.add(unitClass);
      tiles.add(tile);
      const movement = movementOf(unitClass);
      if (movement !== undefined) spread(movement, [tile]);
      for (const { recruit } of recruitsIn(config.classes).get(unit.class) ?? [])
        if (!banned.includes(recruit.id) && !unit.bannedRecruits.includes(recruit.id))
          putBeside(recruit, movement === undefined ? [tile] : (areas.get(movement) ?? []));
    }
    for (const transport of classes) {
      const carried = namesIn(transport.value.transportTags);
      const passengers = [...classes].filter(({ value }) => namesIn(value.tags).some((tag) => carried.includes(tag)));
      for (const [, [passenger]] of groupBy(passengers, movementOf))
        putBeside(passenger, areas.get(movementOf(transport) ?? '') ?? []);
    }
  } while (sizeNow() > before);

  const weapons = [...classes].flatMap(({ value }) => namesIn(value.weapons));
  return {
    classes,
    tiles,
    range: Math.max(1, ...weapons.map((id) => amountIn(config.weapons.get(id)?.value.rangeMax))),
  };
}

/** How many tiles apart two players stay, as a shot flies. It is 1 for neighbours. */
export function gapBetween(map: GameMap, { tiles: from }: Reach, { tiles: to }: Reach): number {
  const distances = new Map(Array.from(from, (tile) => [tile, 0]));
  for (const [tile, distance] of distances) {
    if (to.has(tile)) return distance;
    for (const next of neighboursOf(map, tile)) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return Infinity;
}
