import type { PlainValue } from '../../games/base-index.ts';
import { effectiveEntries, effectiveLooks, listIn, namesIn, recordIn } from '../../mod/effective.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import { translationsOf } from '../../mod/strings.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import { fileName, folderOf, withoutExtension } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { isRecord } from '../../support/json.ts';
import { UserError } from '../../support/user-error.ts';
import { metaPathOf } from '../file-operations.ts';
import { writeStrings } from '../strings/write-strings.ts';
import type { Scaffold } from './scaffold.ts';
import { fightTest } from './test-scripts.ts';

// A copy gets weapons, art and texts of its own, so that changing it leaves the original alone.

function originalOf({ authoring: { mod, symbols } }: Scaffold, kind: Kind, id: string): PlainRecord {
  const original = effectiveEntries(mod, symbols, kind).get(id)?.value;
  if (original) return original;
  throw kind === 'commander'
    ? new UserError(
        `${quote(id)} is not one of the mod's commanders, and the game's cannot be copied.`,
        'Leave out --from.',
      )
    : new UserError(
        `${quote(id)} cannot be copied, since no copy of ${mod.game.title} was found.`,
        'Name its folder with --game-dir, or in Game Folders.',
      );
}

/** Copies each of the mod's images that a value names, and gives the value with the new names. */
function withOwnArt(scaffold: Scaffold, value: PlainValue, from: string): PlainValue {
  if (Array.isArray(value)) return value.map((item) => withOwnArt(scaffold, item, from));
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withOwnArt(scaffold, inner, from)]));
  const {
    changes,
    id,
    authoring: { mod, symbols },
  } = scaffold;
  if (typeof value !== 'string') return value;
  const name = value.replace(/^:img:/, '');
  const { file } = symbols.definitionOf('image', name) ?? symbols.definitionOf('animation', name) ?? {};
  if (!file) return value;
  // Sprite names leave out the folder, so the file's own name must differ.
  const renamed = (path: string): string =>
    fileName(withoutExtension(path)).includes(from)
      ? path.replace(
          /^(assets_src\/\w+\/)?(.*)/,
          (_, top = '', rest: string) => String(top) + rest.replaceAll(from, id),
        )
      : `${folderOf(path) && `${folderOf(path)}/`}${fileName(withoutExtension(path))}_${id}${path.slice(withoutExtension(path).length)}`;
  const path = renamed(file.path);
  if (!changes.bytes(path) || mod.file(path)) {
    changes.create(path, file.bytes());
    const meta = mod.file(metaPathOf(mod, file));
    if (meta) changes.create(`${path}.meta`, meta.bytes());
  }
  return value.slice(0, -name.length) + renamed(name);
}

/** Gives the new key, with the old one's text in each language, or else the fallback. */
function copyString(scaffold: Scaffold, from: PlainValue | undefined, key: string, fallback: string): string {
  const texts = translationsOf(scaffold.authoring.mod).filter((translation) => translation.key === from);
  if (texts.length === 0) return scaffold.string(key, fallback);
  writeStrings(
    scaffold.changes,
    texts.map(({ language, value }) => ({ language, key, text: value.text })),
  );
  return key;
}

interface ClassCopy {
  from: string;
  id: string;
  /** The key of what players see. */
  name: string;
  /** The part of the art's file names that the new id replaces. */
  artName?: string;
  changed?: PlainRecord;
}

export function copyClass(scaffold: Scaffold, { from, id, name, artName = from, changed }: ClassCopy): void {
  const { mod, symbols } = scaffold.authoring;
  const original = originalOf(scaffold, 'unitClass', from);
  const file = `units/${id}`;
  const known = effectiveEntries(mod, symbols, 'weapon');
  const weapons = listIn(original.weapons).map((held, index) => {
    const copy = scaffold.claim('weapon', `${id}_weapon${index > 0 ? index + 1 : ''}`);
    scaffold.entry(file, 'weapons', { ...known.get(namesIn([held])[0] ?? '')?.value, id: copy });
    return { ...recordIn(held), id: copy };
  });
  const classIcon = withOwnArt(scaffold, original.classIcon ?? `unit_icons_${from}`, artName);
  scaffold.entry(file, 'unitClasses', { ...original, id, name, weapons, classIcon, ...changed });
  for (const look of effectiveLooks(mod, symbols, from))
    scaffold.entry(file, 'units', { ...recordIn(withOwnArt(scaffold, look, artName)), class: id, name });
  copyString(scaffold, `unit_description_${from}`, `unit_description_${id}`, `What ${scaffold.title} is good at.`);
  scaffold.test(fightTest(scaffold.title, id));
  scaffold.note(
    `It looks and sounds like ${quote(from)}. What scripts do for that id, such as its critical hit, is not copied.`,
  );
}

/** The groove is one of its own, with the same verb. */
export function copyCommander(scaffold: Scaffold, from: string, unit: string, name: string): void {
  const { id, title } = scaffold;
  const original = originalOf(scaffold, 'commander', from);
  const [fromClass = ''] = namesIn([original.unitClassId ?? null]);
  const { grooveId, name: className = name } = originalOf(scaffold, 'unitClass', fromClass);
  scaffold.entry('commanders', 'commanders', {
    ...recordIn(withOwnArt(scaffold, original, from)),
    ...{ id, name, unitClassId: unit },
    title: copyString(scaffold, original.title, `character_${id}_title`, 'The Newcomer'),
    ...(scaffold.request.faction !== undefined && { faction: scaffold.request.faction }),
  });
  if (typeof original.cutscenePortrait === 'string')
    withOwnArt(scaffold, `${original.cutscenePortrait}_groove.png`, from);
  const changed = { name: className, ...(grooveId !== undefined && { grooveId: id }) };
  copyClass(scaffold, { from: fromClass, id: unit, name, artName: from, changed });
  if (typeof grooveId !== 'string') return;
  const groove = originalOf(scaffold, 'groove', grooveId);
  scaffold.entry('grooves', 'grooves', {
    ...groove,
    id,
    name: copyString(scaffold, groove.name, `groove_name_${id}`, `${title}'s Groove`),
    description: copyString(scaffold, groove.description, `groove_description_${id}`, 'What the groove does.'),
  });
}
