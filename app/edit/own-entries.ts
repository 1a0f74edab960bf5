import type { PlainValue } from '../games/base-index.ts';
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
import type { Changes } from './changes.ts';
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
