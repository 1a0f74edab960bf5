import type { Point, Size } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import type { Reel } from '../../formats/image/reel.ts';
import { STOCK_PALETTE_PATH, folderTemplates } from '../../games/folder-templates.ts';
import { SCENE_OF_FIELD, type Scene, type WantedTag, artUsesOf, tagsFor, wantedTags } from '../../mod/art-uses.ts';
import { FOLDER_META, metadataOf } from '../../mod/assets/metadata.ts';
import { assetNameOf, isAseprite, roleOf } from '../../mod/assets/roles.ts';
import { effectiveEntries } from '../../mod/effective.ts';
import type { Mod } from '../../mod/mod.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { findPalette, paletteSource } from '../../mod/sprites/palettes.ts';
import { reelOf } from '../../mod/sprites/reel.ts';
import { SOURCES, fileName } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import type { ArtSource } from './request.ts';
import { type WantedSize, wantedSizeOf } from './wanted-size.ts';

/** The place that art goes to, and what that place asks of it. */
export interface ArtTarget {
  /** As the mod spells it, if it has the file. */
  path: string;
  /** A PNG is one picture. */
  isStill: boolean;
  /** The file that it replaces: itself, or a bitmap that gives the same animation. */
  old?: { file: SourceFile; reel?: Reel };
  pivot?: Point;
  grid?: Size;
  /** If it takes army and skin colours. */
  palette?: Palette;
  scene?: Scene;
  size?: WantedSize;
  wanted: WantedTag[];
}

/** Where the packer does not write the usual `_dir.meta`, the first art in such a folder brings it. */
function awaitsTemplate(mod: Mod, { assetPath }: SourceFile): boolean {
  return [...folderTemplates(mod.game, mod.id)].some(
    ([folder, [rule]]) =>
      !mod.game.writesFolderTemplates &&
      assetPath.startsWith(`${folder}/`) &&
      rule?.data.has('palette') &&
      !mod.source(`${folder}/${FOLDER_META}`),
  );
}

function replacedBy({ mod, symbols }: Authoring, file: SourceFile): SourceFile | undefined {
  const bitmap = isAseprite(file) ? symbols.definitionOf('animation', assetNameOf(file, mod))?.file : undefined;
  const isShown = ({ assetPath }: SourceFile): boolean =>
    symbols.references.some(({ name }) => name.endsWith(fileName(assetPath)));
  return mod.source(file.assetPath) ?? (bitmap && !isShown(bitmap) ? bitmap : undefined);
}

export async function targetOf(
  authoring: Authoring,
  { path, slot }: Pick<ArtSource, 'path' | 'slot'>,
): Promise<ArtTarget> {
  const { mod, symbols } = authoring;
  const asked = SourceFile.ofText(path, '');
  const isNew = !mod.source(asked.assetPath);
  if (
    !path.startsWith(`${SOURCES}/`) ||
    roleOf(asked) !== 'sprite' ||
    (isNew && !isAseprite(asked) && asked.extension !== '.png')
  )
    throw new UserError(
      `Art cannot be written to ${quote(path)}.`,
      `Name an .ase file, or a .png for a still picture, under ${SOURCES}/image.`,
    );
  const file = mod.source(asked.assetPath) ?? asked;
  const old = replacedBy(authoring, file);
  const settings = metadataOf(mod, old ?? file).value;
  const number = (key: string): number => Number(settings?.get(key)?.text) || 0;
  const named = settings?.get('palette')?.text;
  const stock =
    isNew && awaitsTemplate(mod, file) ? paletteSource(mod.source(STOCK_PALETTE_PATH), mod.game, false) : undefined;
  const animation = assetNameOf(file, mod);
  const [use] = artUsesOf(symbols, mod).get(animation) ?? [];
  const [, byName] = /^image\/units\/(?:.*\/)?(map|battle)_/.exec(file.assetPath) ?? [];
  const scene = slot
    ? SCENE_OF_FIELD[slot.field]
    : (use?.scene ?? (isAseprite(file) ? (byName as Scene | undefined) : undefined));
  const unitClass = slot && effectiveEntries(mod, symbols, 'unitClass').get(slot.unit)?.value;
  return {
    path: file.path,
    isStill: !isAseprite(file),
    // A file that cannot be read can still be replaced.
    old: old && {
      file: old,
      reel: old.isReadable() ? await reelOf(old.bytes(), mod.game).catch(() => undefined) : undefined,
    },
    pivot:
      (settings?.has('pivotX') ?? false) || settings?.has('pivotY')
        ? { x: number('pivotX'), y: number('pivotY') }
        : undefined,
    grid:
      number('tileWidth') * number('tileHeight') > 0
        ? { width: number('tileWidth'), height: number('tileHeight') }
        : undefined,
    palette: (await (named ? findPalette(mod, named, false) : stock)?.load())?.value,
    scene,
    size: scene ? undefined : wantedSizeOf(mod, file, slot),
    wanted: scene && !use ? tagsFor(scene, unitClass) : wantedTags(mod, symbols, animation),
  };
}
