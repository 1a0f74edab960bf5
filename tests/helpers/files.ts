import fs from 'node:fs';
import path from 'node:path';

export const PROJECT = path.resolve(import.meta.dirname, '../..');
export const SAMPLE = path.join(PROJECT, 'sample-mods/lamplighter');
export const FIXTURES = path.join(PROJECT, 'tests/fixtures');

export function tempFolder() {
  return fs.mkdtempSync(path.join(process.env.GROOVEBENCH_TEST_SANDBOX, 't'));
}

export function writeFiles(root, files) {
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), data);
  }
  return root;
}

/** Every file below a folder, by its path with "/". */
export function readFiles(root) {
  const names = fs.existsSync(root) ? fs.readdirSync(root, { recursive: true }) : [];
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(root, name)).isFile())
      .sort()
      .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(root, name))]),
  );
}

/** A writable copy of a mod's sources. */
export function copyOf(mod, to = tempFolder()) {
  const files = Object.entries(readFiles(mod)).filter(([name]) => !/^(official|assets)\//.test(name));
  return writeFiles(to, Object.fromEntries(files));
}
