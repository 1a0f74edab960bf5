import { Catalogue } from '../../play/playset/catalogue.ts';
import type { UnitClass } from '../../play/playset/entries.ts';
import type { Playset } from '../../play/playset/playset.ts';
import type { Tile } from '../../pure/tiles.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';

export interface TryOutUnit extends Tile {
  class: string;
  player: number;
  /** What its tile is painted with, if the board's own terrain does not suit it. */
  terrain?: string;
  options?: { health?: number; grooveCharge?: number };
}

/** A match in which one unit can do all that it does, at once. */
export interface TryOut {
  width: number;
  height: number;
  terrain: string;
  gold: number;
  /** The one that is tried comes first. */
  units: TryOutUnit[];
  /** They stand from the start, since in some mods a player without one loses at once. */
  strongholds: TryOutUnit[];
}

const AT = { x: 3, y: 3 };
const LEAST_WIDTH = 10;
const HEIGHT = 7;
/** A verb's price is known only to its script. */
const GOLD = 10_000;
const [OWN, ENEMY, NOBODY] = [0, 1, -1];
const USUAL_GROUND = ['plains', 'sea'];

function groundFor(catalogue: Catalogue, id: string): string {
  const placeable = [...catalogue.terrains.values()].flatMap((terrain) => (terrain.isPlaceable ? terrain.id : []));
  return [...USUAL_GROUND, ...placeable].find((terrain) => catalogue.standsOn(id, terrain)) ?? 'plains';
}

/** A Swordsman where one will do, and otherwise the cheapest that does. */
function plainestClass(catalogue: Catalogue, suits: (other: UnitClass) => boolean): string | undefined {
  const suited = [...catalogue.classes.values()].filter((other) => other.isRecruitable && suits(other));
  return (suited.find(({ id }) => id === 'soldier') ?? suited.sort((a, b) => a.cost - b.cost)[0])?.id;
}

/** An enemy that it can hurt, as near as its weapon allows. */
function targetFor(catalogue: Catalogue, { id }: UnitClass): { class: string; distance: number } | undefined {
  const target = plainestClass(catalogue, (other) => Boolean(catalogue.damage.matchup(id, other.id)?.damage));
  if (target === undefined) return undefined;
  const weapon = catalogue.weapons.get(catalogue.damage.matchup(id, target)?.weapon ?? '');
  return { class: target, distance: Math.max(weapon?.minRange ?? 1, 1) };
}

/** Around it are a hurt friend, a hurt enemy, a free tile, and what its weapon and its verbs need. */
export function tryOutOf(playset: Playset, id: string): TryOut {
  const catalogue = new Catalogue(playset);
  const tried = catalogue.classes.get(id);
  if (!tried) throw new UserError(`There is no unit class ${quote(id)} to try.`, 'See the problems of its file.');
  const terrain = groundFor(catalogue, id);
  const grooveCharge = catalogue.maxGrooveOf(tried);
  const passenger = plainestClass(catalogue, ({ tags }) => tags.some((tag) => tried.transportTags.includes(tag)));
  const soldier = plainestClass(catalogue, () => true);
  const target = targetFor(catalogue, tried);
  const isTargetBeside = target?.distance === 1;
  const width = Math.max(LEAST_WIDTH, AT.x + (target?.distance ?? 0) + 2);
  const villageOwner = tried.verbs.includes('steal') ? ENEMY : NOBODY;
  const needsVillage = tried.verbs.some((verb) => verb === 'capture' || verb === 'steal');

  const unit = (
    unitClass: string | undefined,
    player: number,
    x: number,
    y: number,
    options?: TryOutUnit['options'],
  ): TryOutUnit[] => {
    if (unitClass === undefined || !catalogue.classes.has(unitClass)) return [];
    const ground = groundFor(catalogue, unitClass);
    return [{ class: unitClass, player, x, y, terrain: ground === terrain ? undefined : ground, options }];
  };
  const units = [
    unit(id, OWN, AT.x, AT.y, grooveCharge > 0 ? { grooveCharge } : undefined),
    unit(passenger ?? soldier, OWN, AT.x, AT.y - 1, { health: 50 }),
    unit(isTargetBeside ? target.class : soldier, ENEMY, AT.x, AT.y + 1, { health: 80 }),
    target && !isTargetBeside ? unit(target.class, ENEMY, AT.x + target.distance, AT.y) : [],
    needsVillage ? unit('city', villageOwner, AT.x - 1, AT.y) : [],
  ];
  const strongholds = [...unit('hq', OWN, 0, 0), ...unit('hq', ENEMY, width - 1, HEIGHT - 1)];
  return { width, height: HEIGHT, terrain, gold: GOLD, units: units.flat(), strongholds };
}
