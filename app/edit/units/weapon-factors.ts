import { DamageModel, type DamageRules } from '../../mod/damage.ts';
import { namesIn, recordIn } from '../../mod/effective.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';

/** Far below the tenth of a percent that the table shows, and above what rounding a factor loses. */
const TOLERANCE = 1e-5;

export const isSameDamage = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * Math.max(a, b, 1);

/**
 * Works out the factors with which one weapon does another damage to some classes, and the same as before to the rest.
 * A weapon goes by tags and by groups of tiles, which classes share, so one factor can reach many.
 */
export class WeaponFactors {
  /** The factors that have to be written. */
  readonly changed = { baseDamage: new Map<string, number>(), tagDamage: new Map<string, number>() };
  private readonly factors: Record<keyof WeaponFactors['changed'], PlainRecord>;
  private readonly model: DamageModel;
  private readonly goals: Map<string, number>;

  constructor(
    private readonly rules: DamageRules,
    private readonly weapon: string,
    /** Gives a class a new tag that no other has, in `rules` too. Without it, classes that share a tag change together. */
    private readonly giveOwnTag?: (unit: string) => string,
  ) {
    const { baseDamage, tagDamage } = rules.weapon.get(weapon) ?? {};
    this.factors = { baseDamage: { ...recordIn(baseDamage) }, tagDamage: { ...recordIn(tagDamage) } };
    this.model = new DamageModel({ ...rules, weapon: new Map(rules.weapon).set(weapon, this.factors) });
    this.goals = new Map(Array.from(rules.unitClass.keys(), (unit) => [unit, this.damageTo(unit)]));
  }

  set(defenders: readonly string[], damage: number): void {
    const others = [...this.goals].filter(([unit]) => !defenders.includes(unit));
    for (const unit of defenders) {
      this.goals.set(unit, damage);
      if (damage > 0) this.liftZeros(unit);
    }
    // Those that must stay out of reach come first: once they are at 0, no tag that they share matters.
    for (const [unit, goal] of others) if (goal === 0) this.reach(unit);
    for (const unit of defenders) this.reach(unit, this.model.withWeapon(this.weapon, this.classOf(unit)).tag);
    if (this.giveOwnTag) for (const [unit] of others) this.reach(unit);
  }

  private liftZeros(unit: string): void {
    const { group, groupFactor } = this.model.withWeapon(this.weapon, this.classOf(unit));
    if (groupFactor === 0) {
      // A class that is at home on two groups of tiles must not be hit harder on the new one.
      const beside = Array.from(this.rules.unitClass.values(), (other) => this.model.groupsOf(other))
        .flatMap((groups) => (groups.includes(group) ? groups : []))
        .map((other) => Number(this.factors.baseDamage[other]) || 1);
      this.write('baseDamage', group, Math.min(1, ...beside));
    }
    for (const tag of this.tagsOf(unit)) if (this.factorOf(tag) === 0) this.write('tagDamage', tag, 1);
  }

  /** Brings a class to its goal by a tag that harms no other's, or else by a new one, or else by `shared`. */
  private reach(unit: string, shared?: string): void {
    const [now, goal] = [this.damageTo(unit), this.goals.get(unit) ?? 0];
    if (isSameDamage(now, goal)) return;
    const suits = (other: string): boolean =>
      isSameDamage((this.damageTo(other) * goal) / now, this.goals.get(other) ?? 0);
    const isListed = (tag: string): number => Number(Object.hasOwn(this.factors.tagDamage, tag));
    const [harmless] = this.tagsOf(unit)
      .filter((tag) => this.carriersOf(tag).every(suits))
      .sort((a, b) => isListed(b) - isListed(a) || this.carriersOf(a).length - this.carriersOf(b).length);
    const tag = harmless ?? this.giveOwnTag?.(unit) ?? shared;
    if (tag !== undefined) this.write('tagDamage', tag, Number(((this.factorOf(tag) * goal) / now).toPrecision(6)));
  }

  private write(table: keyof WeaponFactors['changed'], key: string, factor: number): void {
    this.factors[table][key] = factor;
    this.changed[table].set(key, factor);
  }

  private factorOf(tag: string): number {
    const factor = this.factors.tagDamage[tag];
    return typeof factor === 'number' ? factor : 1;
  }

  private damageTo(unit: string): number {
    return this.model.withWeapon(this.weapon, this.classOf(unit)).damage;
  }

  private carriersOf(tag: string): string[] {
    return [...this.goals.keys()].filter((unit) => this.tagsOf(unit).includes(tag));
  }

  private tagsOf(unit: string): string[] {
    return namesIn(this.classOf(unit).tags);
  }

  private classOf(unit: string): PlainRecord {
    return this.rules.unitClass.get(unit) ?? {};
  }
}
