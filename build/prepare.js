// npm runs this on install and pack, and before `npm test` and the like, so that each works in a fresh clone.
// It can use no dependency.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const HERE = '--global=false --location=project --prefix .';

const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', process.stderr, process.stderr] });
const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isNpmInstalling = process.env.npm_lifecycle_event === 'prepare';
const isStale = !isNpmInstalling && modified('node_modules/.package-lock.json') + 2000 < modified('package-lock.json');

// For a global install, npm passes --global on to the clone's own install, which then lacks the build tools.
if (isStale || !fs.existsSync('node_modules/tsx')) {
  run(`npm ci ${HERE} --include=dev --ignore-scripts`);
}
run(`npm run --silent ${HERE} build`);

// That same install links the temporary clone in place of the folder that npm is about to unpack us into.
// npm runs this script once more after it, which is the moment to give the folder back, with its libraries.
const isLastRunInClone = path.basename(process.cwd()).startsWith('git-clone') && !process.env._PACOTE_NO_PREPARE_;
if (isLastRunInClone && process.env.npm_config_global_prefix) {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const link = path.join(process.env.npm_config_global_prefix, modules, 'groovebench');
  if (fs.existsSync(link) && fs.realpathSync(link) === fs.realpathSync('.')) {
    fs.unlinkSync(link);
    fs.mkdirSync(link);
    for (const file of ['package.json', 'package-lock.json']) fs.copyFileSync(file, path.join(link, file));
    run(`npm ci ${HERE} --omit=dev --ignore-scripts`, link);
  }
}
