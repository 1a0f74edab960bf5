import { type Outcome, hasErrors, tidyFindings } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import { structureFindings } from '../mod/packability.ts';
import { texturePlans } from '../mod/sprites/textures.ts';
import { breathe } from '../support/breathe.ts';
import type { DiskCache } from '../support/disk-cache.ts';
import { type PackedBuild, assemble } from './assemble.ts';
import { importFile, importedFiles } from './file-parts.ts';
import type { Part } from './part.ts';
import { TextureWork } from './textures/texture-work.ts';

export interface Progress {
  done: number;
  total: number;
  label: string;
}

export interface BuildOptions {
  /** Used instead of the hash of the content. */
  keptVersion?: string;
  cache?: DiskCache;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Builds the pack files in memory. Every asset is tried, so that one run reports all that cannot be built. */
export async function buildMod(
  mod: Mod,
  { keptVersion, cache, signal, onProgress }: BuildOptions = {},
): Promise<Outcome<PackedBuild>> {
  const files = await importedFiles(mod);
  const total = files.length + texturePlans(mod).plans.length;
  let done = 0;
  const advance = (label: string): void => onProgress?.({ done: ++done, total, label });
  const textures = new TextureWork(mod, { wantsAssets: true, cache, signal, onDone: ({ name }) => advance(name) });
  const parts: Part[] = [];
  try {
    for (const file of files) {
      await breathe();
      signal?.throwIfAborted();
      parts.push(await importFile(mod, file, cache));
      advance(file.assetPath);
    }
    for (const { part } of await textures.finish()) if (part) parts.push(part);
  } finally {
    textures.stop();
  }
  const findings = tidyFindings([...structureFindings(mod), ...parts.flatMap((part) => part.findings)]);
  const manifest = mod.manifest.value;
  return !manifest || hasErrors(findings)
    ? { findings }
    : { value: assemble(mod, manifest, parts, keptVersion), findings };
}
