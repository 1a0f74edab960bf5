// Bundles the command line into dist/. Small libraries go into the bundle, which starts much faster than they would.
import fs from 'node:fs';
import { build } from 'esbuild';
import { dependencies } from '../package.json';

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
  external: Object.keys(dependencies),
  // CommonJS libraries in the bundle call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
