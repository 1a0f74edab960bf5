import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../app/support/digest.ts';
import { isFile, namesIn } from '../app/support/files.ts';
import { KERNELS, kernelFile } from '../app/support/kernels.ts';
import { packages } from '../package-lock.json';

const SOURCES = 'app/formats/kernels';
// Not imported: its types would change those of every array in the project.
const COMPILER = 'node_modules/assemblyscript/bin/asc.js';
const OPTIONS = '--optimizeLevel 3 --runtime stub --noAssert --enable simd --use abort='.split(' ');

/** The compiler takes seconds to load, so what it made is kept until its input changes. */
export function compileKernels(): void {
  const sources = namesIn(SOURCES).map((name) => fs.readFileSync(path.join(SOURCES, name)));
  const key = digest(packages['node_modules/assemblyscript'].version, ...OPTIONS, ...sources);
  for (const name of KERNELS) {
    const kept = `node_modules/.cache/kernels/${name}-${key}.wasm`;
    const memory = name === 'lua-heap' ? ['--importMemory', '--noExportMemory'] : [];
    if (!isFile(kept))
      execFileSync(process.execPath, [COMPILER, `${SOURCES}/${name}.ts`, ...OPTIONS, ...memory, '--outFile', kept]);
    fs.cpSync(kept, kernelFile(name));
  }
}
