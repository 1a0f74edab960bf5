import { renameTag } from '../../formats/aseprite/rename-tag.ts';
import { namedOf } from '../../mod/known-names.ts';
import { KINDS, type Kind, isKind } from '../../mod/symbols/kinds.ts';
import type { Definition } from '../../mod/symbols/symbol.ts';
import { usagesOf } from '../../mod/symbols/usages.ts';
import { TESTS, extensionOf, fileName, folderOf, withoutExtension } from '../../pure/mod-paths.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { unsafeNameReason } from '../../support/paths.ts';
import { guessNamed, quoteGuess } from '../../support/guess-named.ts';
import { UsageError, UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import type { ChangeSet } from '../changes.ts';
import { planMove, renameFiles } from './files.ts';
import { renameMod } from './mod-id.ts';
import { Renamer } from './renamer.ts';
import { objectionTo } from './reserved-names.ts';
import { pathsOfMove } from './typed-paths.ts';

/** "asset" is whatever the name is of; "file" takes paths. */
export type RenameKind = Kind | 'mod' | 'file' | 'asset';

const ASSET_KINDS = ['animation', 'image', 'audioEvent', 'clip', 'script'] as const;
const SHORT_NAMES: Record<string, RenameKind | undefined> = {
  unit: 'unitClass',
  class: 'unitClass',
  action: 'triggerAction',
  condition: 'triggerCondition',
  group: 'triggerGroup',
  sound: 'audioEvent',
  event: 'audioEvent',
  key: 'string',
  modid: 'mod',
  id: 'mod',
  art: 'asset',
  sprite: 'asset',
};
/** A map has one name for a terrain and for its tileset, so the two must go on sharing it. */
const SHARING_A_NAME: Partial<Record<Kind, Kind>> = { terrain: 'tileset', tileset: 'terrain' };
const SAFE_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
const ICON_PREFIX = 'unit_icons_';

/** As a user writes it: "unit", "unit-class" or "unitClass". */
export function parseRenameKind(word: string): RenameKind {
  const plain = word.toLowerCase().replace(/[-_ ]/g, '');
  const all = [...Object.keys(KINDS).filter(isKind), 'mod', 'file', 'asset'] as const;
  const kind =
    (Object.hasOwn(SHORT_NAMES, plain) ? SHORT_NAMES[plain] : undefined) ??
    all.find((known) => known.toLowerCase() === plain);
  if (kind) return kind;
  throw new UsageError(
    `There is no kind of name ${quote(word)}.`,
    `Use ${listOf(['unit', 'weapon', 'verb', 'groove', 'commander', 'faction', 'terrain', 'action', 'condition', 'trigger', 'group', 'variable', 'tag', 'string', 'asset', 'file', 'mod'])}, or any kind that the schemas have.`,
  );
}

export function planRename(
  authoring: Authoring,
  kind: RenameKind,
  from: string,
  to: string,
  confirmed?: readonly string[],
): ChangeSet {
  const { mod, symbols } = authoring;
  const resolved =
    kind === 'asset' ? (ASSET_KINDS.find((candidate) => symbols.own(candidate).has(from)) ?? 'file') : kind;
  if (resolved === 'file') return planMove(authoring, ...pathsOfMove(mod, from, to), confirmed);

  const renamer = new Renamer(authoring, confirmed);
  if (resolved === 'mod') {
    if (from !== mod.manifest.value?.id)
      throw new UserError(
        `The mod's id is ${quote(mod.id)}, not ${quote(from)}.`,
        'Give the id that the manifest has.',
      );
    checkName(to, unsafeNameReason(to) === undefined);
    renameMod(renamer, to);
    return renamer.finish(`Rename the mod ${from} to ${to}`);
  }
  const definitions = checkRenamable(authoring, resolved, from, to);
  if (definitions.some(({ span }) => span)) renameId(renamer, resolved, from, to);
  else for (const { file } of definitions) renameAsset(renamer, resolved, file.path, from, to);
  const partner = SHARING_A_NAME[resolved];
  if (partner && symbols.own(partner).has(from) && !symbols.base.has(partner, from)) {
    checkRenamable(authoring, partner, from, to);
    renameId(renamer, partner, from, to);
  }
  return renamer.finish(`Rename the ${KINDS[resolved].noun} ${from} to ${to}`);
}

function checkName(name: string, isOtherwiseFine = true): void {
  if (!SAFE_NAME.test(name) || !isOtherwiseFine || /^(null|true|false)$/i.test(name))
    throw new UserError(
      `${quote(name)} will not do as a name.`,
      'Start with a letter, and use letters, digits and underscores.',
    );
}

function checkRenamable(authoring: Authoring, kind: Kind, from: string, to: string): Definition[] {
  const { mod, symbols } = authoring;
  const { noun } = KINDS[kind];
  const definitions = symbols.own(kind).get(from);
  if (symbols.base.has(kind, from))
    throw new UserError(
      `The ${noun} ${quote(from)} is the game's, which knows it by that name.`,
      "Only the mod's own can be renamed. To get one of your own, add a copy.",
    );
  if (!definitions) {
    const guess = guessNamed(
      from,
      Array.from(symbols.own(kind).keys(), (id) => namedOf(mod, symbols, kind, id)),
    );
    throw new UserError(
      `The mod has no ${noun} ${quote(from)}.`,
      guess === undefined ? 'Check the kind and the name.' : `Did you mean ${quoteGuess(guess)}?`,
    );
  }
  if (symbols.exists(kind, to)) throw new UserError(`There is a ${noun} ${quote(to)} already.`, 'Choose another name.');
  const objection = objectionTo(authoring, kind, from, to);
  if (objection !== undefined)
    throw new UserError(`The ${noun} cannot be called ${quote(to)}: ${objection}.`, 'Choose another name.');
  return definitions;
}

function renameAsset(renamer: Renamer, kind: Kind, path: string, from: string, to: string): void {
  const at = path.normalize('NFC').lastIndexOf(from);
  if (at < 0 || kind === 'sheet')
    throw new UserError(`${quote(from)} is not named by a path alone.`, 'Rename its file, or change its "atlas".');
  const extension = extensionOf(path);
  if (from.toLowerCase().endsWith(extension) && extensionOf(to) !== extension)
    throw new UserError(`The new name ${quote(to)} must end in ${extension} too.`, 'Renaming does not convert a file.');
  renameFiles(renamer, path, path.slice(0, at) + to + path.normalize('NFC').slice(at + from.length));
}

function renameId(renamer: Renamer, kind: Kind, from: string, to: string): void {
  const { mod, symbols, art } = renamer.authoring;
  checkName(to);
  renamer.rename(kind, from, to);
  const definitions = symbols.own(kind).get(from) ?? [];
  for (const key of new Set(definitions.flatMap(({ implied = [], label }) => label ?? implied))) {
    const next = key.slice(0, -from.length) + to;
    if (symbols.own('string').has(key) && symbols.exists('string', next))
      throw new UserError(`There is a string ${quote(next)} already.`, 'Remove it, or choose another name.');
    renamer.rename('string', key, next);
  }
  const named = definitions.filter(({ entry }) => entry).map(({ file }) => file.path);
  // Deleting finds a test by its name. It goes with the id only if it is about that id.
  const test = usagesOf(mod, symbols, kind, from).certain.find(({ file }) => file.path === `${TESTS}/${from}.lua`);
  for (const path of test ? [...named, test.file.path] : named) {
    const moved = `${folderOf(path)}/${to}${path.slice(withoutExtension(path).length)}`;
    if (withoutExtension(fileName(path)) === from && !mod.file(moved) && !mod.file(`${path}.meta`))
      renamer.move(path, moved);
  }
  // The icon that the game finds by the id is a tag in an Aseprite file.
  const icon =
    kind === 'unitClass'
      ? symbols.references.find(({ isImplied, name }) => isImplied && name === ICON_PREFIX + from)
      : undefined;
  const icons = icon && mod.file(art.sheets.get(icon.within ?? '')?.sprites.get(icon.name) ?? '');
  if (icons && symbols.references.some(({ isImplied, name }) => !isImplied && name === icon.name))
    renamer.rename('sprite', icon.name, ICON_PREFIX + to);
  if (icons) renamer.changes.write(icons.path, renameTag(icons.bytes(), from, to));
}
