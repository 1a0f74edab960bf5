import { isDeepStrictEqual } from 'node:util';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';

/**
 * All that decides how a class plays. Damage is taken against the classes of the `game` alone: a weapon that has only
 * learnt to hit a new unit is the same weapon.
 */
function traitsOf(catalogue: Catalogue, unitClass: UnitClass, game: Catalogue): unknown {
  const { config, scripts } = catalogue.playset;
  const groove = catalogue.grooves.get(unitClass.grooveId);
  const attack = unitClass.weapons.length > 0 ? [unitClass.attackVerb] : [];
  const verbs = [...attack, ...unitClass.verbs, ...(groove?.verbs ?? []), unitClass.deathVerb].map((id) => {
    const verb = catalogue.verbs.get(id);
    return [verb, verb && scripts.get(verb.script)?.text];
  });
  const weapons = unitClass.weapons.map((id) => [
    catalogue.weapons.get(id),
    config.weapon.get(id)?.value.baseDamage,
    Array.from(game.damage.rules.unitClass.values(), (other) =>
      catalogue.damage.withWeapon(id, other).damage.toFixed(4),
    ),
  ]);
  return [unitClass, config.unitClass.get(unitClass.id)?.value.damageMultiplier ?? 1, groove, verbs, weapons];
}

/** Those that the mod adds or changes: themselves, or through a weapon, a verb or a groove. */
export function changedClasses(catalogue: Catalogue, game: Catalogue): UnitClass[] {
  return [...catalogue.classes.values()].filter((unitClass) => {
    const original = game.classes.get(unitClass.id);
    return !original || !isDeepStrictEqual(traitsOf(catalogue, unitClass, game), traitsOf(game, original, game));
  });
}
