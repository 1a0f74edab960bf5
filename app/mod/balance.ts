import { DamageModel } from './damage.ts';
import { type EffectiveEntry, effectiveEntries, namesIn, recordIn, recruitersOf } from './effective.ts';
import type { Mod } from './mod.ts';
import type { PlainRecord } from './plain-value.ts';
import type { Symbols } from './symbols/symbols.ts';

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
  readonly weapons: ReadonlyMap<string, EffectiveEntry>;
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
