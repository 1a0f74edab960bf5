// Bundles the product into dist/. Small libraries go into the bundle, which starts much faster than they would.
import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { digest } from '../app/support/digest.ts';
import { isFile } from '../app/support/files.ts';
import { dependencies } from '../package.json';
import { compileValidators } from './compile-validators.ts';
import { writeNotices } from './notices.ts';
import { copySandboxFiles } from './sandbox-files.ts';

const sources = ['app', 'schemas'].flatMap((folder) =>
  fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => path.join(folder, name)),
);
const sourceDigest = digest(
  ...['package.json', 'package-lock.json', ...sources.sort()].filter(isFile).map((file) => fs.readFileSync(file)),
);

const forNode = {
  bundle: true,
  metafile: true,
  outdir: 'dist',
  platform: 'node',
  target: 'node20',
  // Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  external: [...Object.keys(dependencies), 'electron'],
  logLevel: 'warning',
} satisfies BuildOptions;

fs.rmSync('dist', { recursive: true, force: true });
const bundled = Promise.all([
  build({
    ...forNode,
    entryPoints: {
      cli: 'app/cli/main.ts',
      engine: 'main/engine/worker.ts',
      playtest: 'app/play/worker/worker.ts',
      electron: 'main/electron.ts',
    },
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    define: { SOURCE_DIGEST: JSON.stringify(sourceDigest) },
    // CommonJS libraries in the bundle call `require` for Node's own modules.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  }),
  // A sandboxed preload script cannot be a module, and a worker starts sooner if it is none.
  build({
    ...forNode,
    entryPoints: { preload: 'main/desktop/preload.ts', 'texture-worker': 'app/pack/textures/worker.ts' },
    format: 'cjs',
    define: { 'import.meta.url': '__filename' },
    outExtension: { '.js': '.cjs' },
  }),
  build({
    entryPoints: { main: 'renderer/main.tsx', index: 'renderer/index.html', icon: 'build/icon.png' },
    outdir: 'dist/renderer',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: ['chrome120', 'firefox125', 'safari17.5'],
    loader: { '.html': 'copy', '.png': 'copy', '.woff2': 'file' },
    logLevel: 'warning',
  }),
]);
compileValidators();
copySandboxFiles();
writeNotices((await bundled).map(({ metafile }) => metafile));
