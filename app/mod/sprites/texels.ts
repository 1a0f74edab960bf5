import { CLEAR, type Colour, premultiplied } from '../../formats/image/colour.ts';
import type { Point, Rect } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import { type Picture, bytesOf } from '../../formats/image/picture.ts';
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

/** Turns pictures into texels, and notes the colours that the palette lacks. */
export class TexelWriter {
  readonly strays = new Map<Colour, StrayColour>();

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
    for (let i = 0; this.premultiplies && i < result.length; i++) {
      const colour = result[i] ?? CLEAR;
      if (colour !== CLEAR && colour >>> 24 !== 255) result[i] = premultiplied(colour);
    }
    return bytesOf(result);
  }

  private columns({ x, y, width, pixels }: Picture, palette: Palette, frame: number): Uint8Array {
    const columns = new Uint8Array(pixels.length);
    // Pixel art runs in one colour, so most pixels need no lookup.
    let previous = -1;
    let column = 0;
    for (let i = 0; i < pixels.length; i++) {
      const colour = pixels[i] ?? CLEAR;
      if (colour !== previous) {
        const found = palette.columnOf(this.premultiplies ? premultiplied(colour) : colour);
        if (found === undefined)
          this.noteStray({ colour, frame, at: { x: x + (i % width), y: y + Math.floor(i / width) } });
        column = found ?? 0;
        previous = colour;
      }
      columns[i] = column;
    }
    return columns;
  }

  private noteStray(stray: StrayColour): void {
    if (stray.frame < (this.strays.get(stray.colour)?.frame ?? Infinity)) this.strays.set(stray.colour, stray);
  }
}
