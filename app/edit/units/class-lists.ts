import { entriesIn } from '../../mod/gameplay-entries.ts';
import { field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import type { Authoring } from '../authoring.ts';
import type { Changes } from '../changes.ts';
import { type EntryPlace, appendEntry, gameplayPath, ownEntry } from '../own-entries.ts';
import type { YamlValue } from '../yaml/operation.ts';

// The mod's own class is changed in its entry. One of the game's is changed under `modifyingUnitClasses`.

const MODIFYING = 'modifyingUnitClasses';
const PAST_THE_END = Number.MAX_SAFE_INTEGER;

function entriesOfClass({ mod }: Authoring, section: string, id: string): ReturnType<typeof entriesIn> {
  return entriesIn(mod, section).filter(({ entry }) => textOf(field(entry, 'id')) === id);
}

const appended = new WeakMap<Changes, Map<string, EntryPlace>>();

function placeFor(changes: Changes, authoring: Authoring, id: string, how: 'add' | 'remove' | 'replace'): EntryPlace {
  if (authoring.symbols.own('unitClass').has(id)) return ownEntry(changes, authoring, 'unitClass', id);
  const written = entriesOfClass(authoring, MODIFYING, id).at(-1);
  if (written) return { file: written.file.path, path: [MODIFYING, written.index, how] };
  const [file, known] = [gameplayPath('unit_changes'), appended.get(changes) ?? new Map<string, EntryPlace>()];
  const { path } = known.get(id) ?? { path: appendEntry(changes, file, MODIFYING, { id }) };
  appended.set(changes, known.set(id, { file, path }));
  return { file, path: [...path, how] };
}

export function setInClass(changes: Changes, authoring: Authoring, id: string, key: string, value: YamlValue): void {
  // A value under `replace` wins, also over the mod's own class.
  const replacing = entriesOfClass(authoring, MODIFYING, id).findLast(({ entry }) =>
    field(field(entry, 'replace'), key),
  );
  const { file, path } = replacing
    ? { file: replacing.file.path, path: [MODIFYING, replacing.index, 'replace'] }
    : placeFor(changes, authoring, id, 'replace');
  changes.editYaml(file, { type: 'set', path: [...path, key], value });
}

/** Takes an item out of one of the mod's lists, and says whether it was there. */
function strike(
  changes: Changes,
  entries: ReturnType<typeof entriesIn>,
  section: string,
  keys: string[],
  item: string,
): boolean {
  const places = entries.flatMap(({ file, entry, index }) => {
    const at = itemsOf(keys.reduce<ReturnType<typeof field>>(field, entry)).findIndex(
      (other) => textOf(other) === item,
    );
    return at < 0 ? [] : { file: file.path, path: [section, index, ...keys, at] };
  });
  for (const { file, path } of places) changes.editYaml(file, { type: 'remove', path });
  return places.length > 0;
}

export function addToClass(changes: Changes, authoring: Authoring, id: string, key: string, item: string): void {
  if (strike(changes, entriesOfClass(authoring, MODIFYING, id), MODIFYING, ['remove', key], item)) return;
  const { file, path } = placeFor(changes, authoring, id, 'add');
  changes.editYaml(file, { type: 'set', path: [...path, key, PAST_THE_END], value: item });
}

export function removeFromClass(changes: Changes, authoring: Authoring, id: string, key: string, item: string): void {
  const wasWritten = [
    strike(changes, entriesOfClass(authoring, 'unitClasses', id), 'unitClasses', [key], item),
    strike(changes, entriesOfClass(authoring, MODIFYING, id), MODIFYING, ['add', key], item),
  ];
  if (wasWritten.includes(true)) return;
  const { file, path } = placeFor(changes, authoring, id, 'remove');
  changes.editYaml(file, { type: 'set', path: [...path, key, PAST_THE_END], value: item });
}
