import fs from 'node:fs';
import path from 'node:path';
import { PRODUCT_ROOT } from '../support/product.ts';

/** The terms of something by others that Groovebench contains. */
export interface Notice {
  name: string;
  licence: string;
  /** Where its source code is. */
  source: string;
  text: string;
}

/** The build writes it. */
export const NOTICES_FILE = path.join(PRODUCT_ROOT, 'dist', 'notices.json');

export function readNotices(): Notice[] {
  return JSON.parse(fs.readFileSync(NOTICES_FILE, 'utf8')) as Notice[];
}
