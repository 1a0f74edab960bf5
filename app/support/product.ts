import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';

/** The folder with package.json. This module lies two below it, as a source and as a chunk of the bundle alike. */
export const PRODUCT_ROOT = path.resolve(fileURLToPath(import.meta.url), '../../..');

export const VERSION = version;

/** The bundler sets it to a digest of the sources and their libraries. */
declare const SOURCE_DIGEST: string | undefined;

export const IS_BUNDLED = typeof SOURCE_DIGEST === 'string';

/** Changes with any change to the product, so that it never uses another build's cached results. */
export const BUILD_ID =
  typeof SOURCE_DIGEST === 'string' ? SOURCE_DIGEST : `unbundled ${process.pid} ${performance.timeOrigin}`;
