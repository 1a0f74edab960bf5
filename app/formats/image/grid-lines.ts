import { CLEAR, type Colour } from '../../pure/colour.ts';
import type { Size } from './geometry.ts';
import type { Picture } from './picture.ts';
import { type Grid, placesIn } from './sheet-grid.ts';

const SMALLEST_CELL = 8;

/** Of each column or row that is of one colour from end to end. */
function lineColours({ width, height, pixels }: Picture, side: keyof Size): (Colour | undefined)[] {
  const [length, breadth, step, stepAcross] = side === 'width' ? [width, height, 1, width] : [height, width, width, 1];
  return Array.from({ length }, (_, line) => {
    const colour = pixels[line * step];
    for (let across = 1; across < breadth; across++)
      if (pixels[line * step + across * stepAcross] !== colour) return undefined;
    return colour;
  });
}

/** If the lines of this colour leave equal cells at equal steps. */
function cellsBetween(
  lines: readonly (Colour | undefined)[],
  colour: Colour,
): { size: number; margin: number; spacing: number } | undefined {
  const cells = [
    ...lines
      .map((line) => (line === colour ? '|' : ' '))
      .join('')
      .matchAll(/ +/g),
  ];
  const [first, second] = cells;
  if (!first) return undefined;
  const size = first[0].length;
  const step = second ? second.index - first.index : size;
  const isEven = cells.every((cell, at) => cell[0].length === size && cell.index === first.index + at * step);
  const isFull = first.index + cells.length * step + size > lines.length;
  return isEven && isFull && size >= SMALLEST_CELL ? { size, margin: first.index, spacing: step - size } : undefined;
}

/** The grid of a sheet whose frames have lines or coloured gaps between them. */
export function gridOfLines(sheet: Picture): Grid | undefined {
  const [columns, rows] = [lineColours(sheet, 'width'), lineColours(sheet, 'height')];
  for (const colour of new Set([...columns, ...rows])) {
    if (colour === undefined || colour >>> 24 === 0) continue;
    const [across, down] = [cellsBetween(columns, colour), cellsBetween(rows, colour)];
    if (!across || !down || across.spacing + down.spacing === 0) continue;
    const grid = {
      frame: { width: across.size, height: down.size },
      margin: { x: across.margin, y: down.margin },
      spacing: { x: across.spacing, y: down.spacing },
    };
    // A backdrop between figures of one width looks like lines too, but it also fills the corners around them.
    const corners = placesIn(sheet, grid).flatMap(({ x, y, width, height }) =>
      [y, y + height - 1].flatMap((row) =>
        [x, x + width - 1].map((at) => sheet.pixels[row * sheet.width + at] ?? CLEAR),
      ),
    );
    if (corners.filter((corner) => corner === colour).length < corners.length / 4) return grid;
  }
  return undefined;
}
