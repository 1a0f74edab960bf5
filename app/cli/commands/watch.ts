import { type ModFolder, type Snapshot, isSameSnapshot } from '../../mod/mod-folder.ts';
import type { Mod } from '../../mod/mod.ts';
import { type Environment, modOf } from '../../mod/open-mod.ts';
import { watchMod } from '../../mod/watch.ts';
import { asUserError } from '../../support/system-error.ts';
import { UsageError } from '../../support/user-error.ts';
import { wholeSnapshot } from '../../workflows/read-mod.ts';
import { interrupted } from '../context.ts';
import { printRecovery } from '../print-findings.ts';
import { printError } from '../terminal.ts';

/** Calls `packOnce` now and after each change, one at a time, until the user interrupts. A failure ends nothing. */
export async function packOnEveryChange(
  folder: ModFolder,
  environment: Environment,
  packOnce: (mod: Mod) => Promise<unknown>,
): Promise<void> {
  let packed: Snapshot | undefined;
  const packIfChanged = async (): Promise<void> => {
    try {
      const snapshot = wholeSnapshot(folder, environment, printRecovery);
      if (packed && isSameSnapshot(snapshot, packed)) return;
      packed = snapshot;
      await packOnce(modOf(snapshot, environment));
    } catch (error) {
      const known = asUserError(error);
      if (!known || known instanceof UsageError) throw error;
      printError(known.message, known.hint);
    }
    process.stderr.write('Watching for changes. Press Ctrl+C to stop.\n');
  };

  let wake = (): void => undefined;
  const watcher = watchMod(folder.root, () => wake());
  const stop = interrupted().then(() => 'stop' as const);
  try {
    await watcher.ready;
    for (;;) {
      const change = new Promise<void>((resolve) => (wake = resolve));
      await packIfChanged();
      if ((await Promise.race([stop, change])) === 'stop') return;
    }
  } finally {
    await watcher.close();
  }
}
