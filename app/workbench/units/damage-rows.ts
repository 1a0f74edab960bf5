import type { Balance } from '../../mod/balance.ts';
import { type EffectiveEntry, namesIn } from '../../mod/effective.ts';
import { groupBy, sumOf } from '../../pure/collections.ts';

export interface DamageRow {
  defender: string;
  kind?: 'commanders' | 'buildings';
  /** The other commanders or buildings that are hit just as it is, for which its row stands too. */
  alike: string[];
  /** What they are called together, if they are most of their kind. */
  standsFor?: string;
  /** The weapon that is used against it. */
  weapon: string;
  damage: number;
  /** That of the class beside it, in the game without the mod. */
  original?: number;
}

function kindOf({ value }: EffectiveEntry): DamageRow['kind'] {
  if (value.isCommander === true) return 'commanders';
  return value.isStructure === true ? 'buildings' : undefined;
}

function groupedRows({ classes, withMod }: Balance, attacker: string): DamageRow[] {
  const cells = classes.flatMap((unit) => {
    const matchup = withMod.matchup(attacker, unit.id);
    const kind = kindOf(unit);
    return matchup && (kind ?? unit.value.isHidden !== true) ? { ...matchup, unit, kind } : [];
  });
  const rows = [
    ...groupBy(cells, ({ unit, kind, tag, damage }) =>
      kind ? [kind, tag, damage.toFixed(4)].join() : unit.id,
    ).values(),
  ].filter((row) => row.some(({ unit }) => unit.value.isHidden !== true));
  return rows.map(([{ unit, kind, tag, weapon, damage }, ...rest]) => {
    const carriers = cells.filter((other) => other.kind === kind && namesIn(other.unit.value.tags).includes(tag ?? ''));
    const isLargest = rows.every((other) => other[0].kind !== kind || other.length <= rest.length + 1);
    const isAll = carriers.length === rest.length + 1;
    const hasTitle = kind !== undefined && isLargest && rest.length > 1 && (isAll || kind === 'commanders');
    return {
      defender: unit.id,
      kind,
      alike: rest.map((other) => other.unit.id),
      standsFor: hasTitle ? `${isAll ? 'All' : 'Other'} ${kind}` : undefined,
      weapon,
      damage,
    };
  });
}

/** A new class is shown beside the game's whose damage is most like its own, which for a copy is its original. */
export function damageRows(
  balance: Balance,
  unit: EffectiveEntry,
  chosen?: string,
): { damage: DamageRow[]; beside?: string; comparable: string[] } {
  const { classes, original } = balance;
  const own = groupedRows(balance, unit.id);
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
