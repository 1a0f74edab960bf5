import { compareBytewise } from '../support/order.ts';
import type { Asset, IndexEntry, PackCodec } from './assets.ts';
import { ByteReader, startsWith } from './byte-reader.ts';
import { ByteWriter } from './byte-writer.ts';
import { deflateFramed, inflateFramed } from './deflate.ts';
import { FormatError, damaged } from './format-error.ts';
import { rejectEncryptedSave } from './map-file.ts';

const MAGIC = 'HALLEYPK';
const IV_SIZE = 16;
const HEADER_SIZE = 40;

/** A `.dat` file, opened as far as both games agree. */
export interface PackContainer {
  index: Uint8Array;
  data: Uint8Array;
}

/** The assets must already be compressed. Their order does not affect the result. */
export function encodePack(assets: readonly Asset[], codec: PackCodec): Buffer {
  const sorted = assets.toSorted((a, b) => compareBytewise(a.kind, b.kind) || compareBytewise(a.name, b.name));
  let offset = 0;
  const entries = sorted.map(({ data, ...asset }): IndexEntry => {
    offset += data.length;
    return { ...asset, place: `${offset - data.length}:${data.length}` };
  });
  const index = deflateFramed(codec.encodeIndex(entries));
  const header = new ByteWriter()
    .text(MAGIC)
    .zeros(IV_SIZE)
    .u64(HEADER_SIZE)
    .u64(HEADER_SIZE + index.length);
  return Buffer.concat([header.finish(), index, ...sorted.map(({ data }) => data)]);
}

export function openPack(bytes: Uint8Array): PackContainer {
  rejectEncryptedSave(bytes);
  if (!startsWith(bytes, MAGIC)) {
    throw new FormatError(
      'This is not a Wargroove pack.',
      'Give a .dat file made by Groovebench or the official packer.',
    );
  }
  const header = new ByteReader(bytes);
  header.skip(MAGIC.length);
  if (header.bytes(IV_SIZE).some((byte) => byte !== 0)) {
    throw new FormatError(
      "This pack is encrypted, as the game's own are, and Groovebench decrypts nothing.",
      "Use a mod's pack. The game's readable files are in modpacker_bin/original_assets.",
    );
  }
  const [indexStart, dataStart] = [header.u64(), header.u64()];
  if (indexStart < HEADER_SIZE || indexStart > dataStart || dataStart > bytes.length) {
    throw damaged('its index lies outside the file');
  }
  return { index: inflateFramed(bytes.subarray(indexStart, dataStart)), data: bytes.subarray(dataStart) };
}

export function assetsAt(entries: readonly IndexEntry[], { data }: PackContainer): Asset[] {
  return entries.map(({ place, ...asset }) => {
    const [offset = NaN, size = NaN] = /^\d+:\d+$/.test(place) ? place.split(':').map(Number) : [];
    if (!(offset + size <= data.length)) throw damaged(`the asset ${JSON.stringify(asset.name)} lies outside the file`);
    return { ...asset, data: data.subarray(offset, offset + size) };
  });
}
