import { type Outcome, hasErrors, tidyFindings } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import { structureFindings } from '../mod/packability.ts';
import { breathe } from '../support/breathe.ts';
import { type PackedBuild, assemble } from './assemble.ts';
import { planJobs } from './jobs.ts';
import type { Part } from './part.ts';

export interface Progress {
  done: number;
  total: number;
  label: string;
}

export interface BuildOptions {
  /** Used instead of the hash of the content. */
  keptVersion?: string;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Builds the pack files in memory. Every asset is tried, so that one run reports all that cannot be built. */
export async function buildMod(
  mod: Mod,
  { keptVersion, signal, onProgress }: BuildOptions = {},
): Promise<Outcome<PackedBuild>> {
  const jobs = planJobs(mod);
  const parts: Part[] = [];
  for (const { label, run } of jobs) {
    await breathe();
    signal?.throwIfAborted();
    onProgress?.({ done: parts.length, total: jobs.length, label });
    parts.push(await run());
  }
  const findings = tidyFindings([...structureFindings(mod), ...parts.flatMap((part) => part.findings)]);
  const manifest = mod.manifest.value;
  return !manifest || hasErrors(findings)
    ? { findings }
    : { value: assemble(mod, manifest, parts, keptVersion), findings };
}
