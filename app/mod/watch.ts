import path from 'node:path';
import { MAPS, SOURCES, TESTS, TRIGGERS } from '../pure/mod-paths.ts';
import { MANIFEST_NAME, SETTINGS } from './mod-folder.ts';
import { isLitter } from './scan.ts';

/** An editor's save is several events, which this gathers into one. */
const QUIET_MS = 10;
/** How often to look if the system cannot watch, as when it has run out of watchers. */
const POLL_MS = 1000;

export interface Watcher {
  /** Resolves once no change can be missed. */
  ready: Promise<void>;
  close: () => Promise<void>;
}

/** Calls `onChange` when a mod's sources may have changed. A new snapshot tells whether they have. */
export function watchMod(root: string, onChange: () => void): Watcher {
  const isIgnored = (target: string): boolean => {
    const [first = '', ...rest] = path.relative(root, target).split(path.sep);
    return (
      !(['', SOURCES, SETTINGS, TESTS, TRIGGERS, MAPS].includes(first.toLowerCase()) || MANIFEST_NAME.test(first)) ||
      rest.some(isLitter)
    );
  };
  let quiet: NodeJS.Timeout | undefined;
  let poll: NodeJS.Timeout | undefined;
  const notify = (): void => {
    clearTimeout(quiet);
    quiet = setTimeout(onChange, QUIET_MS);
  };
  const watching = import('chokidar').then(({ watch }) =>
    watch(root, { ignored: isIgnored, ignoreInitial: true, followSymlinks: false, atomic: false })
      .on('all', notify)
      // chokidar drops a file's second change within 50 ms, but not the system's event.
      .on('raw', notify)
      .on('error', () => (poll ??= setInterval(onChange, POLL_MS))),
  );
  return {
    ready: watching.then((watcher) => new Promise((resolve) => watcher.once('ready', resolve))),
    async close() {
      await (await watching).close();
      clearTimeout(quiet);
      clearInterval(poll);
    },
  };
}
