import fs from 'node:fs';
import path from 'node:path';

/** All that is below a folder: each file's content, mode and number of names, and each link's text. */
export function stateOf(root, folder = '') {
  const entries = fs.readdirSync(path.join(root, folder)).flatMap((name) => {
    const relative = path.posix.join(folder, name);
    const file = path.join(root, relative);
    const stats = fs.lstatSync(file);
    if (stats.isDirectory()) return [[relative, 'folder'], ...Object.entries(stateOf(root, relative))];
    if (stats.isSymbolicLink()) return [[relative, { link: fs.readlinkSync(file) }]];
    return [[relative, { text: fs.readFileSync(file, 'latin1'), mode: stats.mode & 0o777, names: stats.nlink }]];
  });
  return Object.fromEntries(entries);
}
