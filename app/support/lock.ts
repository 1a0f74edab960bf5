import fs from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import { makeFolder, namesIn } from './files.ts';
import { pause } from './pause.ts';
import { hasCode } from './system-error.ts';
import { UserError } from './user-error.ts';

const PATIENCE_MS = 20_000;
/** Process ids are reused, so an old claim does not count even if its id is alive. */
const LONGEST_HOLD_MS = 120_000;

const CLAIMANT = `lock-${process.pid}-${threadId}`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'EPERM');
  }
}

function release(claim: string): void {
  try {
    fs.rmSync(claim, { force: true });
  } catch {
    // A claim that stays behind lapses by itself.
  }
}

/** Whether another live process has a claim. Claims of dead ones are cleared away. */
function isContested(folder: string, own: string): boolean {
  return namesIn(folder).some((name) => {
    const [, pid, time] = /^lock-(\d+)-\d+-(\d+)$/.exec(name) ?? [];
    if (pid === undefined || name === own) return false;
    const isLive = !name.startsWith(`${CLAIMANT}-`) && isRunning(Number(pid));
    if (isLive && Date.now() - Number(time) < LONGEST_HOLD_MS) return true;
    release(path.join(folder, name));
    return false;
  });
}

/** Runs `work` while no other process does so for this folder. A killed holder delays nobody. */
export function withLock<T>(folder: string, work: () => T): T {
  makeFolder(folder);
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const own = `${CLAIMANT}-${Date.now()}`;
    fs.writeFileSync(path.join(folder, own), '');
    try {
      if (!isContested(folder, own)) return work();
    } finally {
      release(path.join(folder, own));
    }
    // At random, so that two claimants do not keep meeting.
    pause(10 + Math.random() * 40);
  }
  throw new UserError(`Another Groovebench is still working in ${folder}.`, 'Wait for it to finish, then try again.');
}
