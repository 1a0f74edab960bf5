import { EMPTY_RECT, type Point, type Rect } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import { type Picture, bytesOf } from '../../formats/image/picture.ts';
import { type ColumnOf, columnsOf, premultipliedBytes } from '../../formats/image/texels.ts';
import { type Colour, premultiplied } from '../../pure/colour.ts';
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
  /** The cutout that is being made. */
  private current = { area: EMPTY_RECT, frame: 0 };

  constructor(
    private readonly palette: Palette | undefined,
    private readonly premultiplies: boolean,
    private readonly keysColours: boolean,
  ) {}

  cutout(picture: Picture, frame: number): Cutout {
    const { x, y, width, height, pixels } = picture;
    this.current = { area: { x, y, width, height }, frame };
    return {
      x,
      y,
      width,
      height,
      texels: this.palette ? columnsOf(pixels, this.columnOf) : this.colours(picture),
      colourKey: this.keysColours ? digest(this.colours(picture)) : undefined,
    };
  }

  private colours({ pixels }: Picture): Uint8Array {
    return this.premultiplies ? premultipliedBytes(pixels) : bytesOf(pixels.slice());
  }

  private readonly columnOf: ColumnOf = (colour, pixel) => {
    const column = this.palette?.columnOf(this.premultiplies ? premultiplied(colour) : colour);
    const { area, frame } = this.current;
    if (column === undefined && frame < (this.strays.get(colour)?.frame ?? Infinity)) {
      const at = { x: area.x + (pixel % area.width), y: area.y + Math.floor(pixel / area.width) };
      this.strays.set(colour, { colour, frame, at });
    }
    return column;
  };
}
