// Runs before `npm start` and `npm test`, so that each works in a fresh clone. It can use no dependency.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isInstalled = modified('node_modules/.package-lock.json') + 2000 >= modified('package-lock.json');

// Installing builds too, through the `prepare` script.
execSync(isInstalled ? 'npm run --silent build' : 'npm ci', { stdio: 'inherit' });
