// A map's tiles are most of its file. Read straight from the bytes, they take a fraction of the time that nodes do.
import { ByteReader } from './byte-reader.ts';
import { TYPE_CODES, readHeader } from './config/binary.ts';
import { POSITION_SIZE } from './config/outline.ts';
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
    const layer: PlainLayer = { terrain: -1 };
    for (let left = next(); left > 0; left--, at += gap) {
      const isPicture = takeKey('t');
      if (isPicture && next() === TYPE_CODES.int2) layer.picture = [next(), next()];
      else if (!isPicture && takeKey('terrain') && next() === TYPE_CODES.int) layer.terrain = next();
      else return undefined;
    }
    return layer;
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
    return cell;
  });
}
