// The marks that stand for terrain in a map's grid.
import { quote } from '../../../pure/wording.ts';
import { type YamlNode, entriesOf, textOf } from '../../../pure/yaml-tree.ts';
import type { TextReader } from './reader.ts';

/** Terrain by mark. */
export type Legend = ReadonlyMap<string, string>;

export const DEFAULT_LEGEND: Legend = new Map(
  Object.entries({
    '.': 'plains',
    '=': 'road',
    F: 'forest',
    M: 'mountain',
    '~': 'river',
    '#': 'bridge',
    s: 'sea',
    o: 'ocean',
    r: 'reef',
    b: 'beach',
    _: 'cobblestone',
    c: 'carpet',
    W: 'wall',
  }),
);

const SPARE_MARKS = 'ABCDEGHIJKLNOPQRSTUVXYZadefghijkmnpqtuvwxyz123456789+*%&@$^<>?!/';
const FIRST_IDEOGRAPH = 0x4e00;

export interface Mark {
  mark: string;
  /** Within the text. */
  start: number;
  end: number;
}

const segmenter = new Intl.Segmenter();
/** Spaces only set marks apart. The others change how an emoji is drawn, and keyboards differ in adding them. */
const UNSEEN = /\s|\u200b|\u2060|\ufe0e|\ufe0f/g;

/** What a reader takes for the single signs of a text. */
export function marksIn(text: string): Mark[] {
  const signs = /^[\t -~]*$/.test(text)
    ? Array.from(text, (segment, index) => ({ segment, index }))
    : Array.from(segmenter.segment(text));
  return signs
    .map(({ segment, index }) => ({
      mark: segment.replace(UNSEEN, '').normalize('NFC'),
      start: index,
      end: index + segment.length,
    }))
    .filter(({ mark }) => mark !== '');
}

/** The default legend, with the file's own laid over it. */
export function readLegend(node: YamlNode | undefined, reader: TextReader): Legend {
  const legend = new Map(DEFAULT_LEGEND);
  if (node?.kind === 'map') reader.refuseRepeatedKeys(node);
  else if (node) reader.refuseValue(node, 'a legend', 'Write it as in { L: lava, "+": ruins }.');
  for (const { key, value } of entriesOf(node?.kind === 'map' ? node : undefined)) {
    // YAML takes a "~" without quotes for nothing at all.
    const written = key.style === 'plain' ? reader.file.decoded().text.slice(key.start, key.end) : key.text;
    const [first, ...more] = marksIn(written);
    const terrain = textOf(value);
    if (!first || more.length > 0)
      reader.refuse(
        key,
        `${quote(written)} cannot stand for a terrain.`,
        'Use one letter, sign or emoji, and not a space.',
      );
    else if (!terrain)
      reader.refuse(key, `${quote(written)} has no terrain.`, 'Give the id of one, as in { F: forest }.');
    if (first && more.length === 0) legend.set(first.mark, terrain ?? 'plains');
  }
  return legend;
}

/** A mark that the legend does not have yet: the terrain's initial, if that is free. */
function newMark(terrain: string, legend: Legend): string {
  const letters = terrain.match(/[a-z]/gi)?.flatMap((letter) => [letter.toUpperCase(), letter.toLowerCase()]) ?? [];
  const free = [...letters, ...SPARE_MARKS.split('')].find((mark) => !legend.has(mark));
  if (free !== undefined) return free;
  let code = FIRST_IDEOGRAPH;
  while (legend.has(String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}

/** Marks by terrain, for these terrains and in their order. Any that the legend lacks is given a new one. */
export function marksFor(terrains: Iterable<string>, legend: Legend): Map<string, string> {
  const all = new Map(legend);
  return new Map(
    Array.from(new Set(terrains), (terrain) => {
      const mark = [...all].findLast(([, other]) => other === terrain)?.[0] ?? newMark(terrain, all);
      all.set(mark, terrain);
      return [terrain, mark];
    }),
  );
}
