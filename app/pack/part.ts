import type { Asset } from '../formats/assets.ts';
import type { MapFile } from '../formats/map-file.ts';
import type { Finding } from '../mod/finding.ts';

export interface BuiltAsset extends Asset {
  /** The file it comes from, relative to the mod. */
  source: string;
  /** For a map, which gets the mod's version once that is known. */
  map?: MapFile;
}

/** What one importer made of one file, or of the files of one texture. */
export interface Part {
  /** Compressed, and ready for a pack. */
  assets: BuiltAsset[];
  /** Stands for the content in the version hash. Layout, compression and line endings do not affect it. */
  fingerprint: string;
  findings: Finding[];
}

export function failedPart(findings: Finding[]): Part {
  return { assets: [], fingerprint: '', findings };
}
