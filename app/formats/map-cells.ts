// A map's tiles are most of its file. Read and written as bytes, they take a fraction of the time that nodes do.
import { ByteReader } from './byte-reader.ts';
import { ByteWriter } from './byte-writer.ts';
import { TYPE_CODES, readHeader, writeNode } from './config/binary.ts';
import type { ConfigNode } from './config/node.ts';
import { POSITION_SIZE, StoredValue } from './config/outline.ts';
import type { MapFile } from './map-file.ts';

export interface PlainLayer {
  terrain: number;
  picture?: [number, number];
}

export interface PlainCell {
  layers: PlainLayer[];
  seed?: number;
}

/** Undefined unless each is just as the editor writes it. */
export function plainCellsOf({ bytes, fields }: MapFile): PlainCell[] | undefined {
  const start = fields.get('cells')?.start;
  if (start === undefined) return undefined;
  const gap = readHeader(new ByteReader(bytes)).positions ? POSITION_SIZE : 0;
  // Opening the file has passed over all of it, so nothing here reads past its end.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = start;
  const next = (): number => view.getInt32((at += 4) - 4, true);
  const takeKey = (key: string): boolean => {
    if (view.getInt32(at, true) !== key.length) return false;
    for (let index = 0; index < key.length; index++) if (bytes[at + 4 + index] !== key.charCodeAt(index)) return false;
    at += 4 + key.length;
    return true;
  };

  const readList = <Item>(readItem: () => Item | undefined): Item[] | undefined => {
    if (next() !== TYPE_CODES.list) return undefined;
    const items: Item[] = [];
    for (let left = next(); left > 0; left--) {
      const item = readItem();
      if (!item) return undefined;
      items.push(item);
      at += gap;
    }
    return items;
  };

  const readLayer = (): PlainLayer | undefined => {
    if (next() !== TYPE_CODES.map) return undefined;
    const layer: PlainLayer = { terrain: NaN };
    for (let left = next(); left > 0; left--, at += gap) {
      const isPicture = takeKey('t');
      if (isPicture && next() === TYPE_CODES.int2) layer.picture = [next(), next()];
      else if (!isPicture && takeKey('terrain') && next() === TYPE_CODES.int) layer.terrain = next();
      else return undefined;
    }
    return Number.isNaN(layer.terrain) ? undefined : layer;
  };

  return readList((): PlainCell | undefined => {
    if (next() !== TYPE_CODES.map) return undefined;
    const cell: PlainCell = { layers: [] };
    for (let left = next(); left > 0; left--, at += gap) {
      if (takeKey('layers')) {
        const layers = readList(readLayer);
        if (!layers) return undefined;
        cell.layers = layers;
      } else if (takeKey('seed') && next() === TYPE_CODES.int) cell.seed = next();
      else return undefined;
    }
    return cell.layers.length > 0 ? cell : undefined;
  });
}

/** A map's file, which has positions, with these in place of its `cells`. A cell that has a `node` is just that. */
export function withCells(file: Uint8Array, cells: readonly (PlainCell & { node?: ConfigNode })[]): Uint8Array {
  const { start, end } = StoredValue.rootOf(file).entries().get('cells')?.extent() ?? { start: 0, end: 0 };
  const out = new ByteWriter().bytes(file.subarray(0, start));
  const endNode = (): ByteWriter => out.i32(0).i32(0);
  const writeInt = (key: string, value: number): void => {
    out.string(key).i32(TYPE_CODES.int).i32(value);
    endNode();
  };
  const writeLayer = ({ terrain, picture }: PlainLayer): void => {
    out.i32(TYPE_CODES.map).u32(picture ? 2 : 1);
    if (picture) {
      out.string('t').i32(TYPE_CODES.int2).i32(picture[0]).i32(picture[1]);
      endNode();
    }
    writeInt('terrain', terrain);
    endNode();
  };
  const writeCell = ({ layers, seed }: PlainCell): void => {
    out.i32(TYPE_CODES.map).u32(seed === undefined ? 1 : 2);
    out.string('layers').i32(TYPE_CODES.list).list(layers, writeLayer);
    endNode();
    if (seed !== undefined) writeInt('seed', seed);
    endNode();
  };
  out.i32(TYPE_CODES.list).list(cells, (cell) => (cell.node ? writeNode(out, cell.node, true) : writeCell(cell)));
  return out.bytes(file.subarray(end)).finish();
}
