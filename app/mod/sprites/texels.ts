import type { Point, Rect } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import { type Picture, bytesOf, signed } from '../../formats/image/picture.ts';
import { CLEAR, type Colour, premultiplied } from '../../pure/colour.ts';
import { digest } from '../../support/digest.ts';

/** A frame as it goes into a texture: the part of the canvas that is kept, and its texels. */
export interface Cutout extends Rect {
  /** One byte a pixel with a palette, otherwise four. */
  texels: Uint8Array;
  /** The same for the same colours, which the same palette columns need not be. Only where the game goes by it. */
  colourKey?: string;
}

export interface StrayColour {
  /** As drawn, before premultiplying. */
  colour: Colour;
  /** Where it first occurs. */
  frame: number;
  at: Point;
}

const RECENT_BITS = 11;
const NOT_KNOWN = -1;

function premultiplyAll(pixels: Int32Array): void {
  for (let i = 0; i < pixels.length; i++) {
    const colour = pixels[i] ?? CLEAR;
    if (colour !== CLEAR && colour >>> 24 !== 255) pixels[i] = premultiplied(colour);
  }
}

/** Turns pictures into texels, and notes the colours that the palette lacks. */
export class TexelWriter {
  readonly strays = new Map<Colour, StrayColour>();
  /** Pixel art has few colours, so nearly every lookup ends here. */
  private readonly recentColours = new Int32Array(1 << RECENT_BITS);
  private readonly recentColumns = new Int16Array(1 << RECENT_BITS).fill(NOT_KNOWN);

  constructor(
    private readonly palette: Palette | undefined,
    private readonly premultiplies: boolean,
    private readonly keysColours: boolean,
  ) {}

  cutout(picture: Picture, frame: number): Cutout {
    const { x, y, width, height } = picture;
    return {
      x,
      y,
      width,
      height,
      texels: this.palette ? this.columns(picture, this.palette, frame) : this.colours(picture),
      colourKey: this.keysColours ? digest(this.colours(picture)) : undefined,
    };
  }

  private colours({ pixels }: Picture): Uint8Array {
    const result = pixels.slice();
    if (this.premultiplies) premultiplyAll(signed(result));
    return bytesOf(result);
  }

  private columns({ x, y, width, pixels: colours }: Picture, palette: Palette, frame: number): Uint8Array {
    const pixels = signed(colours);
    const columns = new Uint8Array(pixels.length);
    const { recentColours, recentColumns } = this;
    for (let i = 0; i < pixels.length; i++) {
      const pixel = pixels[i] ?? CLEAR;
      const slot = Math.imul(pixel, 0x9e3779b1) >>> (32 - RECENT_BITS);
      if (recentColours[slot] !== pixel || recentColumns[slot] === NOT_KNOWN) {
        const colour = pixel >>> 0;
        const found = palette.columnOf(this.premultiplies ? premultiplied(colour) : colour);
        if (found === undefined) {
          this.noteStray({ colour, frame, at: { x: x + (i % width), y: y + Math.floor(i / width) } });
          continue;
        }
        recentColours[slot] = pixel;
        recentColumns[slot] = found;
      }
      columns[i] = recentColumns[slot] ?? 0;
    }
    return columns;
  }

  private noteStray(stray: StrayColour): void {
    if (stray.frame < (this.strays.get(stray.colour)?.frame ?? Infinity)) this.strays.set(stray.colour, stray);
  }
}
