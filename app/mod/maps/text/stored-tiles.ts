// The editor's tiles, in the section `stored`: a line for each row, and a word for each tile.
// "0:1,2/2:-1,-1/-/-+4711" is terrain 0 with its picture 1,2, then terrain 2, two empty layers, and a seed.
import { decodeConfigFile, encodeConfigFile } from '../../../formats/config/binary.ts';
import { FormatError } from '../../../formats/format-error.ts';
import { type YamlNode, field } from '../../../pure/yaml-tree.ts';
import { NAMES } from '../fields/value-types.ts';
import { decodeCell } from '../ground.ts';
import type { Cell, Ground, Layer } from '../model.ts';
import { inRows } from './grid.ts';
import { type PrintedEntry, inBrackets, printText } from './print.ts';
import type { TextReader } from './reader.ts';

/** Starts a cell that has more to it, which follows as the game stores it. */
const WHOLE = '!';
const LAYER = /^(-?\d{1,10}|-)(?::(-?\d{1,10}),(-?\d{1,10}))?$/;

function printCell({ layers, seed, node }: Cell): string {
  if (node || layers.length === 0) {
    const root = node ?? { type: 'map', value: new Map([['layers', { type: 'list', value: [] }]]) };
    return WHOLE + encodeConfigFile({ version: 3, positions: false, root }).toString('base64');
  }
  const words = layers.map(
    ({ terrain, picture }) => (terrain === -1 ? '-' : String(terrain)) + (picture ? `:${picture.join()}` : ''),
  );
  return words.join('/') + (seed === undefined ? '' : `+${seed}`);
}

export function printGround({ terrains, width, cells }: Ground): PrintedEntry[] {
  return [
    ['terrains', inBrackets(terrains.map(printText))],
    ['tiles', { isLiteral: true, lines: inRows(cells.map(printCell), width).map((row) => row.join(' ')) }],
  ];
}

function layerIn(word: string): Layer | undefined {
  const [, id, column, row] = LAYER.exec(word) ?? [];
  if (id === undefined) return undefined;
  const terrain = id === '-' ? -1 : Number(id);
  return column === undefined ? { terrain } : { terrain, picture: [Number(column), Number(row)] };
}

function cellIn(word: string): Cell | undefined {
  try {
    if (word.startsWith(WHOLE)) return decodeCell(decodeConfigFile(Buffer.from(word.slice(1), 'base64')).root, true);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
  const [, stack = '', seed] = /^([^+]*)(?:\+(-?\d{1,10}))?$/.exec(word) ?? [];
  const layers = stack.split('/').map(layerIn);
  if (!layers.every((layer) => layer !== undefined)) return undefined;
  return seed === undefined ? { layers } : { layers, seed: Number(seed) };
}

export function readGround(stored: YamlNode | undefined, reader: TextReader): Ground | undefined {
  const [listed, tiles] = [field(stored, 'terrains'), field(stored, 'tiles')];
  if (!tiles) return undefined;
  const terrains = listed && NAMES.read(listed, reader, 0);
  const rows = (tiles.kind === 'scalar' ? (tiles.text.match(/\S[^\n]*/g) ?? []) : []).map((row) =>
    row.trim().split(/\s+/),
  );
  const width = rows[0]?.length ?? 0;
  // Most tiles are like many others.
  const known = new Map(Array.from(new Set(rows.flat()), (word) => [word, cellIn(word)]));
  const cells = rows.flat().map((word) => known.get(word));
  if (
    terrains &&
    width > 0 &&
    rows.every(({ length }) => length === width) &&
    cells.every((cell) => cell !== undefined)
  )
    return { terrains, width, cells };
  reader.refuse(
    { start: tiles.start, end: tiles.start + 1 },
    "The editor's tiles are damaged.",
    'Put back what was exported, or delete "terrains" and "tiles" here: the pictures are then chosen afresh.',
  );
  return undefined;
}
