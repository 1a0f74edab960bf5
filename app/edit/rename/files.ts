import { isAseprite, roleOf } from '../../mod/assets/roles.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { assetDefinitions } from '../../mod/symbols/bind-assets.ts';
import { groupBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fileName, withoutExtension, withoutFirstFolder } from '../../support/paths.ts';
import type { Authoring } from '../authoring.ts';
import type { ChangeSet } from '../changes.ts';
import { filesAt } from '../file-operations.ts';
import { Renamer } from './renamer.ts';

/** Moves a file with its `.meta`, or a folder, and changes every name that follows from their paths. */
export function renameFiles(renamer: Renamer, from: string, to: string): void {
  const { mod, symbols } = renamer.authoring;
  const paths = new Set(filesAt(mod, from));
  for (const path of paths) {
    const [file, moved] = [mod.file(path), SourceFile.ofText(to + path.slice(from.length), '')];
    if (!file) continue;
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
    if (roleOf(file) === 'sprite' && roleOf(moved) === 'sprite') renameSprites(renamer, file, moved);
  }
}

const spriteUsesByFile = memoized(({ symbols, art }: Authoring) =>
  groupBy(
    symbols.references.filter(({ kind }) => kind === 'sprite'),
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

export function planMove(authoring: Authoring, from: string, to: string): ChangeSet {
  const renamer = new Renamer(authoring);
  renameFiles(renamer, from, to);
  return renamer.finish(`Rename ${fileName(from)} to ${fileName(to)}`);
}
