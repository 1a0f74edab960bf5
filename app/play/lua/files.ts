import fs from 'node:fs';
import path from 'node:path';
import { PRODUCT_ROOT } from '../../support/product.ts';

/** The build copies each `.lua` and each map of `app/play` here, to the same path. */
export const SANDBOX_FOLDER = path.join(PRODUCT_ROOT, 'dist', 'play');
export const INTERPRETER_FILE = path.join(SANDBOX_FOLDER, 'lua-5.3.wasm');

/** Our own files of one kind below a folder of `app/play`, by their paths from it without the ending. */
export function ownFiles(folder: string, ending = '.lua'): Map<string, string> {
  const root = path.join(SANDBOX_FOLDER, folder);
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(ending));
  return new Map(
    names
      .sort()
      .map((name) => [
        name.slice(0, -ending.length).replaceAll(path.sep, '/'),
        fs.readFileSync(path.join(root, name), 'utf8'),
      ]),
  );
}
