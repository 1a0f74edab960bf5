// `npm run test:windows`: runs tests/windows on Windows' Node under Wine, against what this system packs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { namesIn } from '../../app/support/files.ts';
import { Wine, windowsNode } from './wine.ts';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-windows-'));
const drive = path.join(scratch, 'drive');
let wine: Wine | undefined;
try {
  for (const sample of namesIn('sample-mods')) {
    const out = path.join(drive, 'expected', sample);
    execFileSync(process.execPath, ['bin/groovebench.js', 'pack', `sample-mods/${sample}`, '--no-cache', '--out', out]);
  }
  await build({
    entryPoints: ['tests/windows/scenarios.ts'],
    outfile: path.join(drive, 'scenarios.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  wine = new Wine(path.join(scratch, 'prefix'), drive);
  const reporter = ['--test-reporter=spec', '--test-reporter-destination=D:\\report.txt'];
  process.exitCode = wine.run(windowsNode(), ...reporter, 'D:\\scenarios.mjs', Wine.pathTo('.'));
  console.log(fs.readFileSync(path.join(drive, 'report.txt'), 'utf8'));
} finally {
  wine?.stop();
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
