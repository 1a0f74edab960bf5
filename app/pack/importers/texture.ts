import { type Asset, NO_METADATA, type PixelFormat, type Texture } from '../../formats/assets.ts';
import { CLEAR } from '../../formats/image/colour.ts';
import { areaOf } from '../../formats/image/geometry.ts';
import type { Place } from '../../formats/image/layout.ts';
import type { Game } from '../../games/game.ts';
import { hasErrors } from '../../mod/finding.ts';
import { animationsOf } from '../../mod/sprites/animation.ts';
import { type Atlas, atlasOf } from '../../mod/sprites/atlas.ts';
import type { Cutout } from '../../mod/sprites/texels.ts';
import { type TexturePlan, colourFormatOf } from '../../mod/sprites/textures.ts';
import { type BuiltAsset, type Part, failedPart } from '../part.ts';

/** Builds a texture, its sheet, and the animation of each of its files. */
export async function importTexture(plan: TexturePlan, game: Game): Promise<Part> {
  const { value: atlas, findings } = await atlasOf(plan, game);
  const [{ file, settings }] = plan.sources;
  const isMixed = plan.sources.some((source) => source.settings.palette !== settings.palette);
  if (!atlas || isMixed || hasErrors(findings)) return failedPart(findings);

  const { codec } = game;
  const built = (asset: Asset, source = file.path): BuiltAsset => ({ ...codec.compress(asset), source });
  const sheet = { texture: plan.name, material: settings.material, palette: settings.palette, sprites: atlas.entries };
  const animations = atlas.sprites.flatMap((sprite) =>
    animationsOf(sprite, game).map((animation) =>
      built(
        { kind: 'animation', name: animation.name, metadata: NO_METADATA, data: codec.encodeAnimation(animation) },
        sprite.source.file.path,
      ),
    ),
  );
  const assets = [
    built(codec.encodeTexture(plan.name, drawAtlas(atlas), settings.metadata)),
    ...codec.encodeSheet(plan.sheet, sheet, atlas.layout.size).map((asset) => built(asset)),
    ...animations,
  ];
  return { assets, fingerprint: plan.key, findings };
}

export function drawAtlas({ sprites, layout }: Atlas): Texture {
  const { palette, source } = sprites[0] ?? {};
  const format: PixelFormat = palette ? 'indexed' : source ? colourFormatOf(source) : 'rgba';
  const texelSize = palette ? 1 : 4;
  const texture = { ...layout.size, format, pixels: new Uint8Array(areaOf(layout.size) * texelSize) };
  const clearColumn = palette?.columnOf(CLEAR);
  if (clearColumn) texture.pixels.fill(clearColumn);
  for (const [cutout, place] of layout.places) blit(texture, cutout, place, texelSize);
  return texture;
}

function blit(texture: Texture, { width, height, texels }: Cutout, { x, y, rotated }: Place, texelSize: number): void {
  const copy = (from: number, count: number, toX: number, toY: number): void => {
    texture.pixels.set(
      texels.subarray(from * texelSize, (from + count) * texelSize),
      (toY * texture.width + toX) * texelSize,
    );
  };
  for (let row = 0; row < height; row++) {
    if (!rotated) copy(row * width, width, x, y + row);
    else for (let column = 0; column < width; column++) copy(row * width + column, 1, x + height - 1 - row, y + column);
  }
}
