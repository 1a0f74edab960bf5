import { readAnimation, writeAnimation } from '../animation-record.ts';
import { AssetTypes } from '../asset-types.ts';
import { type Asset, type IndexEntry, NO_METADATA, type PackCodec } from '../assets.ts';
import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { encodeConfigFile } from '../config/binary.ts';
import { deflateFramed, inflateFramed } from '../deflate.ts';
import { decodeBitmap } from '../image/bitmap.ts';
import { bytesOf } from '../image/picture.ts';
import { encodePngRows } from '../image/png.ts';
import { decodeEvent, encodeEvent } from './event.ts';
import { decodeSheet, encodeSheet } from './sheet.ts';

const TYPES = new AssetTypes([
  ['binary', 0],
  ['config', 2],
  ['texture', 3],
  ['sheet', 8],
  ['animation', 9],
  ['clip', 11],
  ['event', 12],
]);

function isDeflated({ metadata }: Asset): boolean {
  return metadata.get('asset_compression') === 'deflate';
}

export const wargroove1Codec: PackCodec = {
  keepsSourcePositions: true,

  encodeIndex(entries) {
    const out = new ByteWriter();
    const writeEntry = ({ name, place, metadata }: IndexEntry): ByteWriter =>
      out
        .string(name)
        .string(place)
        .map(metadata, (value) => out.string(String(value)));
    return out.list(TYPES.group(entries), ([code, group]) => out.i32(code).list(group, writeEntry)).finish();
  },

  decodeIndex(bytes) {
    const input = new ByteReader(bytes);
    const groups = input.list(() => {
      const kind = TYPES.kindOf(input.i32());
      return input.list(() => ({
        kind,
        name: input.string(),
        place: input.string(),
        metadata: input.map(() => input.string()),
      }));
    });
    return input.end(groups.flat());
  },

  compress: (asset) => (isDeflated(asset) ? { ...asset, data: deflateFramed(asset.data) } : asset),
  decompress: (asset) => (isDeflated(asset) ? { ...asset, data: inflateFramed(asset.data) } : asset),

  encodeConfig: (name, root, metadata) => ({
    kind: 'config',
    name,
    metadata: new Map([...metadata, ['asset_compression', 'deflate']]),
    data: encodeConfigFile({ version: 2, positions: true, root }),
  }),

  encodeTexture(name, texture, metadata) {
    const { width, height, format, rows } = texture;
    const own = { width, height, compression: 'png', format: format === 'indexed' ? format : 'rgba' };
    return {
      kind: 'texture',
      name,
      metadata: new Map([['palette', ''], ...metadata, ...Object.entries(own)]),
      data: encodePngRows(texture, rows, format === 'indexed' ? 1 : 4),
    };
  },

  async decodeTexture({ data, metadata }) {
    const { width, height, pixels } = await decodeBitmap(data);
    return metadata.get('format') === 'indexed'
      ? { width, height, format: 'indexed', pixels: new Uint8Array(pixels) }
      : { width, height, format: 'rgba_premultiplied', pixels: bytesOf(pixels) };
  },

  encodeSheet: (name, sheet, size) => [{ kind: 'sheet', name, metadata: NO_METADATA, data: encodeSheet(sheet, size) }],
  decodeSheet,

  encodeAnimation(animation) {
    const out = new ByteWriter();
    const [loop, noFlip] = [true, false];
    return writeAnimation(out, animation, () => out.bool(loop).bool(noFlip)).finish();
  },

  decodeAnimation(data) {
    const input = new ByteReader(data);
    return readAnimation(input, () => {
      input.skip(2);
      return { fallback: false };
    });
  },

  encodeEvent,
  decodeEvent,
};
