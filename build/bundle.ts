// Bundles the command line into dist/. Small libraries go into the bundle, which starts much faster than they would.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { digest } from '../app/support/digest.ts';
import { isFile } from '../app/support/files.ts';
import { dependencies } from '../package.json';

const sources = ['app', 'schemas'].flatMap((folder) =>
  fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => path.join(folder, name)),
);
const sourceDigest = digest(
  ...['package.json', 'package-lock.json', ...sources.sort()].filter(isFile).map((file) => fs.readFileSync(file)),
);

fs.rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: { cli: 'app/cli/main.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { SOURCE_DIGEST: JSON.stringify(sourceDigest) },
  external: Object.keys(dependencies),
  // CommonJS libraries in the bundle call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
