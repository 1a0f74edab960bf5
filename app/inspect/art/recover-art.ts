import { asepriteOfReel } from '../../formats/aseprite/from-reel.ts';
import { naming } from '../../formats/format-error.ts';
import { rectOf } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import { cropped } from '../../formats/image/picture.ts';
import { pngOf } from '../../formats/image/png.ts';
import type { Reel } from '../../formats/image/reel.ts';
import { STOCK_PALETTE_PATH } from '../../games/folder-templates.ts';
import { groupBy } from '../../pure/collections.ts';
import { SOURCES, extensionOf, withoutExtension } from '../../pure/mod-paths.ts';
import { inFileOrder } from '../../support/order.ts';
import type { PackContents, PackedAsset } from '../contents.ts';
import type { Loss, RecoveredFile } from '../recovered-file.ts';
import { type PackedSheet, coloursOf, packedSheet } from './packed-sheet.ts';
import { paletteOfPack, standInFor } from './palette.ts';
import { rebuildSources } from './rebuild.ts';
import { type Settings, metaFilesFor, settingsOfSprites, settingsOfTexture } from './settings.ts';

interface Image {
  /** From `assets_src/`. */
  path: string;
  reel: Reel;
  settings: Settings;
  loss?: string;
}

const LOOSE = 'sprites';

const LOSSES = {
  texture: 'The pack lacks the pixels, since the mod does not overwrite the palette. The stock colours stand in.',
  name: `Another file had its name and was used instead. It is now a copy of that one, and its texture is in ${LOOSE}/.`,
  form: 'Only its first frame was packed. It is now a PNG under the old name, which packs as before.',
};

const isAseprite = (path: string): boolean => ['.ase', '.aseprite'].includes(extensionOf(path));

function imagesOf(contents: PackContents, sheet: PackedSheet): Image[] {
  const animations = contents.assets
    .filter(({ kind }) => kind === 'animation')
    .map(contents.animation)
    .filter((animation) => animation.sheet === sheet.name);
  const sources = naming(`The sheet ${JSON.stringify(sheet.name)}`, () => rebuildSources(sheet, animations)).map(
    // A texture of one file is named after it, and so tells .ase from .aseprite.
    (source) => (`${source.path}prite` === sheet.texture ? { ...source, path: sheet.texture } : source),
  );
  return inFileOrder(sources).map((source, index) => {
    const animation = animations.find(({ name }) => name === withoutExtension(source.path));
    const settings =
      index === 0 && sheet.metadata ? settingsOfTexture(sheet.metadata) : settingsOfSprites(source, sheet, animation);
    if (source.sprites.some(({ isStraight }) => isStraight)) settings.set('format', 'rgba');
    return {
      path: `image/${source.path}`,
      reel: source.reel,
      settings,
      loss: sheet.metadata ? undefined : LOSSES.texture,
    };
  });
}

/** Of two files with one name, the official packer keeps both textures. The loser now looks as the winner does. */
function loserWith({ name, metadata }: PackedAsset, images: readonly Image[]): Image[] {
  const path = `image/${name}`;
  const winner = images.find((image) => withoutExtension(image.path) === withoutExtension(path));
  return winner ? [{ path, reel: winner.reel, settings: settingsOfTexture(metadata), loss: LOSSES.name }] : [];
}

/** For those who want the frames as they are: a PNG of each sprite that is no image of its own. */
function loosePictures({ name: sheet, sprites, metadata }: PackedSheet): RecoveredFile[] {
  return [...(metadata ? sprites : [])]
    .filter(([name]) => /^(?!:img:)|\.\w+_\d+_\d+$/.test(name))
    .map(([name, { picture, canvas }]) => ({
      path: `${LOOSE}/${sheet}/${name.replace(':img:', '').replace(/[<>:"/\\|?*]/g, '_')}.png`,
      data: pngOf(cropped(picture, rectOf(canvas))),
    }));
}

function bytesFor({ path, reel }: Image, palette: Palette): Uint8Array {
  if (isAseprite(path)) return asepriteOfReel(reel);
  const picture = path === STOCK_PALETTE_PATH ? palette.picture : reel.frames[0]?.picture;
  return picture ? pngOf(cropped(picture, rectOf(reel.canvas))) : new Uint8Array();
}

/** Images that pack to the same art again, with their settings. */
export async function recoverArt(contents: PackContents): Promise<{ files: RecoveredFile[]; losses: Loss[] }> {
  const { assets, game, record } = contents;
  const palette = await paletteOfPack(contents);
  const byKind = groupBy(assets, ({ kind }) => kind);
  const [images, loose, textures]: [Image[], RecoveredFile[], Set<string>] = [[], [], new Set()];
  for (const asset of byKind.get('sheet') ?? []) {
    const sheet = await packedSheet(contents, asset, palette, standInFor(game.art.stockPalette()));
    images.push(...imagesOf(contents, sheet));
    loose.push(...loosePictures(sheet));
    textures.add(sheet.texture);
  }
  for (const asset of byKind.get('texture')?.filter(({ name }) => !textures.has(name)) ?? []) {
    images.push(...loserWith(asset, images));
    loose.push({
      path: `${LOOSE}/${asset.name}.png`,
      data: pngOf(coloursOf(await contents.texture(asset), palette).picture),
    });
  }
  return {
    files: [
      ...images.map((image) => ({ path: `${SOURCES}/${image.path}`, data: bytesFor(image, palette) })),
      ...metaFilesFor(new Map(images.map(({ path, settings }) => [path, settings])), game, record?.id ?? ''),
      ...loose,
    ],
    losses: images.flatMap(({ path, loss }) => {
      const reason = loss ?? (isAseprite(path) || extensionOf(path) === '.png' ? undefined : LOSSES.form);
      return reason === undefined ? [] : { what: `${SOURCES}/${path}`, reason };
    }),
  };
}
