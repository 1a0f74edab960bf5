import { FOLDER_META, metadataOf } from '../../mod/assets/metadata.ts';
import { isAseprite, roleOf } from '../../mod/assets/roles.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { assetDefinitions } from '../../mod/symbols/bind-assets.ts';
import { groupBy } from '../../pure/collections.ts';
import { fileName, folderOf, withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { memoized } from '../../support/memo.ts';
import type { Authoring } from '../authoring.ts';
import type { ChangeSet } from '../changes.ts';
import { filesAt, metaPathOf } from '../file-operations.ts';
import { guardGameFiles } from './game-files.ts';
import { Renamer } from './renamer.ts';
import { moveTextMaps } from './text-maps.ts';

/** Moves a file with its `.meta`, or a folder, and changes every name that follows from their paths. */
export function renameFiles(renamer: Renamer, from: string, to: string): void {
  const { mod, symbols } = renamer.authoring;
  const paths = new Set(filesAt(mod, from));
  const folderRules = [...paths].filter((path) => fileName(path) === FOLDER_META);
  moveTextMaps(renamer, from, to);
  for (const path of paths) {
    const [file, moved] = [mod.file(path), SourceFile.ofText(to + path.slice(from.length), '')];
    if (!file) continue;
    guardGameFiles(renamer, file, moved);
    renamer.move(path, moved.path);
    const renamed = assetDefinitions(moved);
    for (const { kind, name } of assetDefinitions(file)) {
      const next = renamed.find((other) => other.kind === kind)?.name;
      // While another file gives the name too, its uses still lead somewhere.
      const stays = symbols
        .own(kind)
        .get(name)
        ?.some((other) => !paths.has(other.file.path) && isAseprite(other.file));
      if (next !== undefined && !stays) renamer.rename(kind, name, next);
    }
    if (roleOf(file) !== 'sprite' || roleOf(moved) !== 'sprite') continue;
    renameSprites(renamer, file, moved);
    keepSettings(renamer, file, moved, folderRules);
  }
}

const spriteUsesByFile = memoized(({ symbols, art }: Authoring) =>
  groupBy(
    symbols.referencesTo('sprite'),
    ({ name, within = '' }) => art.sheets.get(within)?.sprites.get(name) ?? art.sheets.get(within)?.tiled.get(name),
  ),
);

/** A sprite is named for its file: a whole image by its path, a frame by the file's name and then its tag. */
function renameSprites(renamer: Renamer, file: SourceFile, moved: SourceFile): void {
  const { symbols } = renamer.authoring;
  const namesOf = (image: SourceFile): Record<'sheet' | 'whole' | 'frames', string> => {
    const path = withoutFirstFolder(image.assetPath);
    return {
      sheet: withoutExtension(path),
      whole: `:img:${isAseprite(image) ? withoutExtension(path) : path}`,
      frames: withoutExtension(fileName(path)),
    };
  };
  const [before, after] = [namesOf(file), namesOf(moved)];
  if (symbols.definitionOf('sheet', before.sheet)?.file === file) renamer.rename('sheet', before.sheet, after.sheet);
  for (const reference of spriteUsesByFile(renamer.authoring).get(file.path) ?? []) {
    const { name, isImplied } = reference;
    const part = name.startsWith(':img:') ? 'whole' : 'frames';
    if (before[part] === after[part]) continue;
    if (isImplied) renamer.doubt(reference, name);
    else renamer.replace(reference, name, after[part] + name.slice(before[part].length));
  }
}

const FOLDER_SETTINGS = ['atlas', 'palette', 'material'];

/** Art takes its atlas and palette from its folder. It keeps a palette that it would lose, and a sheet that is named. */
function keepSettings(renamer: Renamer, file: SourceFile, moved: SourceFile, folderRules: readonly string[]): void {
  const { mod } = renamer.authoring;
  const movesItsRules = folderRules.some((path) => file.path.startsWith(`${folderOf(path)}/`));
  const [before, after] = [file, moved].map((image) => metadataOf(mod, image).value);
  const isOwn = (key: string): boolean => before?.get(key)?.origin?.file.path === metaPathOf(mod, file);
  const isNamed = spriteUsesByFile(renamer.authoring).has(file.path);
  for (const key of movesItsRules ? [] : FOLDER_SETTINGS.filter((other) => !isOwn(other))) {
    const [old = '', next = ''] = [before, after].map((values) => values?.get(key)?.text);
    if (old !== next && (key === 'atlas' ? isNamed : next === '')) renamer.keep(`${moved.path}.meta`, key, old);
  }
}

export function planMove(authoring: Authoring, from: string, to: string, confirmed?: readonly string[]): ChangeSet {
  const renamer = new Renamer(authoring, confirmed);
  renameFiles(renamer, from, to);
  const isMove = fileName(from) === fileName(to);
  return renamer.finish(
    `${isMove ? 'Move' : 'Rename'} ${fileName(from)} to ${isMove ? withoutFirstFolder(folderOf(to)) : fileName(to)}`,
  );
}
