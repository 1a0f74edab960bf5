import type { Animation, Metadata } from '../../formats/assets.ts';
import { folderTemplates } from '../../games/folder-templates.ts';
import type { Game } from '../../games/game.ts';
import { FOLDER_META } from '../../mod/assets/metadata.ts';
import { SOURCES, folderOf } from '../../pure/mod-paths.ts';
import { type RecoveredFile, metaFileFor } from '../recovered-file.ts';
import type { PackedSheet } from './packed-sheet.ts';
import type { Rebuilt } from './rebuild.ts';

export type Settings = Map<string, string>;

/** What packing adds to a texture's metadata. */
const DERIVED = ['width', 'height', 'compression', 'format'];

/** A texture has the settings of its first file, word for word. */
export function settingsOfTexture(metadata: Metadata): Settings {
  const own = [...metadata].filter(([key, value]) => !DERIVED.includes(key) && (key !== 'palette' || value !== ''));
  return new Map(own.map(([key, value]) => [key, String(value)]));
}

/** Those that a file must have had to give its sprites. */
export function settingsOfSprites(
  { path, sprites, grid }: Rebuilt,
  sheet: PackedSheet,
  animation?: Animation,
): Settings {
  const { pivot, slices = [] } = sprites[0]?.entry ?? {};
  const [slice_left, slice_top, slice_right, slice_bottom] = slices;
  const settings = {
    atlas: sheet.texture !== path && sheet.texture,
    palette: sheet.metadata?.get('palette'),
    material: animation?.material !== 'Halley/Sprite' && animation?.material,
    fallbackSequence: animation?.sequences.find(({ fallback, name }) => fallback && name !== '')?.name,
    trim: !grid && sprites.every(({ entry }) => entry.trimmed.every((edge) => edge === 0)) && 'false',
    ...{ pivotX: pivot?.x, pivotY: pivot?.y, tileWidth: grid?.width, tileHeight: grid?.height },
    ...{ slice_left, slice_top, slice_right, slice_bottom },
  };
  return new Map(Object.entries(settings).flatMap(([key, value]) => (value ? [[key, String(value)]] : [])));
}

/**
 * The `.meta` files that give each image, by its path from `assets_src/`, just these settings. A `.meta` cannot take
 * back a key of the packer's own `_dir.meta`, so a folder where one is in the way gets an empty one.
 */
export function metaFilesFor(images: ReadonlyMap<string, Settings>, game: Game, modId: string): RecoveredFile[] {
  const templates = game.writesFolderTemplates ? [...folderTemplates(game, modId)] : [];
  const emptied: string[] = [];
  const inherited = (path: string): Settings => {
    const isIn = (folder: string): boolean => path.startsWith(`${folder}/`);
    const [, rules = []] = (!emptied.some(isIn) && templates.find(([folder]) => isIn(folder))) || [];
    return (
      rules.find(({ match }) => match?.some((part) => path.includes(part)) ?? true)?.data ?? new Map<string, string>()
    );
  };
  const depthOf = (path: string): number => path.split('/').length;
  for (const [path, settings] of [...images].sort(([a], [b]) => depthOf(a) - depthOf(b)))
    if ([...inherited(path).keys()].some((key) => !settings.has(key))) emptied.push(folderOf(path));
  return [
    ...emptied.map((folder) => ({ path: `${SOURCES}/${folder}/${FOLDER_META}`, data: '- data: {}\n' })),
    ...[...images].flatMap(([path, settings]) =>
      metaFileFor(
        `${SOURCES}/${path}`,
        new Map([...settings].filter(([key, value]) => inherited(path).get(key) !== value)),
      ),
    ),
  ];
}
