import { setImmediate } from 'node:timers/promises';

const LONGEST_RUN_MS = 20;
let lastBreath = 0;

export function isOutOfBreath(): boolean {
  return performance.now() - lastBreath >= LONGEST_RUN_MS;
}

/** For long loops: lets requests and cancellations through, at no cost while the loop is young. */
export async function breathe(): Promise<void> {
  if (!isOutOfBreath()) return;
  await setImmediate();
  lastBreath = performance.now();
}
