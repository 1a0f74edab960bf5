import { type EffectiveEntry, effectiveEntries, namesIn, recordIn, recruitersOf } from './effective.ts';
import type { Mod } from './mod.ts';
import type { PlainRecord } from './plain-value.ts';
import type { Symbols } from './symbols/symbols.ts';

/** What decides one attacker's base damage to one defender. */
export interface Matchup {
  weapon: string;
  /** The defender's tag that the damage goes by, or would. */
  tag?: string;
  /** The group of `baseDamage` that applies, and its factor. */
  group: string;
  factor: number;
  /** As a share of full health. 0 if it cannot attack. */
  damage: number;
}

type Rules = Record<'unitClass' | 'weapon' | 'terrain', ReadonlyMap<string, PlainRecord>>;

const numberIn = (record: PlainRecord, key: string): number => (typeof record[key] === 'number' ? record[key] : 0);

/** Damage as one set of rules has it. The engine's own formula is closed; docs/authoring.md says what is assumed. */
class DamageModel {
  private readonly tagUses = new Map<string, number>();

  constructor(private readonly rules: Rules) {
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

  private withWeapon(weapon: string, defender: PlainRecord): Matchup {
    const { tagDamage, baseDamage } = this.rules.weapon.get(weapon) ?? {};
    const [byTag, byGroup] = [recordIn(tagDamage), recordIn(baseDamage)];
    const uses = (tag: string): number => this.tagUses.get(tag) ?? 0;
    const [tag] = namesIn(defender.tags).sort((a, b) => numberIn(byTag, b) - numberIn(byTag, a) || uses(b) - uses(a));
    const [group = 'land'] = this.groupsOf(defender).sort((a, b) => numberIn(byGroup, b) - numberIn(byGroup, a));
    const factor = numberIn(byGroup, group);
    return { weapon, tag, group, factor, damage: factor * numberIn(byTag, tag ?? '') };
  }

  private groupsOf({ movement }: PlainRecord): string[] {
    if (movement === 'flying') return ['air'];
    const entered = [...this.rules.terrain.values()].filter(
      ({ movementCost }) => typeof movement === 'string' && movement in recordIn(movementCost),
    );
    return [...new Set(namesIn(entered.map(({ movementGroupType }) => movementGroupType ?? null)))];
  }
}

export interface TagUse {
  tag: string;
  carriers: string[];
  weapons: string[];
  recruiters: string[];
  transports: string[];
}

/** The mod's effect on who can hurt, carry and recruit whom. */
export class Balance {
  /** Those that the mod does not remove. */
  readonly classes: EffectiveEntry[];
  readonly weapons: Map<string, EffectiveEntry>;
  readonly withMod: DamageModel;
  readonly original: DamageModel;

  constructor(mod: Mod, symbols: Symbols) {
    this.classes = [...effectiveEntries(mod, symbols, 'unitClass').values()].filter(({ isRemoved }) => !isRemoved);
    this.weapons = effectiveEntries(mod, symbols, 'weapon');
    const terrains = [...effectiveEntries(mod, symbols, 'terrain').values()];
    const model = (side: 'value' | 'original'): DamageModel => {
      const byId = (entries: Iterable<EffectiveEntry>): Map<string, PlainRecord> =>
        new Map([...entries].flatMap(({ id, [side]: record }) => (record ? [[id, record]] : [])));
      return new DamageModel({
        unitClass: byId(this.classes),
        weapon: byId(this.weapons.values()),
        terrain: byId(terrains),
      });
    };
    [this.withMod, this.original] = [model('value'), model('original')];
  }

  tags(): TagUse[] {
    const having = (key: string, tag: string): string[] =>
      this.classes.filter(({ value }) => namesIn(value[key]).includes(tag)).map(({ id }) => id);
    const damaged = ({ value }: EffectiveEntry): string[] => Object.keys(recordIn(value.tagDamage));
    const weapons = [...this.weapons.values()];
    const tags = new Set([
      ...this.classes.flatMap(({ value }) => [value.tags, value.recruitTags, value.transportTags].flatMap(namesIn)),
      ...weapons.flatMap(damaged),
    ]);
    return [...tags].sort().map((tag) => ({
      tag,
      carriers: having('tags', tag),
      weapons: weapons.filter((weapon) => damaged(weapon).includes(tag)).map(({ id }) => id),
      recruiters: having('recruitTags', tag),
      transports: having('transportTags', tag),
    }));
  }

  /** Hidden classes are left out, as are those that say they cannot be recruited. */
  strandedUnits(): { id: string; problem: 'attack' | 'recruit' }[] {
    return this.classes
      .filter(({ value }) => value.isHidden !== true)
      .flatMap((unit) => {
        const { id, value } = unit;
        const isSafe = this.classes.every((attacker) => !this.withMod.matchup(attacker.id, id)?.damage);
        const isForSale = value.isRecruitable !== false && value.isCommander !== true && value.isStructure !== true;
        return [
          ...(isSafe ? [{ id, problem: 'attack' } as const] : []),
          ...(isForSale && recruitersOf(unit, this.classes).length === 0 ? [{ id, problem: 'recruit' } as const] : []),
        ];
      });
  }
}
