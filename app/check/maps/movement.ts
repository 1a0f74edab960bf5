// Where units can go on a map, by the config that the game has once the mod is loaded.
import type { PlainValue } from '../../games/base-index.ts';
import { type EffectiveEntry, effectiveEntries, namesIn, recordIn } from '../../mod/effective.ts';
import type { GameMap } from '../../mod/maps/model.ts';
import { type Tile, isOnBoard } from '../../pure/tiles.ts';
import { memoizedByAll } from '../../support/memo.ts';
import type { CheckContext } from '../context.ts';

type Entries = ReadonlyMap<string, EffectiveEntry>;
export type MapConfig = Record<'classes' | 'terrains' | 'gizmos' | 'weapons', Entries>;

const asOneObject = memoizedByAll(
  (classes: Entries, terrains: Entries, gizmos: Entries, weapons: Entries): MapConfig => ({
    ...{ classes, terrains, gizmos, weapons },
  }),
);

/** One object until its entries change. Undefined if we do not know the game's, or cannot read all of the mod's. */
export function mapConfigOf({ mod, symbols, base, broken }: CheckContext): MapConfig | undefined {
  if (broken.gameplay || !base.knowsAll('terrain') || !mod.game.maps.hasKnownSteps) return undefined;
  return asOneObject(
    effectiveEntries(mod, symbols, 'unitClass'),
    effectiveEntries(mod, symbols, 'terrain'),
    effectiveEntries(mod, symbols, 'gizmo'),
    effectiveEntries(mod, symbols, 'weapon'),
  );
}

/** Text such as "1.2f" counts for the number that it starts with. */
export function amountIn(value: PlainValue | undefined): number {
  return typeof value === 'number' ? value : typeof value === 'string' ? parseFloat(value) || 0 : 0;
}

/** Undefined off the map. */
export function indexOfTile(map: GameMap, tile: Tile): number | undefined {
  return isOnBoard(map, tile) ? tile.y * map.width + tile.x : undefined;
}

/** For each tile, its terrain and then those that a gizmo can turn it into, as a drawbridge does. */
export function terrainsByTile(map: GameMap, { gizmos }: MapConfig): string[][] {
  const tiles = map.terrain.map((id) => [id]);
  for (const { type, at } of map.gizmos) {
    const { onState, offState } = gizmos.get(type)?.value ?? {};
    tiles[indexOfTile(map, at) ?? -1]?.push(
      ...namesIn([onState, offState].map((state) => recordIn(state).terrainOverride ?? null)),
    );
  }
  return tiles;
}

/** A terrain that we do not know allows everything. */
export function canEnter(movement: string, terrain: EffectiveEntry | undefined, biome: string): boolean {
  if (!terrain) return true;
  const { movementCost, biomeMovementCosts } = terrain.value;
  return amountIn(recordIn(recordIn(biomeMovementCosts)[biome] ?? movementCost)[movement]) > 0;
}

export function canStop(movement: string, terrain: EffectiveEntry | undefined, biome: string): boolean {
  return canEnter(movement, terrain, biome) && !namesIn(terrain?.value.cantStop).includes(movement);
}
