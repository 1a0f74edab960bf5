import path from 'node:path';
import { digest } from '../support/digest.ts';
import { resolveLinks } from '../support/files.ts';
import { type Host, userFolder } from '../support/host.ts';

const STORE_VERSION = 'v1';

/** Where a mod's history and unsaved edits are kept: with the user, so that they never get into a shared mod. */
export function modStoreOf(host: Host, root: string): string {
  const real = resolveLinks(root);
  return path.join(
    userFolder(host, 'data'),
    'mods',
    STORE_VERSION,
    digest(host.platform === 'linux' ? real : real.toLowerCase()).slice(0, 20),
  );
}
