import type { Progress } from '../pack/build.ts';
import { printAside, printable } from './terminal.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 50;
const LINE_MS = 30_000;
const CLEAR_LINE = '\r\x1b[K';

export type OnProgress = (progress: Progress) => void;

function inLines(): OnProgress {
  let toldAt = Date.now();
  return ({ done, total, label }) => {
    if (Date.now() - toldAt < LINE_MS) return;
    toldAt = Date.now();
    printAside(`${Math.round((100 * done) / total)}% ${printable(label)}`);
  };
}

/** Shows a bar on stderr while `work` runs, if that is a terminal. If not, work that `isLong` gets a line now and then. */
export async function withProgressBar<T>(
  work: (onProgress: OnProgress) => Promise<T>,
  { isLong = false } = {},
): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(isLong ? inLines() : () => undefined);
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
