import { LuaSource, toLua } from '../../../formats/lua/literal.ts';
import { KeyedMemo } from '../../../support/memo.ts';
import { moveRangeOf } from '../../board/movement.ts';
import { terrainAt } from '../../board/tiles.ts';
import { costOf } from '../../board/units.ts';
import { damageInWeather, weaponInWeather } from '../../board/weather.ts';
import { text, whole } from '../../lua/values.ts';
import type { UnitClass } from '../../playset/entries.ts';
import { classNamed, named } from './arguments.ts';
import type { Natives, NativeContext } from './context.ts';

function classTable(context: NativeContext, unitClass: UnitClass): object {
  const { id, tags, inAir, isCommander, isStructure, transportTags, canReinforce, loadCapacity } = unitClass;
  return {
    ...{ id, tags, inAir, isCommander, isStructure, transportTags, canReinforce, loadCapacity },
    cost: costOf(context.board, unitClass),
    moveRange: moveRangeOf(context, unitClass),
    passiveMultiplier: Math.fround(unitClass.passiveMultiplier),
    weaponIds: unitClass.weapons.filter((weapon) => context.catalogue.weapons.has(weapon)),
    maxGroove: context.catalogue.maxGrooveOf(unitClass),
    canBeCaptured: unitClass.canBeCaptured,
    maxHealth: unitClass.maxHealth,
  };
}

const classTables = new KeyedMemo<UnitClass, LuaSource>();

export const configNatives: Natives = {
  getUnitClass(context, id) {
    const unitClass = classNamed(context, id);
    const key = unitClass && `${context.board.weather} ${costOf(context.board, unitClass)}`;
    return key && classTables.get(unitClass, key, () => new LuaSource(toLua(classTable(context, unitClass))));
  },

  getWeapon(context, id, bearer) {
    const weapon = context.catalogue.weapons.get(named(context, 'weapon', id));
    return weapon && weaponInWeather(context, weapon, context.catalogue.classOf({ unitClassId: text(bearer) }));
  },

  getWeaponDamage(context, id, defender, x, y) {
    const { group } = terrainAt(context, { x: whole(x), y: whole(y) });
    return damageInWeather(context, named(context, 'weapon', id), text(defender), group);
  },

  getWeaponDamageForceGround: (context, id, defender) =>
    Math.fround(context.catalogue.damage.damageAsOnLand(named(context, 'weapon', id), text(defender))),

  // Scripts ask for the groove of units that have none, and index the result.
  getGroove(context, id) {
    const { maxCharge = 0, chargePerUse = 0 } = context.catalogue.grooves.get(named(context, 'groove', id)) ?? {};
    return { id, maxCharge, chargePerUse };
  },

  getTerrainByName: (context, id) => ({
    id,
    defence: context.catalogue.terrain(named(context, 'terrain', id)).defence,
  }),
};
