import type { Span } from '../pure/line-index.ts';
import { memoized } from '../support/memo.ts';
import { startsWith } from './byte-reader.ts';
import { ByteWriter } from './byte-writer.ts';
import { writeNode } from './config/binary.ts';
import { type ConfigNode, asString, child, children, stringNode } from './config/node.ts';
import { StoredValue } from './config/outline.ts';
import { deflateFramed, inflateFramed } from './deflate.ts';
import { FormatError } from './format-error.ts';

/** A map, which is a deflated config file, or a campaign, which is a bare one with maps inside. */
export interface MapFile {
  /** Inflated. */
  bytes: Uint8Array;
  deflated: boolean;
  /** Its top-level values, by key. */
  fields: ReadonlyMap<string, StoredValue>;
  /** One of its top-level values, decoded when first asked for. */
  field: (key: string) => ConfigNode | undefined;
  /** The mods that it was made with, its owner first, and where each one's version is. */
  stamps: { id: string; version?: Span }[];
  /** A campaign's maps, by where each is. */
  maps: Map<Span, MapFile>;
}

export function rejectEncryptedSave(bytes: Uint8Array): void {
  if (!startsWith(bytes, 'HLLYSAVE')) return;
  throw new FormatError(
    "This file is from the game's save folder. It is encrypted, and Groovebench decrypts nothing.",
    'In the map editor choose "add to mod", then run the official packer once: it copies a readable map into assets_src.',
  );
}

const isDeflated = (stored: Uint8Array): boolean => startsWith(stored, '\0\0\0\0\x78', 4);

/** Whether it starts as a map or a campaign does. */
export function isMapFile(stored: Uint8Array): boolean {
  return isDeflated(stored) || startsWith(stored, '\x02\0\0\0') || startsWith(stored, '\x03\0\0\0');
}

const decoded = memoized((value: StoredValue) => value.decode());

export function decodeMapFile(stored: Uint8Array, isEmbedded = false): MapFile {
  rejectEncryptedSave(stored);
  const deflated = isDeflated(stored);
  const bytes = deflated ? inflateFramed(stored) : stored;
  const fields = StoredValue.rootOf(bytes).entries(true);
  const stamps = [fields.get('owningMod') ?? [], fields.get('mods')?.items() ?? []].flat().map((stamp) => {
    const entries = stamp.entries();
    return { id: asString(entries.get('id')?.decode()) ?? '', version: entries.get('versionHash')?.extent() };
  });
  const maps = new Map<Span, MapFile>();
  for (const entry of isEmbedded ? [] : (fields.get('maps')?.items() ?? [])) {
    const data = entry.entries().get('mapData');
    const content = data?.content();
    if (data && content && content.end > content.start)
      maps.set(data.extent(), decodeMapFile(bytes.subarray(content.start, content.end), true));
  }
  const field = (key: string): ConfigNode | undefined => {
    const value = fields.get(key);
    return value && decoded(value);
  };
  return { bytes, deflated, fields, field, stamps, maps };
}

export function nameOfMap({ field }: MapFile): string {
  return asString(child(field('properties'), 'name') ?? field('name')) ?? '';
}

/** The versions of the mod `modId` that it is stamped with. */
export function versionsOf({ field }: MapFile, modId: string): string[] {
  return [field('owningMod'), ...children(field('mods'))].flatMap((stamp) =>
    asString(child(stamp, 'id')) === modId ? (asString(child(stamp, 'versionHash')) ?? []) : [],
  );
}

/**
 * The file with `versionHash` in every stamp of the mod `modId`, and all else byte for byte as it was.
 * Without `compressed`, the result serves only to compare content.
 */
export function encodeStamped(
  { bytes, deflated, stamps, maps }: MapFile,
  modId: string,
  versionHash: string,
  compressed = true,
): Uint8Array {
  const replacements: [Span, ConfigNode][] = [
    ...stamps.flatMap(({ id, version }): [Span, ConfigNode][] =>
      id === modId && version ? [[version, stringNode(versionHash)]] : [],
    ),
    ...Array.from(maps, ([span, map]): [Span, ConfigNode] => [
      span,
      { type: 'bytes', value: encodeStamped(map, modId, versionHash, compressed) },
    ]),
  ];
  const parts: Uint8Array[] = [];
  let at = 0;
  for (const [{ start, end }, node] of replacements.sort(([a], [b]) => a.start - b.start)) {
    parts.push(bytes.subarray(at, start), writeNode(new ByteWriter(), node, false).finish());
    at = end;
  }
  const stamped = Buffer.concat([...parts, bytes.subarray(at)]);
  return deflated && compressed ? deflateFramed(stamped) : stamped;
}
