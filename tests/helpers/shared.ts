import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from './files.ts';

/** Published mods and the official packer's output. They are their authors', so they live outside the project. */
export const SHARED = path.join(PROJECT, '../shared');
export const hasShared = fs.existsSync(path.join(SHARED, 'corpus'));

/** For the name of a suite that needs them, so that a skipped run says why. */
export const needsShared = hasShared ? '' : ' (skipped: ../shared is absent)';
if (!hasShared) console.warn('../shared is absent: the tests that compare with published mods are skipped.');

export const corpusMod = (name) => path.join(SHARED, 'corpus', name);

/** Compares two packed mods with a decoder that shares no code with ours. */
export function packdiff(expected, actual) {
  const tool = path.join(SHARED, 'tools/packdiff.mjs');
  return spawnSync(process.execPath, [tool, expected, actual], { encoding: 'utf8' }).stdout.trim();
}
