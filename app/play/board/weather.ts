import { chanceOf } from '../../support/random.ts';
import type { UnitClass, Weapon } from '../playset/entries.ts';
import type { Battle } from './board.ts';

export const FAIR_WEATHER = 'sunny';

type Stat = 'MoveRange' | 'RangedAttackMaxRange' | 'DamageMultiplier';

/** A stat of a class in today's weather. */
export function weathered({ board, catalogue }: Battle, unitClass: UnitClass, stat: Stat, usual: number): number {
  const modifiers = catalogue.weathers.get(board.weather);
  if (!modifiers?.length) return usual;
  return modifiers
    .filter((modifier) => modifier.stat === stat && modifier.tags.some((tag) => unitClass.tags.includes(tag)))
    .reduce((result, { operation, value }) => {
      if (operation === 'Multiply') return result * value;
      return operation === 'Subtract' ? result - value : result + value;
    }, usual);
}

/** Without a forecast, the weather stays as it is. */
export function drawWeather({ board, catalogue }: Battle): void {
  const { frequency } = board.forecast.findLast(({ turn }) => turn <= board.turn) ?? {};
  if (frequency === undefined) return;
  let draw = chanceOf(`${board.seed} weather ${board.turn}`);
  const [type = FAIR_WEATHER] =
    catalogue.weatherFrequencies.get(frequency)?.find(([, chance]) => (draw -= chance) < 0) ?? [];
  board.weather = type === 'severe' ? (catalogue.biomes.get(board.biome)?.severeWeather ?? FAIR_WEATHER) : type;
}

export function weaponInWeather(battle: Battle, weapon: Weapon, bearer: UnitClass): Weapon {
  if (weapon.maxRange <= 1) return weapon;
  const reach = weathered(battle, bearer, 'RangedAttackMaxRange', weapon.maxRange);
  return { ...weapon, maxRange: Math.max(reach, weapon.minRange) };
}

/** To a defender on a tile of this group. The weather goes by the attacker's tags, and the game is told only the weapon. */
export function damageInWeather(battle: Battle, weapon: string, defender: string, group?: string): number {
  const { classes, damage } = battle.catalogue;
  const usual = damage.damageOn(group, weapon, defender);
  const bearer = [...classes.values()].find(({ weapons }) => weapons.includes(weapon));
  return Math.fround(bearer ? weathered(battle, bearer, 'DamageMultiplier', usual) : usual);
}
