import type { Environment } from '../../mod/environment.ts';
import { type ModFolder, type Snapshot, isSameSnapshot } from '../../mod/mod-folder.ts';
import type { Mod } from '../../mod/mod.ts';
import { modOf } from '../../mod/open-mod.ts';
import { watchMod } from '../../mod/watch.ts';
import { asUserError } from '../../support/system-error.ts';
import { UsageError } from '../../support/user-error.ts';
import { wholeSnapshot } from '../../workflows/read-mod.ts';
import { interrupted } from '../context.ts';
import { printRecovery } from '../print-findings.ts';
import { printError } from '../terminal.ts';

/** Calls `work` on each mod now and after each change, one at a time, until the user interrupts. A failure ends nothing. */
export async function onEveryChange(
  folders: readonly ModFolder[],
  environment: Environment,
  work: (mod: Mod) => Promise<unknown>,
): Promise<void> {
  const done = new Map<ModFolder, Snapshot>();
  /** False if it has not changed. */
  const workIfChanged = async (folder: ModFolder): Promise<boolean> => {
    try {
      const [before, snapshot] = [done.get(folder), wholeSnapshot(folder, environment, printRecovery)];
      if (before && isSameSnapshot(snapshot, before)) return false;
      done.set(folder, snapshot);
      await work(modOf(snapshot, environment));
    } catch (error) {
      const known = asUserError(error);
      if (!known || known instanceof UsageError) throw error;
      printError(known.message, known.hint);
    }
    return true;
  };

  let wake = (): void => undefined;
  const watchers = folders.map(({ root }) => watchMod(root, () => wake()));
  const stop = interrupted().then(() => 'stop' as const);
  try {
    await Promise.all(watchers.map(({ ready }) => ready));
    for (;;) {
      const change = new Promise<void>((resolve) => (wake = resolve));
      let hasWorked = false;
      for (const folder of folders) hasWorked = (await workIfChanged(folder)) || hasWorked;
      if (hasWorked) process.stderr.write('Watching for changes. Press Ctrl+C to stop.\n');
      if ((await Promise.race([stop, change])) === 'stop') return;
    }
  } finally {
    await Promise.all(watchers.map(({ close }) => close()));
  }
}
