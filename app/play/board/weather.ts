import { chanceOf } from '../../support/random.ts';
import type { UnitClass } from '../playset/entries.ts';
import type { Battle } from './board.ts';

export const FAIR_WEATHER = 'sunny';

type Stat = 'MoveRange' | 'RangedAttackMaxRange' | 'DamageMultiplier';

/** A stat of a class in today's weather. */
export function weathered({ board, catalogue }: Battle, unitClass: UnitClass, stat: Stat, usual: number): number {
  return (catalogue.weathers.get(board.weather) ?? [])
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
