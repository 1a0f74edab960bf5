import { wholeTexture } from '../../formats/assets.ts';
import { type Rect, type Size, areaOf } from '../../formats/image/geometry.ts';
import { bytesOf, pictureFromBytes } from '../../formats/image/picture.ts';
import { encodePng } from '../../formats/image/png.ts';
import type { Mod } from '../../mod/mod.ts';
import { type Atlas, atlasOf } from '../../mod/sprites/atlas.ts';
import { texturePlans } from '../../mod/sprites/textures.ts';
import { atlasRows } from '../../pack/importers/atlas-rows.ts';
import { sumOf } from '../../pure/collections.ts';
import { unpremultiplied } from '../../pure/colour.ts';
import { required } from './sprite-view.ts';

export interface AtlasView {
  key: string;
  size: Size;
  /** The share of the texture that holds sprites. */
  used: number;
  fileCount: number;
  sprites: (Rect & { name: string; path: string })[];
}

async function atlasNamed(mod: Mod, texture: string): Promise<Atlas & { key: string }> {
  const plan = required({ value: texturePlans(mod).plans.find(({ name }) => name === texture), findings: [] });
  return { ...required(await atlasOf(plan, mod.game)), key: plan.key };
}

export async function atlasView(mod: Mod, texture: string): Promise<AtlasView> {
  const { key, layout, sprites, entries } = await atlasNamed(mod, texture);
  return {
    key,
    size: layout.size,
    used: sumOf(layout.places.keys(), areaOf) / areaOf(layout.size),
    fileCount: sprites.length,
    sprites: sprites.flatMap(({ source, frames }) =>
      frames.flatMap(({ names: [name] }) => {
        const { area, rotated } = entries.get(name) ?? {};
        return area && areaOf(area) > 0
          ? [{ ...area, ...(rotated && { width: area.height, height: area.width }), name, path: source.file.path }]
          : [];
      }),
    ),
  };
}

/** The texture as it is packed, in the colours of the palette's first row. */
export async function atlasPng(mod: Mod, texture: string): Promise<Uint8Array> {
  const atlas = await atlasNamed(mod, texture);
  const drawn = wholeTexture(atlasRows(atlas));
  const palette = atlas.sprites[0]?.palette;
  const colours = Uint32Array.from({ length: 256 }, (_, column) => palette?.colourAt(column) ?? 0);
  const pixels = palette
    ? new Uint32Array(drawn.pixels).map((column) => colours[column] ?? 0)
    : pictureFromBytes(drawn, drawn.pixels).pixels.map((colour) => colour && unpremultiplied(colour));
  return encodePng(drawn, bytesOf(pixels), 4);
}
