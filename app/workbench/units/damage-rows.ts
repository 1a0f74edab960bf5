import type { Balance } from '../../mod/balance.ts';
import { type EffectiveEntry, namesIn } from '../../mod/effective.ts';
import { sumOf, uniqueBy } from '../../pure/collections.ts';

export interface DamageRow {
  defender: string;
  /** The weapon that is used against it. */
  weapon: string;
  damage: number;
  /** That of the class beside it, in the game without the mod. */
  original?: number;
}

/** A new class is shown beside the game's whose damage is most like its own, which for a copy is its original. */
export function damageRows(
  { classes, withMod, original }: Balance,
  unit: EffectiveEntry,
  chosen?: string,
): { damage: DamageRow[]; beside?: string; comparable: string[] } {
  // Commanders, and buildings, are hit alike, so one of each stands for the others.
  const kindOf = ({ id, value }: EffectiveEntry): string =>
    value.isCommander === true || value.isStructure === true
      ? JSON.stringify([value.tags, value.damageMultiplier])
      : id;
  const defenders = uniqueBy(
    classes.filter(({ value }) => value.isHidden !== true),
    kindOf,
  );
  const own = defenders.flatMap(({ id: defender }) => {
    const { weapon, damage = 0 } = withMod.matchup(unit.id, defender) ?? {};
    return weapon === undefined ? [] : { defender, weapon, damage };
  });
  const comparable = classes.filter((other) => namesIn(other.original?.weapons).length > 0).map(({ id }) => id);
  const gap = (other: string): number =>
    sumOf(own, ({ defender, damage }) => Math.abs((original.matchup(other, defender)?.damage ?? damage) - damage));
  const beside = chosen ?? (unit.original ? unit.id : comparable.toSorted((a, b) => gap(a) - gap(b))[0]);
  return {
    damage: own.map((row) => ({ ...row, original: original.matchup(beside ?? '', row.defender)?.damage })),
    beside,
    comparable,
  };
}
