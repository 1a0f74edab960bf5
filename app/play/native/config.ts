import { KeyedMemo } from '../../support/memo.ts';
import { moveRangeOf } from '../board/movement.ts';
import { terrainAt } from '../board/tiles.ts';
import { weathered } from '../board/weather.ts';
import type { UnitClass } from '../catalogue/entries.ts';
import { Written, text, whole } from '../lua/values.ts';
import { classNamed, named } from './arguments.ts';
import type { Natives, Scene } from './scene.ts';

/** The weather goes by the attacker's tags, and the game is told only the weapon. */
function inWeather(scene: Scene, weapon: string, damage: number): number {
  const bearer = [...scene.catalogue.classes.values()].find(({ weapons }) => weapons.includes(weapon));
  return Math.fround(bearer ? weathered(scene, bearer, 'DamageMultiplier', damage) : damage);
}

function classTable(scene: Scene, unitClass: UnitClass): object {
  const { id, cost, tags, inAir, isCommander, isStructure, transportTags, canReinforce, loadCapacity } = unitClass;
  return {
    ...{ id, cost, tags, inAir, isCommander, isStructure, transportTags, canReinforce, loadCapacity },
    moveRange: moveRangeOf(scene, unitClass),
    passiveMultiplier: Math.fround(unitClass.passiveMultiplier),
    weaponIds: unitClass.weapons.filter((weapon) => scene.catalogue.weapons.has(weapon)),
    maxGroove: scene.catalogue.maxGrooveOf(unitClass),
    canBeCaptured: unitClass.canBeCaptured,
    maxHealth: unitClass.maxHealth,
  };
}

const classTables = new KeyedMemo<UnitClass, Written>();

export const configNatives: Natives = {
  getUnitClass(scene, id) {
    const unitClass = classNamed(scene, id);
    return (
      unitClass && classTables.get(unitClass, scene.board.weather, () => new Written(classTable(scene, unitClass)))
    );
  },

  getWeapon(scene, id, bearer) {
    const weapon = scene.catalogue.weapons.get(named(scene, 'weapon', id));
    if (!weapon || weapon.maxRange <= 1) return weapon;
    const unitClass = scene.catalogue.classOf({ unitClassId: text(bearer) });
    const reach = weathered(scene, unitClass, 'RangedAttackMaxRange', weapon.maxRange);
    return { ...weapon, maxRange: Math.max(reach, weapon.minRange) };
  },

  getWeaponDamage(scene, id, defender, x, y) {
    const { group } = terrainAt(scene, { x: whole(x), y: whole(y) });
    const weapon = named(scene, 'weapon', id);
    return inWeather(scene, weapon, scene.catalogue.damage.damageOn(group, weapon, text(defender)));
  },

  getWeaponDamageForceGround: (scene, id, defender) =>
    Math.fround(scene.catalogue.damage.damageAsOnLand(named(scene, 'weapon', id), text(defender))),

  // Scripts ask for the groove of units that have none, and index the result.
  getGroove(scene, id) {
    const { maxCharge = 0, chargePerUse = 0 } = scene.catalogue.grooves.get(named(scene, 'groove', id)) ?? {};
    return { id, maxCharge, chargePerUse };
  },

  getTerrainByName: (scene, id) => ({ id, defence: scene.catalogue.terrain(named(scene, 'terrain', id)).defence }),
};
