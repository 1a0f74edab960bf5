import { isDeepStrictEqual } from 'node:util';
import type { PlainValue } from '../games/base-index.ts';
import { groupBy } from '../pure/collections.ts';
import { type YamlMap, field, scalarsOf, textOf } from '../pure/yaml-tree.ts';
import { isRecord } from '../support/json.ts';
import { memoizedByAll, memoizedByKey } from '../support/memo.ts';
import type { BaseGame } from './base/base-game.ts';
import { type GameplayEntry, entriesIn } from './gameplay-entries.ts';
import type { Mod } from './mod.ts';
import { type PlainRecord, plainRecord } from './plain-value.ts';
import type { SourceFile } from './source-file.ts';
import type { Kind } from './symbols/kinds.ts';
import type { Definition, Definitions, Own } from './symbols/symbol.ts';
import { rootOf } from './yaml-file.ts';

/** An entry as the game has it once the mod is loaded. */
export interface EffectiveEntry {
  id: string;
  value: PlainRecord;
  /** The game's own. Absent for what the mod adds. */
  original?: PlainRecord;
  /** The mod's, if it adds or overrides it. */
  definition?: Definition;
  /** The mod's first change of it, under `modifyingUnitClasses`. */
  modifiedAt?: { file: SourceFile; span: YamlMap };
  isRemoved: boolean;
}

const NONE_REMOVED = new Set<string>();

const removedBy = memoizedByKey(
  (manifest: SourceFile, kind: Kind) =>
    new Set(scalarsOf(field(field(rootOf(manifest), 'remove'), kind)).map(({ text }) => text)),
);

function removedOf({ snapshot: { manifestFile } }: Mod, kind: Kind): ReadonlySet<string> {
  return manifestFile ? removedBy(manifestFile, kind) : NONE_REMOVED;
}

export function isRemoved(mod: Mod, kind: Kind, name: string): boolean {
  return removedOf(mod, kind).has(name);
}

export function listIn(value: PlainValue | undefined): PlainValue[] {
  return Array.isArray(value) ? value : [];
}

export function recordIn(value: PlainValue | undefined): PlainRecord {
  return isRecord(value) ? value : {};
}

/** The names in a list, whether it holds them plainly or as `id`s. */
export function namesIn(value: PlainValue | undefined): string[] {
  return listIn(value)
    .map((item) => (isRecord(item) ? item.id : item))
    .flatMap((name) => (typeof name === 'string' || typeof name === 'number' ? String(name) : []));
}

/** Replaces, then adds, then removes. The guide does not give the order. */
function modified(unit: PlainRecord, { replace, add, remove }: PlainRecord): PlainRecord {
  const result = { ...unit, ...recordIn(replace) };
  for (const [key, items] of Object.entries(recordIn(add)))
    result[key] = Array.isArray(items) ? [...listIn(result[key]), ...items] : items;
  for (const [key, items] of Object.entries(recordIn(remove))) {
    if (Array.isArray(result[key]))
      result[key] = result[key].filter((item) => !listIn(items).some((gone) => isDeepStrictEqual(gone, item)));
  }
  return result;
}

/** The game's entries of a kind with the mod laid over them, by id. */
export function effectiveEntries(mod: Mod, symbols: Definitions, kind: Kind): ReadonlyMap<string, EffectiveEntry> {
  const modifying = kind === 'unitClass' ? entriesIn(mod, 'modifyingUnitClasses') : undefined;
  return laidOver(symbols.own(kind), symbols.base, kind, removedOf(mod, kind), modifying);
}

const laidOver = memoizedByAll(
  (
    defined: Own,
    base: BaseGame,
    kind: Kind,
    removed: ReadonlySet<string>,
    modifying: readonly GameplayEntry[] | undefined,
  ) => {
    const changes = groupBy(modifying ?? [], ({ entry }) => textOf(field(entry, 'id')));
    const ids = new Set([...Object.keys(base.index.entries[kind] ?? {}), ...defined.keys()]);
    const entries = Array.from(ids, (id): EffectiveEntry => {
      const [original, definition] = [base.entry(kind, id), defined.get(id)?.at(-1)];
      const own = changes.get(id) ?? [];
      const value = own
        .map(({ entry }) => plainRecord(entry))
        .reduce(modified, definition?.entry ? plainRecord(definition.entry) : (original ?? {}));
      return {
        id,
        value,
        original,
        definition,
        modifiedAt: own[0] && { file: own[0].file, span: own[0].entry },
        isRemoved: removed.has(id),
      };
    });
    return new Map(entries.map((entry) => [entry.id, entry]));
  },
);

/** The `units` entries of a class, one a faction. */
export function effectiveLooks(mod: Mod, { base }: Definitions, unitClass: string): PlainRecord[] {
  const all = [
    ...Object.values(base.index.entries.look ?? {}),
    ...entriesIn(mod, 'units').map(({ entry }) => plainRecord(entry)),
  ];
  return [...new Map(all.filter((look) => look.class === unitClass).map((look) => [look.faction, look])).values()];
}

/** The classes that can recruit one: those whose `recruitTags` it has. */
export function recruitersOf({ value: unit }: EffectiveEntry, classes: Iterable<EffectiveEntry>): string[] {
  if (unit.isRecruitable === false || unit.isCommander === true || unit.isStructure === true) return [];
  const tags = namesIn(unit.tags);
  return [...classes]
    .filter((other) => !other.isRemoved && namesIn(other.value.recruitTags).some((tag) => tags.includes(tag)))
    .map(({ id }) => id);
}
