import { groupBy } from '../pure/collections.ts';
import { namesIn, recordIn } from './effective.ts';
import type { PlainRecord } from './plain-value.ts';

/** What decides one attacker's base damage to one defender. */
export interface Matchup {
  weapon: string;
  /** The defender's tag that the damage goes by, or would if the weapon listed it. */
  tag?: string;
  /** The group of `baseDamage` that applies, and its factor. */
  group: string;
  groupFactor: number;
  /** The defender's other tags and its `damageMultiplier`, together. */
  otherFactors: number;
  /** As a share of full health, before luck. 0 if it cannot attack. */
  damage: number;
}

export type DamageRules = Record<'unitClass' | 'weapon' | 'terrain', ReadonlyMap<string, PlainRecord>>;

/** How a tag starts that a class was given to be hit apart from others. Its factor multiplies that of the shared tag. */
export const OWN_DAMAGE_TAG = 'damage.';

const numberIn = (record: PlainRecord, key: string, otherwise: number): number =>
  typeof record[key] === 'number' ? record[key] : otherwise;

/** Damage as one set of rules has it. docs/authoring.md says what of it is confirmed, and what is a guess. */
export class DamageModel {
  private readonly tagUses = new Map<string, number>();
  private readonly groupsByMovement = new Map<unknown, string[]>([['flying', ['air']]]);

  constructor(readonly rules: DamageRules) {
    for (const { tagDamage } of rules.weapon.values())
      for (const tag of Object.keys(recordIn(tagDamage))) this.tagUses.set(tag, (this.tagUses.get(tag) ?? 0) + 1);
  }

  /** Like the game, takes the first weapon that does any damage. */
  matchup(attackerId: string, defenderId: string): Matchup | undefined {
    const [attacker, defender] = [attackerId, defenderId].map((id) => this.rules.unitClass.get(id));
    if (!attacker || !defender) return undefined;
    const all = namesIn(attacker.weapons).map((weapon) => this.withWeapon(weapon, defender));
    return all.find(({ damage }) => damage > 0) ?? all[0];
  }

  /** Against a defender on a tile of this group. On a tile where it is not at home, it counts as on its usual ones. */
  damageOn(tileGroup: string | undefined, weapon: string, defenderId: string): number {
    const defender = this.rules.unitClass.get(defenderId) ?? {};
    const here = this.groupsOf(defender).filter((group) => group === tileGroup);
    return this.withWeapon(weapon, defender, here.length > 0 ? here : undefined).damage;
  }

  /** As grooves hit: as if the defender stood on land. */
  damageAsOnLand(weapon: string, defenderId: string): number {
    return this.withWeapon(weapon, this.rules.unitClass.get(defenderId) ?? {}, ['land']).damage;
  }

  /** Against a defender on whichever of these tiles it is hit hardest. */
  withWeapon(weapon: string, defender: PlainRecord, groups = this.groupsOf(defender)): Matchup {
    const { tagDamage, baseDamage } = this.rules.weapon.get(weapon) ?? {};
    const [byTag, byGroup] = [recordIn(tagDamage), recordIn(baseDamage)];
    const ofTag = (tag = ''): number => numberIn(byTag, tag, 1);
    const ofGroup = (group: string): number => numberIn(byGroup, group, 0);
    // A zero decides alone. Otherwise a listed tag does, or else the one that other weapons go by.
    const weight = (tag: string): number =>
      (ofTag(tag) === 0 ? 2 : Number(tag in byTag)) * this.rules.weapon.size + (this.tagUses.get(tag) ?? 0);
    const [tag, ...otherTags] = [...new Set(namesIn(defender.tags))].sort((a, b) => weight(b) - weight(a));
    const [group = 'land'] = groups.toSorted((a, b) => ofGroup(b) - ofGroup(a));
    const otherFactors = otherTags.reduce(
      (all, other) => all * ofTag(other),
      numberIn(defender, 'damageMultiplier', 1),
    );
    const groupFactor = ofGroup(group);
    return { weapon, tag, group, groupFactor, otherFactors, damage: groupFactor * ofTag(tag) * otherFactors };
  }

  /** A ship can enter a bridge and a beach, but is at home only on water; a merman is on either. */
  groupsOf({ movement }: PlainRecord): string[] {
    let groups = this.groupsByMovement.get(movement);
    if (!groups) {
      const enters = ({ movementCost }: PlainRecord): boolean =>
        typeof movement === 'string' && movement in recordIn(movementCost);
      const shares = Array.from(
        groupBy(this.rules.terrain.values(), ({ movementGroupType }) => movementGroupType),
        ([group, terrains]) => ({ group: group ?? null, share: terrains.filter(enters).length / terrains.length }),
      );
      const best = Math.max(...shares.map(({ share }) => share));
      groups = namesIn(shares.filter(({ share }) => share > best / 2).map(({ group }) => group));
      this.groupsByMovement.set(movement, groups);
    }
    return groups;
  }
}
