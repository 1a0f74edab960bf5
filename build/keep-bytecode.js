// Packs a sample, so that V8 has compiled what most runs need, and keeps that for bin/load.js.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { BYTECODE, loadCommandLine } from '../bin/load.js';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-build-'));
process.env.GROOVEBENCH_HOME = scratch;
const { script, main } = loadCommandLine();
try {
  await main(['pack', 'sample-mods/beekeeper', '--game', 'wargroove-1', '--out', path.join(scratch, 'out')]);
  fs.writeFileSync(BYTECODE, script.createCachedData());
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
