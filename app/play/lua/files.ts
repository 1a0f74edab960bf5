import fs from 'node:fs';
import path from 'node:path';
import { PRODUCT_ROOT } from '../../support/product.ts';

/** The build copies each `.lua` of `app/play` here, to the same path. */
export const SANDBOX_FOLDER = path.join(PRODUCT_ROOT, 'dist', 'play');
export const INTERPRETER_FILE = path.join(SANDBOX_FOLDER, 'lua-5.3.wasm');

/** Our own scripts below a folder of `app/play`, by module name. */
export function ownScripts(folder: string): Map<string, string> {
  const root = path.join(SANDBOX_FOLDER, folder);
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.lua'));
  return new Map(
    names.map((name) => [
      name.slice(0, -'.lua'.length).replaceAll(path.sep, '/'),
      fs.readFileSync(path.join(root, name), 'utf8'),
    ]),
  );
}
