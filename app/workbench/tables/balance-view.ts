import { Balance, type TagUse } from '../../mod/balance.ts';
import { namesIn } from '../../mod/effective.ts';
import type { Mod } from '../../mod/mod.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';

export interface BalanceUnit {
  id: string;
  /** Commanders, buildings and hidden classes crowd the table, so they can be left out. */
  group: 'unit' | 'commander' | 'structure' | 'hidden';
  isNew: boolean;
}

export interface BalanceView {
  defenders: BalanceUnit[];
  /** With a cell for each defender. `original` is absent where the game has no such pair. */
  attackers: (BalanceUnit & { cells: { weapon: string; damage: number; original?: number }[] })[];
  tags: TagUse[];
  stranded: ReturnType<Balance['strandedUnits']>;
}

export function balanceView(mod: Mod, symbols: Symbols): BalanceView {
  const balance = new Balance(mod, symbols);
  const order = ['unit', 'commander', 'structure', 'hidden'];
  const units = balance.classes
    .map(({ id, value, original }) => {
      const group: BalanceUnit['group'] =
        value.isHidden === true
          ? 'hidden'
          : value.isCommander === true
            ? 'commander'
            : value.isStructure === true
              ? 'structure'
              : 'unit';
      return {
        unit: { id, group, isNew: !original },
        cost: Number(value.cost) || 0,
        isArmed: namesIn(value.weapons).length > 0,
      };
    })
    .sort((a, b) => order.indexOf(a.unit.group) - order.indexOf(b.unit.group) || a.cost - b.cost);
  const defenders = units.map(({ unit }) => unit);
  const attackers = units
    .filter(({ isArmed }) => isArmed)
    .map(({ unit }) => ({
      ...unit,
      cells: defenders.map((defender) => {
        const { weapon = '', damage = 0 } = balance.withMod.matchup(unit.id, defender.id) ?? {};
        return {
          weapon,
          damage,
          original:
            unit.isNew || defender.isNew ? undefined : (balance.original.matchup(unit.id, defender.id)?.damage ?? 0),
        };
      }),
    }));
  return { defenders, attackers, tags: balance.tags(), stranded: balance.strandedUnits() };
}
