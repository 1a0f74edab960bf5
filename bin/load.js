// Loads the bundled command line with the bytecode that the build kept, which saves a third of a short run.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';

const BUNDLE = fileURLToPath(import.meta.resolve('../dist/chunks/cli.cjs'));

/** Any other Node than the build's does without. */
export const BYTECODE = `${BUNDLE}.${process.platform}-${process.arch}-${process.versions.v8}`;

export function loadCommandLine() {
  const script = new vm.Script(fs.readFileSync(BUNDLE, 'utf8'), {
    filename: BUNDLE,
    cachedData: fs.existsSync(BYTECODE) ? fs.readFileSync(BYTECODE) : undefined,
  });
  const module = {};
  script.runInThisContext()(module, createRequire(BUNDLE), (name) => import(name), BUNDLE);
  return { script, main: module.exports.main };
}
