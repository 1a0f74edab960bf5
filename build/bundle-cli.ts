import fs from 'node:fs';
import path from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';

const BUNDLE = 'dist/chunks/cli.cjs';

/** It would be a third of the bundle, and a pack without checks never reads it. */
const indexApart: Plugin = {
  name: 'index apart',
  setup(builder) {
    builder.onResolve({ filter: /\.apart\.json$/ }, () => ({ external: true }));
    builder.onLoad({ filter: /base-index\.json$/ }, (file) => {
      const name = `${path.basename(path.dirname(file.path))}.apart.json`;
      fs.cpSync(file.path, path.join(path.dirname(BUNDLE), name));
      return { contents: `module.exports = require('./${name}');` };
    });
  },
};

/** A script that is run from bytecode cannot `import()`, so its loader does that for it. */
const importThroughLoader: Plugin = {
  name: 'import through the loader',
  setup: (builder) =>
    builder.onEnd(() => {
      fs.writeFileSync(BUNDLE, fs.readFileSync(BUNDLE, 'utf8').replaceAll(/\bimport(?=\(\s*")/g, 'importPackage'));
    }),
};

/** The command line as one function, for bin/load.js. A module in it is still run only when it is first imported. */
export const COMMAND_LINE = {
  entryPoints: { 'chunks/cli': 'app/cli/main.ts' },
  plugins: [indexApart, importThroughLoader],
  banner: { js: '(function (module, require, importPackage, __filename) {' },
  footer: { js: '})' },
} satisfies BuildOptions;
