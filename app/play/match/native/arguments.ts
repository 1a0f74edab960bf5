import type { Kind } from '../../../mod/symbols/kinds.ts';
import type { Unit } from '../../board/board.ts';
import { unitById } from '../../board/units.ts';
import { type LuaValue, describe, text, whole } from '../../lua/values.ts';
import { type UnitClass, withoutFaction } from '../../playset/entries.ts';
import type { NativeContext } from './context.ts';

export function named(context: NativeContext, kind: Kind, value: LuaValue): string {
  const name = text(value);
  if (name !== '') context.uses(kind, name);
  return name;
}

export function classNamed(context: NativeContext, value: LuaValue): UnitClass | undefined {
  return context.catalogue.classes.get(named(context, 'unitClass', withoutFaction(text(value))));
}

/** A number whose silent turning into 0 a modder would want to hear of. */
export function amount(context: NativeContext, what: string, value: LuaValue): number {
  const result = whole(value);
  if (result === 0 && (value === null || value === undefined || Number(value) !== 0)) {
    const isFraction = typeof value === 'number';
    context.misreads(
      `The game is given ${describe(value)} as ${what}. It takes only a whole number, and reads anything else as 0.`,
      isFraction ? 'Round it with math.floor.' : 'Look for a misspelt or missing name in what is passed.',
    );
  }
  return result;
}

export function unitOf(context: NativeContext, id: LuaValue): Unit | undefined {
  return unitById(context.board, amount(context, "a unit's id", id));
}
