// Bundles the product into dist/. Small libraries go into the bundle, which starts much faster than they would.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { digest } from '../app/support/digest.ts';
import { isFile } from '../app/support/files.ts';
import { dependencies } from '../package.json';
import { COMMAND_LINE } from './bundle-cli.ts';
import { compileKernels } from './compile-kernels.ts';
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
  define: { SOURCE_DIGEST: JSON.stringify(sourceDigest) },
  logLevel: 'warning',
} satisfies BuildOptions;

const asCommonJs = {
  ...forNode,
  format: 'cjs',
  define: { ...forNode.define, 'import.meta.url': 'MODULE_URL' },
  inject: ['build/module-url.js'],
  outExtension: { '.js': '.cjs' },
} satisfies BuildOptions;

fs.rmSync('dist', { recursive: true, force: true });
const bundled = Promise.all([
  build({
    ...forNode,
    entryPoints: {
      engine: 'main/engine/worker.ts',
      playtest: 'app/play/threads/worker.ts',
      electron: 'main/electron.ts',
    },
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    // CommonJS libraries in the bundle call `require` for Node's own modules.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  }),
  build({ ...asCommonJs, ...COMMAND_LINE }),
  // A worker starts sooner if it is no module, and a sandboxed preload script cannot be one.
  build({ ...asCommonJs, entryPoints: { 'chunks/texture-worker': 'app/pack/textures/worker.ts' } }),
  build({ ...asCommonJs, entryPoints: { preload: 'main/desktop/preload.ts' }, inject: [] }),
  build({
    entryPoints: { main: 'renderer/main.tsx', index: 'renderer/index.html', icon: 'build/icon.png' },
    outdir: 'dist/renderer',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    // The charts are loaded when the first is shown.
    splitting: true,
    target: ['chrome120', 'firefox125', 'safari17.5'],
    loader: { '.html': 'copy', '.png': 'copy', '.woff2': 'file' },
    logLevel: 'warning',
  }),
  // The page of `simulate --report`. Apart, so that nothing else loads React for it.
  build({
    ...asCommonJs,
    entryPoints: { 'report/page': 'renderer/balance/report/page.tsx' },
    define: { 'process.env.NODE_ENV': '"production"' },
    mainFields: ['module', 'main'],
    inject: [],
  }),
]);
compileValidators();
copySandboxFiles();
compileKernels();
writeNotices((await bundled).map(({ metafile }) => metafile));
execFileSync(process.execPath, ['build/keep-bytecode.js'], { stdio: ['ignore', 'ignore', 'inherit'] });
