// Painting all sides of a map at once, and finding where they differ.
import { uniqueBy } from '../collections.ts';
import { type Tile, tileOfIndex } from '../tiles.ts';
import { FACINGS, type LayoutUnit, type MapLayout, terrainOn, tileKey, unitOn } from './layout.ts';

interface Transform {
  /** `last` is the bottom right tile. */
  tile: (tile: Tile, last: Tile) => Tile;
  /** Whose side that is, until the map itself tells. */
  seat: (seat: number, players: number) => number;
}

const partner = (seat: number): number => seat ^ 1;
const across = ({ x, y }: Tile, last: Tile): Tile => ({ x: last.x - x, y });
const down = ({ x, y }: Tile, last: Tile): Tile => ({ x, y: last.y - y });
const opposite = (tile: Tile, last: Tile): Tile => across(down(tile, last), last);
const clockwise = ({ x, y }: Tile, last: Tile): Tile => ({ x: last.x - y, y: x });
const turned = (turns: number, tile: Transform['tile']): Transform => ({
  tile,
  seat: (seat, players) => (players < 4 ? seat ^ (turns % 2) : seat - (seat % 4) + ((seat + turns) % 4)),
});

const TRANSFORMS = {
  none: [],
  leftRight: [{ tile: across, seat: partner }],
  topBottom: [{ tile: down, seat: partner }],
  both: [
    { tile: across, seat: partner },
    { tile: down, seat: (seat, players) => (players < 4 ? seat : seat ^ 2) },
    { tile: opposite, seat: (seat, players) => seat ^ (players < 4 ? 1 : 3) },
  ],
  halfTurn: [{ tile: opposite, seat: partner }],
  quarterTurns: [
    turned(1, clockwise),
    turned(2, opposite),
    turned(3, (tile, last) => opposite(clockwise(tile, last), last)),
  ],
} satisfies Record<string, Transform[]>;

export type Symmetry = keyof typeof TRANSFORMS;

export function suits(symmetry: Symmetry, { width, height }: MapLayout): boolean {
  return symmetry !== 'quarterTurns' || width === height;
}

/** The sides of one map under one symmetry. */
export class Mirror {
  /** The one that was asked for, if the map's shape allows it. */
  readonly symmetry: Symmetry;
  private readonly transforms: Transform[];
  private readonly last: Tile;
  private readonly commanders: ReadonlySet<string>;
  /** Strongholds and commanders, which tell whose side is whose. */
  private readonly homes: LayoutUnit[];

  constructor(
    private readonly map: MapLayout,
    symmetry: Symmetry,
    /** The unit class of each commander. */
    private readonly classes: ReadonlyMap<string, string>,
  ) {
    this.symmetry = suits(symmetry, map) ? symmetry : 'none';
    this.transforms = TRANSFORMS[this.symmetry];
    this.last = { x: map.width - 1, y: map.height - 1 };
    this.commanders = new Set(classes.values());
    this.homes = map.units.filter((unit) => unit.player >= 0 && (unit.class === 'hq' || this.isCommander(unit)));
  }

  /** The tile first, and always one for each side. */
  imagesOf(tile: Tile): Tile[] {
    return [tile, ...this.transforms.map((transform) => transform.tile(tile, this.last))];
  }

  tiles(tiles: readonly Tile[]): Tile[] {
    return uniqueBy(
      tiles.flatMap((tile) => this.imagesOf(tile)),
      tileKey,
    );
  }

  /** The unit first, and then what each other side should have. */
  units(unit: LayoutUnit): LayoutUnit[] {
    return uniqueBy([unit, ...this.counterparts(unit)], ({ at }) => tileKey(at));
  }

  /** The tiles and the units that are not alike on all sides. */
  breaks(): { tiles: Tile[]; units: LayoutUnit[] } {
    const { map } = this;
    const standing = new Map(map.units.map((unit) => [tileKey(unit.at), unit]));
    const isThere = (wanted: LayoutUnit): boolean => {
      const found = standing.get(tileKey(wanted.at));
      return found?.player === wanted.player && found.health === wanted.health && this.isSameKind(found, wanted);
    };
    return {
      tiles: map.terrain
        .map((_, index) => tileOfIndex(map, index))
        .filter((tile) => this.imagesOf(tile).some((image) => terrainOn(map, image) !== terrainOn(map, tile))),
      units: map.units.filter((unit) => !this.counterparts(unit).every(isThere)),
    };
  }

  isSameKind(a: LayoutUnit, b: LayoutUnit): boolean {
    return a.class === b.class || (this.isCommander(a) && this.isCommander(b));
  }

  isCommander(unit: LayoutUnit): boolean {
    return this.commanders.has(unit.class);
  }

  classOf(commander: string): string | undefined {
    return this.classes.get(commander);
  }

  commanderOf(unit: LayoutUnit): string | undefined {
    return [...this.classes].find(([, unitClass]) => unitClass === unit.class)?.[0];
  }

  private counterparts(unit: LayoutUnit): LayoutUnit[] {
    const isLeft = ({ x }: Tile): boolean => 2 * x < this.last.x;
    const turnedAround = unit.facing === FACINGS.left ? FACINGS.right : FACINGS.left;
    const images = this.transforms.map((transform): LayoutUnit => {
      const [at, player] = [transform.tile(unit.at, this.last), this.ownerAfter(transform, unit.player)];
      const commander = this.isCommander(unit) ? this.map.players[player]?.commander : undefined;
      return {
        ...{ class: this.classes.get(commander ?? '') ?? unit.class, player, at, health: unit.health },
        facing: isLeft(at) === isLeft(unit.at) ? unit.facing : turnedAround,
      };
    });
    if (!this.isCommander(unit) || unit.player < 0) return images;
    // A player has one commander, also with two of four sides. Any of the other's two places will do.
    const isPlaced = ({ at, player }: LayoutUnit): boolean => unitOn({ units: this.homes }, at)?.player === player;
    const others = images.filter(({ player }) => player !== unit.player);
    return uniqueBy([...others.filter(isPlaced), ...others], ({ player }) => player);
  }

  private ownerAfter(transform: Transform, seat: number): number {
    const { length } = this.map.players;
    if (seat < 0) return seat;
    for (const home of this.homes.filter(({ player }) => player === seat)) {
      const facing = unitOn({ units: this.homes }, transform.tile(home.at, this.last));
      if (facing && facing !== home && this.isSameKind(facing, home)) return facing.player;
    }
    const usual = transform.seat(seat, length);
    return usual < length ? usual : seat;
  }
}
