import { sortedByKey } from '../../support/order.ts';
import { readAnimation, writeAnimation } from '../animation-record.ts';
import { AssetTypes } from '../asset-types.ts';
import { type Asset, type IndexEntry, type Metadata, type PackCodec, wholeTexture } from '../assets.ts';
import { ByteReader, startsWith } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { encodeConfigFile, readNode, writeNode } from '../config/binary.ts';
import { type ConfigNode, asString, mapNode, stringNode } from '../config/node.ts';
import { deflateFramed, inflateFramed } from '../deflate.ts';
import { damaged } from '../format-error.ts';
import { compressLz4, decompressLz4 } from '../lz4.ts';
import { decodeEvent, encodeEvent } from './event.ts';
import { decodeHlif, encodeHlif } from './hlif.ts';
import { decodeSheet, encodeSheet } from './sheet.ts';

const TYPES = new AssetTypes([
  ['binary', 0],
  ['config', 2],
  ['texture', 4],
  ['sheet', 8],
  ['sprite', 9],
  ['animation', 10],
  ['clip', 12],
  ['event', 14],
]);

const LZ4_MAGIC = 'LZ4\0';

/** Values from a `.meta` stay text. Empty ones are left out. */
function metadataNode(metadata: Metadata): ConfigNode {
  const given = sortedByKey(metadata).filter(([, value]) => value !== '');
  return mapNode(
    given.map(([key, value]) => [key, typeof value === 'number' ? { type: 'int', value } : stringNode(value)]),
  );
}

function readMetadata(input: ByteReader): Metadata {
  const node = readNode(input, false);
  return new Map(
    Array.from(node.type === 'map' ? node.value : [], ([key, value]) => [
      key,
      value.type === 'int' ? value.value : (asString(value) ?? ''),
    ]),
  );
}

function unframeLz4(data: Uint8Array): Uint8Array {
  if (!startsWith(data, LZ4_MAGIC)) throw damaged('its compressed data cannot be read');
  return decompressLz4(data.subarray(8), new ByteReader(data.subarray(LZ4_MAGIC.length)).u32());
}

function frameLz4(data: Uint8Array): Uint8Array {
  return new ByteWriter().text(LZ4_MAGIC).u32(data.length).bytes(compressLz4(data)).finish();
}

function converted(asset: Asset, methods: Record<'lz4' | 'deflate', (data: Uint8Array) => Uint8Array>): Asset {
  const method = asset.metadata.get('asset_compression');
  return method === 'lz4' || method === 'deflate' ? { ...asset, data: methods[method](asset.data) } : asset;
}

export const wargroove2Codec: PackCodec = {
  keepsSourcePositions: false,

  encodeIndex(entries) {
    const out = new ByteWriter();
    const writeEntry = ({ name, place, metadata }: IndexEntry): ByteWriter =>
      writeNode(out.string(name).string(place), metadataNode(metadata), false);
    return out.list(TYPES.group(entries), ([code, group]) => out.i32(code).i32(code).list(group, writeEntry)).finish();
  },

  decodeIndex(bytes) {
    const input = new ByteReader(bytes);
    const groups = input.list(() => {
      const code = input.i32();
      if (input.i32() !== code) throw damaged('a group of its index is not of the type it is listed under');
      const kind = TYPES.kindOf(code);
      return input.list(() => ({ kind, name: input.string(), place: input.string(), metadata: readMetadata(input) }));
    });
    return input.end(groups.flat());
  },

  compress: (asset) => converted(asset, { lz4: frameLz4, deflate: deflateFramed }),
  decompress: (asset) => converted(asset, { lz4: unframeLz4, deflate: inflateFramed }),

  encodeConfig: (name, root, metadata) => ({
    kind: 'config',
    name,
    metadata: new Map([...metadata, ['asset_compression', 'lz4']]),
    data: encodeConfigFile({ version: 3, positions: true, root }),
  }),

  encodeTexture(name, texture, metadata) {
    const { width, height, format } = texture;
    return {
      kind: 'texture',
      name,
      metadata: new Map([...metadata, ...Object.entries({ width, height, format, compression: 'hlif' })]),
      data: encodeHlif(wholeTexture(texture)),
    };
  },

  decodeTexture: ({ data }) => Promise.resolve(decodeHlif(data)),

  encodeSheet,
  decodeSheet,

  encodeAnimation(animation) {
    const out = new ByteWriter();
    const [loop, noFlip, actionPoints] = [true, false, 0];
    return writeAnimation(out, animation, ({ fallback }, id) => out.i32(id).bool(loop).bool(noFlip).bool(fallback))
      .u32(actionPoints)
      .finish();
  },

  decodeAnimation(data) {
    const input = new ByteReader(data);
    return readAnimation(input, () => {
      input.skip(6);
      return { fallback: input.bool() };
    });
  },

  encodeEvent,
  decodeEvent,
};
