import { startsWith } from './byte-reader.ts';
import { type ConfigFile, decodeConfigFile, encodeConfigFile } from './config/binary.ts';
import { type ConfigNode, asString, child, children, stringNode } from './config/node.ts';
import { deflateFramed, inflateFramed } from './deflate.ts';
import { FormatError } from './format-error.ts';

/** A map, which is a deflated config file, or a campaign, which is a bare one with maps inside. */
export interface MapFile extends ConfigFile {
  deflated: boolean;
  /** A campaign's maps, by the `mapData` node that holds each. */
  maps: Map<ConfigNode, MapFile>;
}

export function rejectEncryptedSave(bytes: Uint8Array): void {
  if (!startsWith(bytes, 'HLLYSAVE')) return;
  throw new FormatError(
    "This file is from the game's save folder. It is encrypted, and Groovebench decrypts nothing.",
    'In the map editor choose "add to mod", then run the official packer once: it copies a readable map into assets_src.',
  );
}

export function decodeMapFile(bytes: Uint8Array, isEmbedded = false): MapFile {
  rejectEncryptedSave(bytes);
  const deflated = startsWith(bytes, '\0\0\0\0\x78', 4);
  const file = decodeConfigFile(deflated ? inflateFramed(bytes) : bytes);
  const maps = new Map<ConfigNode, MapFile>();
  for (const entry of isEmbedded ? [] : children(child(file.root, 'maps'))) {
    const data = child(entry, 'mapData');
    if (data?.type === 'bytes' && data.value.length > 0) maps.set(data, decodeMapFile(data.value, true));
  }
  return { ...file, deflated, maps };
}

export function ownerOf({ root }: MapFile): string | undefined {
  return asString(child(child(root, 'owningMod'), 'id'));
}

/** The `{id, versionHash}` records by which a map names the mods it was made with. */
export function modStamps({ root }: MapFile): ConfigNode[] {
  const owner = child(root, 'owningMod');
  return [...(owner ? [owner] : []), ...children(child(root, 'mods'))];
}

/**
 * Encodes the file with `versionHash` in every stamp of the mod `modId`, and leaves `file` as it is.
 * Without `compressed`, the result serves only to compare content.
 */
export function encodeStamped(file: MapFile, modId: string, versionHash: string, compressed = true): Uint8Array {
  const replacements = new Map<ConfigNode | undefined, ConfigNode>();
  for (const stamp of modStamps(file)) {
    if (asString(child(stamp, 'id')) === modId) replacements.set(child(stamp, 'versionHash'), stringNode(versionHash));
  }
  for (const [holder, map] of file.maps) {
    replacements.set(holder, { type: 'bytes', value: encodeStamped(map, modId, versionHash, compressed) });
  }
  const bytes = encodeConfigFile({ ...file, root: replaced(file.root, replacements, STAMP_DEPTH) });
  return file.deflated && compressed ? deflateFramed(bytes) : bytes;
}

/** Both `mods[i].versionHash` and `maps[i].mapData` lie three levels down. */
const STAMP_DEPTH = 3;

function replaced(node: ConfigNode, replacements: Map<ConfigNode | undefined, ConfigNode>, depth: number): ConfigNode {
  const replacement = replacements.get(node);
  if (replacement) return { ...replacement, line: node.line, column: node.column };
  if (depth === 0) return node;
  const within = (item: ConfigNode): ConfigNode => replaced(item, replacements, depth - 1);
  if (node.type === 'list') return { ...node, value: node.value.map(within) };
  if (node.type !== 'map') return node;
  return { ...node, value: new Map(Array.from(node.value, ([key, value]) => [key, within(value)])) };
}
