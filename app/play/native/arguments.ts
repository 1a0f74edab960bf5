import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Unit } from '../board/board.ts';
import { unitById } from '../board/units.ts';
import { type UnitClass, withoutFaction } from '../catalogue/entries.ts';
import { type LuaValue, describe, text, whole } from '../lua/values.ts';
import type { Scene } from './scene.ts';

export function named(scene: Scene, kind: Kind, value: LuaValue): string {
  const name = text(value);
  if (name !== '') scene.uses(kind, name);
  return name;
}

export function classNamed(scene: Scene, value: LuaValue): UnitClass | undefined {
  return scene.catalogue.classes.get(named(scene, 'unitClass', withoutFaction(text(value))));
}

/** A number whose silent turning into 0 a modder would want to hear of. */
export function amount(scene: Scene, what: string, value: LuaValue): number {
  const result = whole(value);
  if (result === 0 && (value === null || value === undefined || Number(value) !== 0)) {
    const isFraction = typeof value === 'number';
    scene.misreads(
      `The game is given ${describe(value)} as ${what}. It takes only a whole number, and reads anything else as 0.`,
      isFraction ? 'Round it with math.floor.' : 'Look for a misspelt or missing name in what is passed.',
    );
  }
  return result;
}

export function unitOf(scene: Scene, id: LuaValue): Unit | undefined {
  return unitById(scene.board, amount(scene, "a unit's id", id));
}
