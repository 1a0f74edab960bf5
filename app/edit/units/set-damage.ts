import { Balance } from '../../mod/balance.ts';
import { OWN_DAMAGE_TAG } from '../../mod/damage.ts';
import { listIn, namesIn, recordIn } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import { Symbols } from '../../mod/symbols/symbols.ts';
import { whereOn } from '../../pure/unit-words.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { field } from '../../pure/yaml-tree.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { called } from '../called.ts';
import { withChangedSources } from '../changed-mod.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { type EntryPlace, appendEntry, asYaml, gameplayPath, ownEntry } from '../own-entries.ts';
import { addToClass, setInClass } from './class-lists.ts';
import { WeaponFactors, isSameDamage } from './weapon-factors.ts';

export interface DamageOptions {
  /** More defenders that get the same damage, as when one row stands for all commanders. */
  alike?: readonly string[];
  /**
   * What becomes of the cells that go by the same tag or weapon. They are kept, unless this says otherwise.
   * With "ask", a change that has any effect to tell of is not made, and has only its notes.
   */
  others?: 'keep' | 'change' | 'ask';
}

export interface ChangedCell {
  attacker: string;
  defender: string;
  from: number;
  to: number;
}

/** What setting a cell does besides. */
export interface DamageEffects {
  /** The classes that get a tag of their own. */
  tagged: string[];
  /** The weapons of which the attacker gets a copy of its own. */
  copied: string[];
  cells: ChangedCell[];
  /** The classes that it could attack on land only, or on water only, and now can on this group of tiles too. */
  reached: { defender: string; group: string }[];
}

function unusedName(wanted: string, isUsed: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isUsed(name); number++) name = wanted + String(number);
  return name;
}

/** One attempt at setting an attacker's damage to some defenders. */
class DamageEdit {
  readonly changes: Changes;
  readonly effects: DamageEffects = { tagged: [], copied: [], cells: [], reached: [] };
  private readonly classes: Map<string, PlainRecord>;

  constructor(
    private readonly authoring: Authoring,
    private readonly balance: Balance,
    private readonly attacker: string,
    private readonly defenders: readonly string[],
    private readonly how: { keepsOthers: boolean; copiesWeapons: boolean },
  ) {
    this.changes = new Changes(authoring.mod);
    this.classes = new Map(balance.withMod.rules.unitClass);
  }

  set(damage: number): this {
    const { rules } = this.balance.withMod;
    const held = listIn(this.classes.get(this.attacker)?.weapons);
    for (const unit of this.defenders) if (namesIn(this.classes.get(unit)?.tags).length === 0) this.giveOwnTag(unit);
    const written = held.map((item) => {
      const [weapon = ''] = namesIn([item]);
      const defenders = this.defenders.filter((unit) => this.weaponsAgainst(unit, damage).includes(weapon));
      const giveOwnTag = this.how.keepsOthers ? (unit: string) => this.giveOwnTag(unit) : undefined;
      const factors = new WeaponFactors({ ...rules, unitClass: this.classes }, weapon, giveOwnTag);
      factors.set(defenders, damage);
      const copy = this.write(weapon, factors);
      return copy === undefined ? item : { ...recordIn(item), id: copy };
    });
    if (this.effects.copied.length > 0)
      setInClass(this.changes, this.authoring, this.attacker, 'weapons', asYaml(written));
    this.compare(damage);
    return this;
  }

  /** The game takes the first weapon that does any damage, so a 0 has to be one for all. */
  private weaponsAgainst(unit: string, damage: number): string[] {
    const held = namesIn(this.classes.get(this.attacker)?.weapons);
    if (damage === 0) return held;
    const all = held.map((weapon) => this.balance.withMod.withWeapon(weapon, this.classes.get(unit) ?? {}));
    const used = all.find((it) => it.damage > 0) ?? all.find(({ groupFactor }) => groupFactor > 0) ?? all[0];
    return used ? [used.weapon] : [];
  }

  private giveOwnTag(unit: string): string {
    const used = new Set(this.balance.tags().map(({ tag }) => tag));
    const value = this.classes.get(unit) ?? {};
    const tag = unusedName(OWN_DAMAGE_TAG + unit, (name) => used.has(name));
    if (namesIn(value.tags).includes(tag)) return tag;
    this.classes.set(unit, { ...value, tags: [...listIn(value.tags), tag] });
    addToClass(this.changes, this.authoring, unit, 'tags', tag);
    this.effects.tagged.push(unit);
    return tag;
  }

  /** Gives the id of the copy, if the factors went into one. */
  private write(weapon: string, { changed }: WeaponFactors): string | undefined {
    if (changed.baseDamage.size + changed.tagDamage.size === 0) return undefined;
    const { weapons, withMod } = this.balance;
    const copy = this.how.copiesWeapons
      ? unusedName(`${this.attacker}_${weapon}`, (name) => weapons.has(name))
      : undefined;
    const { file, path } =
      copy === undefined ? ownEntry(this.changes, this.authoring, 'weapon', weapon) : this.copy(weapon, copy);
    const { value: before = {}, definition } = weapons.get(weapon) ?? {};
    for (const [table, factors] of Object.entries(changed)) {
      // A table that is an alias of another weapon's is written out first.
      if (copy === undefined && factors.size > 0 && field(definition?.entry, table)?.alias)
        this.changes.editYaml(file, { type: 'set', path: [...path, table], value: asYaml(recordIn(before[table])) });
      for (const [key, value] of factors)
        this.changes.editYaml(file, { type: 'set', path: [...path, table, key], value });
    }
    for (const group of changed.baseDamage.keys())
      for (const [defender, value] of withMod.rules.unitClass)
        if (withMod.groupsOf(value).includes(group) && withMod.withWeapon(weapon, value).damage > 0)
          this.effects.reached.push({ defender, group });
    return copy;
  }

