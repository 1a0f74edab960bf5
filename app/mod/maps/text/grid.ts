// A map's `terrain`: a line for each row, and a mark for each tile.
import type { Span } from '../../../pure/line-index.ts';
import { groupBy } from '../../../pure/collections.ts';
import { countOf, quote } from '../../../pure/wording.ts';
import type { YamlEntry, YamlScalar } from '../../../pure/yaml-tree.ts';
import { type GameMap, LARGEST_SIDE } from '../model.ts';
import { type Legend, type Mark, marksIn } from './legend.ts';
import type { TextReader } from './reader.ts';

export interface Grid extends Pick<GameMap, 'width' | 'height' | 'terrain'> {
  legend: Legend;
  /** Row by row, with their places in the file. */
  marks: Mark[][];
}

interface Row extends Span {
  text: string;
  /** False for a row in quotes, whose escapes hide where each mark is. */
  isAsWritten: boolean;
}

const HOW = 'Write "terrain: |", and below it one line for each row, all indented alike.';
/** Far more than any sign that is drawn as one takes. */
const LONGEST_MARK = 32;

function rowsIn(scalar: YamlScalar, source: string): Row[] {
  const { start, end, style, text } = scalar;
  const from = style === 'block' ? source.indexOf('\n', start) + 1 || end : start;
  const rows: Row[] = [];
  for (const { 0: line, index } of (style === 'block' ? source.slice(from, end) : text).matchAll(
    /\S(?:[^\r\n]*\S)?/g,
  )) {
    const span = style === 'block' ? { start: from + index, end: from + index + line.length } : { start, end };
    if (rows.push({ ...span, text: line, isAsWritten: style === 'block' }) > LARGEST_SIDE) break;
  }
  return rows;
}

function marksOf({ text, start, end, isAsWritten }: Row): Mark[] {
  return marksIn(text.slice(0, (LARGEST_SIDE + 1) * LONGEST_MARK)).map((mark) =>
    isAsWritten
      ? { mark: mark.mark, start: start + mark.start, end: start + mark.end }
      : { mark: mark.mark, start, end },
  );
}

/** Undefined if there is no grid to speak of. */
export function readGrid({ key, value }: YamlEntry, legend: Legend, reader: TextReader): Grid | undefined {
  const source = reader.file.decoded().text;
  const isFolded =
    value.kind === 'scalar' &&
    !value.text.includes('\n') &&
    value.style !== 'block' &&
    source.slice(value.start, value.end).includes('\n');
  const rows = value.kind === 'scalar' && !isFolded ? rowsIn(value, source) : [];
  const marks = rows.map(marksOf);
  if (value.kind !== 'scalar' || !marks.some(({ length }) => length > 0)) {
    reader.refuse(
      key,
      isFolded ? 'Without a "|", YAML joins these rows into one.' : 'The map has no rows of tiles.',
      HOW,
    );
    return undefined;
  }
  const tooLong = rows.find((_, y) => y === LARGEST_SIDE || (marks[y]?.length ?? 0) > LARGEST_SIDE);
  if (tooLong) {
    reader.refuse(tooLong, `The map is over the limit of ${LARGEST_SIDE} tiles across and down.`, 'Make it smaller.');
    return undefined;
  }

  // The odd row is the mistake, even if it is the first.
  const [[width] = [0]] = [...groupBy(marks, ({ length }) => length)].sort(([, a], [, b]) => b.length - a.length);
  for (const [y, row] of rows.entries()) {
    const count = marks[y]?.length ?? 0;
    if (count !== width)
      reader.refuse(
        row,
        `This row has ${countOf(count, 'tile')}, and the others have ${width}.`,
        /\s#/.test(row.text)
          ? 'A comment cannot stand among the rows. Move it above "terrain".'
          : 'Make all rows equally long. A space is no tile: plains are ".".',
      );
  }
  const inWhole = marks.filter(({ length }) => length === width).flat();
  for (const [mark, [first]] of groupBy(
    inWhole.filter((other) => !legend.has(other.mark)),
    (other) => other.mark,
  ))
    reader.refuse(
      first,
      `${quote(mark)} is not in the legend.`,
      `Correct it, or say what it is: legend: { ${quote(mark)}: forest }.`,
    );
  const terrain = marks.flatMap((row) =>
    Array.from({ length: width }, (_, x) => legend.get(row[x]?.mark ?? '') ?? 'plains'),
  );
  return { width, height: rows.length, terrain, legend, marks };
}

export function inRows<T>(items: readonly T[], width: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / width) }, (_, y) => items.slice(y * width, (y + 1) * width));
}
