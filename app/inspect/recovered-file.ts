import type { Metadata } from '../formats/assets.ts';
import { mapNode, stringNode } from '../formats/config/node.ts';
import { configToYaml } from '../formats/config/to-yaml.ts';

export interface RecoveredFile {
  /** Made from names in the pack, so not to be trusted. */
  path: string;
  data: string | Uint8Array;
}

/** A file or an asset that is not what it was. */
export interface Loss {
  what: string;
  reason: string;
}

export function metaFileFor(file: string, metadata: Metadata): RecoveredFile[] {
  const values = Array.from(metadata, ([key, value]) => [key, stringNode(String(value))] as const);
  return values.length > 0 ? [{ path: `${file}.meta`, data: configToYaml(mapNode(values)) }] : [];
}
