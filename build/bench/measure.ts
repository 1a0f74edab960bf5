import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { PRODUCT_ROOT } from '../../app/support/product.ts';

export const BIN = path.join(PRODUCT_ROOT, 'bin', 'groovebench.js');
const REPORT_MEMORY = path.join(PRODUCT_ROOT, 'build', 'bench', 'report-memory.cjs');

export interface Sample {
  seconds: number;
  /** Peak resident memory. */
  mebibytes?: number;
}

export function median(samples: readonly Sample[]): Sample {
  const sorted = samples.map(({ seconds }) => seconds).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return {
    seconds: ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2,
    mebibytes: Math.max(...samples.map(({ mebibytes = 0 }) => mebibytes)) || undefined,
  };
}

export function secondsSince(start: number): Sample {
  return { seconds: (performance.now() - start) / 1000 };
}

/** A whole run of Node. `check` and `test` exit with 1 for a mod with errors, which is a run like any other. */
export function timeNode(args: string[]): Sample & { printed: string; hasFailed: boolean } {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', REPORT_MEMORY, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (status !== 0 && !(status === 1 && (args.includes('check') || args.includes('test'))))
    throw new Error(`${args.join(' ')} failed:\n${String(output[1])}${String(output[2])}`);
  return {
    ...secondsSince(start),
    mebibytes: Number(String(output[3])) / 1024,
    printed: String(output[1]),
    hasFailed: status !== 0,
  };
}

/** `{mod}` and `{out}` stand for the folders. Without `{mod}`, the mod is added at the end. */
export function timePeer(command: string, mod: string, out: string): Sample {
  const line = (command.includes('{mod}') ? command : `${command} {mod}`)
    .replaceAll('{mod}', () => `"${mod}"`)
    .replaceAll('{out}', () => `"${out}"`);
  const start = performance.now();
  const { status } = spawnSync(line, { shell: true, stdio: 'ignore' });
  if (status !== 0) throw new Error(`${line} failed.`);
  return secondsSince(start);
}

/** Runs a command that stays, for as long as `use` takes. `args` start with the program. */
export async function withRunning<T>(
  args: string[],
  use: (child: ChildProcessWithoutNullStreams) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, args);
  const exited = new Promise((resolve) => child.once('exit', resolve));
  try {
    return await Promise.race([
      use(child),
      exited.then(() => Promise.reject(new Error(`${args.join(' ')} ended early.`))),
    ]);
  } finally {
    child.kill();
    await exited;
  }
}

/** Resolves when a stream next says this. */
export function hears(stream: NodeJS.ReadableStream, pattern: RegExp): Promise<string> {
  return new Promise((resolve) => {
    const listen = (data: Buffer): void => {
      if (!pattern.test(String(data))) return;
      stream.off('data', listen).resume();
      resolve(String(data));
    };
    stream.on('data', listen);
  });
}
