import type { PlainValue } from '../games/base-index.ts';
import { Balance } from '../mod/balance.ts';
import { entriesIn } from '../mod/gameplay-entries.ts';
import type { PlainRecord } from '../mod/plain-value.ts';
import { schemasFor } from '../mod/schema/load.ts';
import { SourceFile } from '../mod/source-file.ts';
import { KINDS, type Kind } from '../mod/symbols/kinds.ts';
import { rootOf } from '../mod/yaml-file.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { quote } from '../pure/wording.ts';
import { field, itemsOf, textOf } from '../pure/yaml-tree.ts';
import { UserError } from '../support/user-error.ts';
import type { Authoring } from './authoring.ts';
import { type ChangeSet, Changes } from './changes.ts';
import type { YamlPath, YamlValue } from './yaml/operation.ts';

export interface EntryPlace {
  file: string;
  path: YamlPath;
}

export function asYaml(value: PlainValue): YamlValue {
  if (Array.isArray(value)) return value.map(asYaml);
  return typeof value === 'object' && value
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, asYaml(inner)]))
    : (value ?? '');
}

export function gameplayPath(name: string): string {
  return `${SOURCES}/config/gameplay/${name}.yaml`;
}

/** Appends to a section of a file, which is made if need be. Gives the entry's path in it. */
export function appendEntry(changes: Changes, file: string, section: string, entry: PlainRecord): YamlPath {
  const path = [section, itemsOf(field(rootOf(SourceFile.ofText(file, changes.text(file) ?? '')), section)).length];
  changes.editYaml(file, { type: 'set', path, value: asYaml(entry) });
  return path;
}

function sectionOf({ mod }: Authoring, kind: Kind): string {
  const sections = Object.entries(schemasFor(mod.game).gameplay.properties ?? {});
  return sections.find(([, { items }]) => items?.properties?.id?.['x-defines'] === kind)?.[0] ?? kind;
}

/** Where the mod has the entry. One of the game's is first copied into the mod, which overrides it. */
export function ownEntry(changes: Changes, authoring: Authoring, kind: Kind, id: string): EntryPlace {
  const section = sectionOf(authoring, kind);
  const own = entriesIn(authoring.mod, section).findLast(({ entry }) => textOf(field(entry, 'id')) === id);
  if (own) return { file: own.file.path, path: [section, own.index] };
  const original = authoring.symbols.base.entry(kind, id);
  if (!original) throw new UserError(`The game has no ${KINDS[kind].noun} ${quote(id)}.`, 'Choose one from the list.');
  const file = gameplayPath(`overrides/${section}`);
  return { file, path: appendEntry(changes, file, section, original) };
}

export function planOverride(authoring: Authoring, kind: Kind, id: string): ChangeSet {
  const changes = new Changes(authoring.mod);
  ownEntry(changes, authoring, kind, id);
  return changes.finish(`Override the ${KINDS[kind].noun} ${id}`);
}

/** Starts a change of a unit class, with its cost as it is for a first field. */
export function planModify({ mod, symbols }: Authoring, id: string): ChangeSet {
  const changes = new Changes(mod);
  const cost = symbols.base.entry('unitClass', id)?.cost ?? 0;
  appendEntry(changes, gameplayPath('unit_changes'), 'modifyingUnitClasses', { id, replace: { cost } });
  return changes.finish(`Modify the unit class ${id}`);
}

/** `damage` is a share of full health. */
export function planDamage(authoring: Authoring, attacker: string, defender: string, damage: number): ChangeSet {
  const balance = new Balance(authoring.mod, authoring.symbols);
  const {
    weapon,
    tag,
    group = '',
    groupFactor = 0,
    otherFactors = 1,
  } = balance.withMod.matchup(attacker, defender) ?? {};
  if (weapon === undefined || tag === undefined)
    throw new UserError(
      `${quote(attacker)} has no weapon, or ${quote(defender)} has no tag.`,
      'Damage goes by a weapon and a tag, so give it one first.',
    );
  if (otherFactors === 0 && damage > 0)
    throw new UserError(
      `${quote(defender)} has a "damageMultiplier" of 0, or several tags at which ${quote(weapon)} does 0.`,
      'Change those first, in its class or in the weapon.',
    );
  const changes = new Changes(authoring.mod);
  const { file, path } = ownEntry(changes, authoring, 'weapon', weapon);
  changes.editYaml(file, {
    type: 'set',
    path: [...path, 'tagDamage', tag],
    value: Number((damage / ((groupFactor || 1) * (otherFactors || 1))).toFixed(4)),
  });
  if (groupFactor === 0 && damage > 0) {
    changes.editYaml(file, { type: 'set', path: [...path, 'baseDamage', group], value: 1 });
    changes.notes.push({
      message: `${quote(weapon)} could not attack ${group} units before, and now can attack each at the damage of its tags. A tag that it does not list counts as 100%.`,
    });
  }
  const alike = balance.classes
    .filter(({ id }) => id !== defender && balance.withMod.matchup(attacker, id)?.tag === tag)
    .map(({ id }) => id);
  if (alike.length > 0)
    changes.notes.push({ message: `The tag ${quote(tag)} also sets the damage to ${alike.join(', ')}.` });
  return changes.finish(`Set the damage of ${attacker} to ${defender}`);
}
