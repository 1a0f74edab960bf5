import { groupBy } from '../../../pure/collections.ts';
import type { Tile } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import { NEUTRAL } from '../../board/board.ts';
import type { Setup } from '../../board/setup.ts';
import { allTiles, canStandOn, distance, indexOf, tileOf } from '../../board/tiles.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { Terrain, UnitClass } from '../../playset/entries.ts';
import type { Hints } from './hints.ts';

export type PlacedUnit = NonNullable<Setup['units']>[number];

const GROUND = 'plains';

/** The first holds the centre, and none is empty. */
export function locationsAround(centre: Tile, size: BoardGenerator['size'], random: Random): [Tile[], Tile[]] {
  const tiles = allTiles(size);
  const around = (middle: Tile, radius: number): Tile[] => tiles.filter((tile) => distance(tile, middle) <= radius);
  return [around(centre, 1), around(random.pick(tiles) ?? centre, random.between(0, 1))];
}

/** Draws a plausible board around one unit, the star: each player has a commander and a stronghold. */
export class BoardGenerator {
  readonly size: { width: number; height: number };
  readonly playerCount: number;
  readonly units: PlacedUnit[] = [];
  private readonly centre: Tile;
  private readonly ground: string;
  private readonly biome: string;
  private readonly painted = new Map<number, Tile & { terrain: string }>();
  private readonly terrains: Terrain[];
  private readonly classes: UnitClass[];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly random: Random,
    private readonly hints: Hints,
  ) {
    this.size = { width: random.between(7, 11), height: random.between(6, 9) };
    this.playerCount = random.chance(0.8) ? 2 : random.between(3, 4);
    const along = (side: number): number =>
      random.chance(0.3) ? random.pick([0, side - 1]) : random.between(1, side - 2);
    this.centre = { x: along(this.size.width), y: along(this.size.height) };
    this.terrains = [...catalogue.terrains.values()].filter(({ isPlaceable }) => isPlaceable);
    this.ground = catalogue.terrains.has(GROUND) ? GROUND : (this.terrains[0]?.id ?? GROUND);
    this.biome = (random.chance(0.15) ? random.pick([...catalogue.biomes.keys()]) : undefined) ?? 'grass';
    this.classes = [...catalogue.classes.values()].filter(
      (unitClass) => unitClass.isPlaceable && catalogue.canPlay(unitClass),
    );
  }

  /** Gives the star's tile. */
  populate(star: UnitClass | undefined): Tile {
    const { random } = this;
    const owner =
      star?.hasTurn === false && star.isStructure && random.chance(0.5) ? NEUTRAL : random.chance(0.85) ? 0 : 1;
    this.paintPatches(star);
    if (star) this.place(star, owner, 0);
    for (let player = 0; player < this.playerCount; player++) {
      const commander =
        star?.isCommander && player === owner ? undefined : this.drawClass(({ isCommander }) => isCommander);
      if (commander) this.place(commander, player, random.between(1, 8));
      const stronghold = star?.id === 'hq' && player === owner ? undefined : this.catalogue.classes.get('hq');
      if (stronghold) this.place(stronghold, player, random.between(1, 12));
    }
    const crowd = random.pick([0, 2, 3, 4, 4, 6, 6, 12]);
    for (let count = 0; count < crowd; count++) this.addNeighbour(star, Math.max(owner, 0), crowd);
    return this.centre;
  }

  /** `aiShare` is the chance that the AI plays a side. */
  setup(aiShare: number): Setup {
    const { random, catalogue, hints } = this;
    const gold = (): number =>
      random.pick([
        0,
        random.between(1, 12) * 50,
        2000,
        5000,
        20_000,
        (random.pick(hints.numbers) ?? 500) + random.between(-1, 0),
      ]);
    const byTerrain = groupBy(this.painted.values(), ({ terrain }) => terrain);
    return {
      ...this.size,
      terrain: this.ground === GROUND ? undefined : this.ground,
      biome: this.biome === 'grass' ? undefined : this.biome,
      seed: random.between(1, 999),
      defeat: true,
      fog: random.chance(0.2) || undefined,
      luck: random.chance(0.5) || undefined,
      weather: random.chance(0.2) ? random.pick([...catalogue.weathers.keys()]) : undefined,
      players: Array.from({ length: this.playerCount }, (_, id) => ({
        gold: gold(),
        ...(id > 1 && random.chance(0.5) ? { team: id % 2 } : {}),
        ...(random.chance(aiShare) ? { isHuman: false } : {}),
      })),
      paint: Object.fromEntries(Array.from(byTerrain, ([terrain, tiles]) => [terrain, tiles.map(tileOf)])),
      units: this.units,
    };
  }

  private addNeighbour(star: UnitClass | undefined, owner: number, crowd: number): void {
    const { random } = this;
    const isStructure = random.chance(0.3);
    const hinted = random.chance(0.45) ? this.drawClass(({ id }) => this.hints.classes.includes(id)) : undefined;
    const kin = star?.isPlaceable && !star.isCommander && random.chance(0.1) ? star : undefined;
    const unitClass = [
      kin,
      hinted,
      this.drawClass((other) => other.isStructure === isStructure && !other.isCommander),
    ].find((drawn) => drawn && drawn.id !== 'hq');
    if (!unitClass) return;
    const anyone = random.between(0, this.playerCount - 1);
    const player = random.pick([
      owner,
      owner,
      1 - owner,
      1 - owner,
      anyone,
      ...(unitClass.isStructure ? [NEUTRAL, NEUTRAL] : []),
    ]);
    this.place(unitClass, player, crowd > 8 ? 1 : random.pick([1, 1, 1, 2, 2, 3]));
  }

  /** The mod's own come up more often. */
  private drawClass(isWanted: (unitClass: UnitClass) => boolean): UnitClass | undefined {
    const { config } = this.catalogue.playset;
    return this.random.shuffled(this.classes.filter(isWanted), ({ id }) =>
      config.unitClass.get(id)?.isNew ? 3 : 1,
    )[0];
  }

  private paintPatches(star: UnitClass | undefined): void {
    const { random, hints, catalogue } = this;
    const habitats = this.terrains
      .filter((terrain) => star && canStandOn(this.biome, star, terrain))
      .map(({ id }) => id);
    const own = this.terrains.map(({ id }) => id).filter((id) => catalogue.playset.config.terrain.get(id)?.place);
    if (!habitats.includes(this.ground)) this.paintAround(this.centre, random.between(1, 3), random.pick(habitats));
    if (random.chance(0.3)) this.paintAround(this.centre, 2, random.pick(hints.terrains));
    for (let patches = random.between(0, 4); patches > 0; patches--) {
      const terrain = random.pick(random.pick([hints.terrains, own, habitats, []])) ?? random.pick(this.terrains)?.id;
      const spot = { x: this.centre.x + random.between(-2, 2), y: this.centre.y + random.between(-2, 2) };
      this.paintAround(spot, random.between(0, 1), terrain);
    }
  }

  private paintAround(centre: Tile, radius: number, terrain: string | undefined): void {
    for (const tile of allTiles(this.size))
      if (terrain !== undefined && distance(tile, centre) <= radius)
        this.painted.set(indexOf(this.size, tile), { ...tile, terrain });
  }

  /** On a free tile about so far from the star, which becomes a terrain that the unit can stand on. */
  private place(unitClass: UnitClass, player: number, away: number): void {
    const { random, catalogue } = this;
    const free = allTiles(this.size).filter((tile) => !this.units.some((unit) => distance(unit, tile) === 0));
    const miss = (tile: Tile): number => Math.abs(distance(tile, this.centre) - away);
    const [tile] = random.shuffled(free).sort((a, b) => miss(a) - miss(b));
    const habitats = this.terrains.filter((terrain) => canStandOn(this.biome, unitClass, terrain)).map(({ id }) => id);
    if (!tile || (habitats.length === 0 && away > 0)) return;
    if (!habitats.includes(this.painted.get(indexOf(this.size, tile))?.terrain ?? this.ground))
      this.paintAround(tile, 0, random.pick(habitats));
    const hinted = Math.min((random.pick(this.hints.numbers) ?? 50) + random.between(-1, 1), 100);
    const health =
      player === NEUTRAL ? 100 : random.pick([100, 100, 100, random.between(30, 99), random.between(1, 10), hinted]);
    const fullGroove = catalogue.maxGrooveOf(unitClass);
    this.units.push({
      class: unitClass.id,
      player,
      ...tile,
      ...(health < unitClass.maxHealth && health < 100 ? { health } : {}),
      ...(fullGroove > 0 && random.chance(away === 0 ? 0.95 : 0.5) ? { grooveCharge: fullGroove } : {}),
    });
  }
}
