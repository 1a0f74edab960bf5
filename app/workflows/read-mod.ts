import { ModWriter } from '../edit/mod-writer.ts';
import type { Environment } from '../mod/environment.ts';
import type { ModFolder, Snapshot } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import { modOf } from '../mod/open-mod.ts';

/** Hears that a change which was cut off has been taken back. */
export type OnRecovery = (news: string, root: string) => void;

/** A user's mod is always read through here, so that half of a change is never checked, packed or built upon. */
export function wholeSnapshot(folder: ModFolder, { host }: Environment, onRecovery?: OnRecovery): Snapshot {
  const news = new ModWriter(folder.root, host).recover();
  if (news !== undefined) onRecovery?.(news, folder.root);
  return folder.snapshot();
}

export function readMod(folder: ModFolder, environment: Environment, onRecovery?: OnRecovery): Mod {
  return modOf(wholeSnapshot(folder, environment, onRecovery), environment);
}
