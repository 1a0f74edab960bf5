import type { Progress } from '../pack/build.ts';
import { printable } from './terminal.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 50;
const CLEAR_LINE = '\r\x1b[K';

/** Shows a bar on stderr while `work` runs, if that is a terminal. */
export async function withProgressBar<T>(work: (onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => undefined);
  let drawnAt = 0;
  try {
    return await work(({ done, total, label }) => {
      if (Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
      stderr.write(CLEAR_LINE + `[${bar}] ${printable(label)}`.slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
