import type { PixelFormat, TextureRows } from '../../formats/assets.ts';
import type { AtlasPosition } from '../../formats/image/layout.ts';
import type { Atlas } from '../../mod/sprites/atlas.ts';
import type { Cutout } from '../../mod/sprites/texels.ts';
import { colourFormatOf } from '../../mod/sprites/colour-format.ts';
import { groupBy } from '../../pure/collections.ts';
import { CLEAR } from '../../pure/colour.ts';

/** A sprite as it lies in the texture. `left` and `length`, of a row, are in bytes. */
interface Tile {
  top: number;
  bottom: number;
  left: number;
  length: number;
  texels: Uint8Array;
}

function turnedClockwise({ width, height, texels }: Cutout, size: number): Uint8Array {
  return texels.map((_, at) => {
    const texel = Math.floor(at / size);
    return texels[((height - 1 - (texel % height)) * width + Math.floor(texel / height)) * size + (at % size)] ?? 0;
  });
}

function tileOf(cutout: Cutout, { x, y, rotated }: AtlasPosition, size: number): Tile {
  const [across, down] = rotated ? [cutout.height, cutout.width] : [cutout.width, cutout.height];
  return {
    top: y,
    bottom: y + down,
    left: x * size,
    length: across * size,
    texels: rotated ? turnedClockwise(cutout, size) : cutout.texels,
  };
}

/** Draws an atlas a row at a time, so that the whole of it, up to 64 MiB, never has to exist. */
export function atlasRows({ sprites, layout }: Atlas): TextureRows {
  const { palette, source } = sprites[0] ?? {};
  const format: PixelFormat = palette ? 'indexed' : source ? colourFormatOf(source) : 'rgba';
  const size = palette ? 1 : 4;
  const clear = palette?.columnOf(CLEAR) ?? 0;
  const byTop = groupBy(
    Array.from(layout.places, ([cutout, place]) => tileOf(cutout, place, size)),
    ({ top }) => top,
  );
  function* rows(): Generator<Uint8Array> {
    const row = new Uint8Array(layout.size.width * size);
    let crossed: Tile[] = [];
    for (let y = 0; y < layout.size.height; y++) {
      crossed = crossed.filter(({ bottom }) => y < bottom).concat(byTop.get(y) ?? []);
      row.fill(clear);
      for (const { top, left, length, texels } of crossed)
        row.set(texels.subarray((y - top) * length, (y - top + 1) * length), left);
      yield row;
    }
  }
  return { ...layout.size, format, rows: rows() };
}