  private copy(weapon: string, id: string): EntryPlace {
    const file = gameplayPath(`weapons/${id}`);
    this.effects.copied.push(weapon);
    return {
      file,
      path: appendEntry(this.changes, file, 'weapons', { ...this.balance.weapons.get(weapon)?.value, id }),
    };
  }

  /** Reads the edited files as the table will, so that what YAML's aliases carry along is seen too. */
  private compare(damage: number): void {
    const mod = withChangedSources(this.authoring.mod, this.changes.finish('').files);
    const after = new Balance(mod, new Symbols(mod, this.authoring.symbols.base)).withMod;
    for (const attacker of this.classes.keys())
      for (const defender of this.classes.keys()) {
        const [from = 0, to = 0] = [this.balance.withMod, after].map((it) => it.matchup(attacker, defender)?.damage);
        const isAsked = attacker === this.attacker && this.defenders.includes(defender);
        if (isAsked && !isSameDamage(to, damage))
          throw new UserError(
            `The damage of ${quote(attacker)} to ${quote(defender)} cannot be set from here.`,
            'Look at their "weapons", "tags" and "damageMultiplier", also under "modifyingUnitClasses".',
          );
        if (!isAsked && !isSameDamage(from, to)) this.effects.cells.push({ attacker, defender, from, to });
      }
  }
}

function editDamage(
  authoring: Authoring,
  attacker: string,
  defender: string,
  damage: number,
  { alike = [], others = 'keep' }: DamageOptions,
): DamageEdit {
  const balance = new Balance(authoring.mod, authoring.symbols);
  const defenders = [defender, ...alike];
  for (const unit of defenders) {
    if (!balance.withMod.matchup(attacker, unit))
      throw new UserError(
        `${quote(attacker)} has no weapon, or ${quote(unit)} is no unit class.`,
        'Damage goes by a weapon, so give it one first.',
      );
    if (damage > 0 && balance.withMod.rules.unitClass.get(unit)?.damageMultiplier === 0)
      throw new UserError(`${quote(unit)} has a "damageMultiplier" of 0.`, 'Change that first, in its class.');
  }
  const keepsOthers = others !== 'change';
  const attempt = (copiesWeapons: boolean): DamageEdit =>
    new DamageEdit(authoring, balance, attacker, defenders, { keepsOthers, copiesWeapons }).set(damage);
  const inPlace = attempt(false);
  return keepsOthers && inPlace.effects.cells.some((cell) => cell.attacker !== attacker) ? attempt(true) : inPlace;
}

export function damageEffects(...asked: Parameters<typeof editDamage>): DamageEffects {
  return editDamage(...asked).effects;
}

const percent = (damage: number): string => `${Number((damage * 100).toFixed(1))}%`;

function notesOn({ tagged, copied, cells, reached }: DamageEffects, attacker: string): string[] {
  const changed = cells.map((it) => `${it.attacker} against ${it.defender} (${percent(it.from)} to ${percent(it.to)})`);
  return [
    ...tagged.map((unit) => `${quote(unit)} gets a tag of its own, for the weapon to go by.`),
    ...copied.map((weapon) => `${quote(attacker)} gets a copy of ${quote(weapon)}, since others go by it too.`),
    ...reached.map(({ defender, group }) => `It can now attack ${quote(defender)} ${whereOn(group)} too.`),
    ...(changed.length > 0 ? [`This also changes ${listOf(changed)}.`] : []),
  ];
}

/** Sets one cell of the damage table. `damage` is a share of full health. */
export function planDamage(
  authoring: Authoring,
  attacker: string,
  defender: string,
  damage: number,
  options: DamageOptions = {},
): ChangeSet {
  const { changes, effects } = editDamage(authoring, attacker, defender, damage, options);
  changes.notes.push(...notesOn(effects, attacker).map((message) => ({ message })));
  const more = options.alike?.length ? ` and ${options.alike.length} more` : '';
  const planned = changes.finish(
    `Set the damage of ${called(authoring, attacker)} against ${called(authoring, defender)}${more} to ${percent(damage)}`,
  );
  return options.others === 'ask' && planned.notes.length > 0 ? { ...planned, files: [] } : planned;
}

/** Takes the tags that only this class was given out of the mod's weapons. */
export function forgetDamageTags(changes: Changes, { mod, symbols }: Authoring, unit: string): void {
  const own = new Balance(mod, symbols)
    .tags()
    .filter(
      ({ tag, carriers }) =>
        tag.startsWith(OWN_DAMAGE_TAG) && carriers.join() === unit && !symbols.base.has('unitClass', unit),
    );
  for (const { file, entry, index } of entriesIn(mod, 'weapons'))
    for (const { tag } of own)
      if (field(field(entry, 'tagDamage'), tag) && !field(entry, 'tagDamage')?.alias)
        changes.editYaml(file.path, { type: 'remove', path: ['weapons', index, 'tagDamage', tag] });
}
