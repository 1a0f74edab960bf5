import { CLEAR, type Colour, channelsOf, colourFromHex, premultiplied } from '../../pure/colour.ts';
import type { Point } from './geometry.ts';
import { type Picture, blankPicture } from './picture.ts';

export interface DuplicateColour {
  colour: Colour;
  first: Point;
  again: Point;
}

/** A palette image. A sprite stores the column of each colour, and the game picks the row. */
export class Palette {
  readonly duplicates: DuplicateColour[] = [];
  /** By premultiplied colour. */
  private readonly places = new Map<Colour, Point>();

  constructor(readonly picture: Picture) {
    picture.pixels.forEach((colour, index) => {
      const place = { x: index % picture.width, y: Math.floor(index / picture.width) };
      const key = premultiplied(colour);
      const first = this.places.get(key);
      if (!first) this.places.set(key, place);
      else if (key !== CLEAR) this.duplicates.push({ colour, first, again: place });
    });
  }

  /** From rows of hex colours separated by spaces, with "-" for a clear one. */
  static fromTable(width: number, rows: readonly string[]): Palette {
    const picture = blankPicture({ x: 0, y: 0, width, height: rows.length });
    rows.forEach((row, y) => {
      const colours = row.match(/\S+/g)?.map((hex) => (hex === '-' ? CLEAR : colourFromHex(hex)));
      picture.pixels.set(colours ?? [], y * width);
    });
    return new Palette(picture);
  }

  columnOf(premultipliedColour: Colour): number | undefined {
    return this.places.get(premultipliedColour)?.x;
  }

  /** The colour of a column in the given row, or in the top row where that one is clear. */
  colourAt(column: number, row = 0): Colour {
    const { width, pixels } = this.picture;
    return column < width ? pixels[row * width + column] || (pixels[column] ?? CLEAR) : CLEAR;
  }

  /** The palette colour that looks most like `colour`; a tie goes to the earlier one. */
  nearest(colour: Colour, allowsColumn: (column: number) => boolean = () => true): Colour {
    let best = CLEAR;
    let bestDistance = Infinity;
    for (const { x, y } of this.places.values()) {
      if (!allowsColumn(x)) continue;
      const candidate = this.picture.pixels[y * this.picture.width + x] ?? CLEAR;
      const candidateDistance = colourDistance(colour, candidate);
      if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
    }
    return best >>> 24 === 0 ? CLEAR : best;
  }
}

/** Squared distance of the colours as drawn, with green weighted most, as the eye does. */
export function colourDistance(a: Colour, b: Colour): number {
  const [red, green, blue, alpha] = channelsOf(premultiplied(a));
  const [otherRed, otherGreen, otherBlue, otherAlpha] = channelsOf(premultiplied(b));
  return (
    3 * (red - otherRed) ** 2 +
    4 * (green - otherGreen) ** 2 +
    2 * (blue - otherBlue) ** 2 +
    6 * (alpha - otherAlpha) ** 2
  );
}
