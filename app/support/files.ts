import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pause } from './pause.ts';
import { hasCode, isSystemError, unlessMissing } from './system-error.ts';

const RETRY_DELAYS_MS = [20, 50, 100, 200, 400];

/** On Windows, virus scanners hold fresh files for a moment, so a rename that finds one locked is tried again. */
export function retryWhileLocked(operation: () => void, platform: NodeJS.Platform): void {
  for (const delay of platform === 'win32' ? RETRY_DELAYS_MS : []) {
    try {
      operation();
      return;
    } catch (error) {
      if (!hasCode(error, 'EBUSY', 'EPERM', 'EACCES')) throw error;
      pause(delay);
    }
  }
  operation();
}

/** Replaces a file in one step: a reader, or a crash, sees the old content or the new. */
export function writeAtomically(file: string, data: string | Uint8Array, { flush = true } = {}): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  // The "~" makes a leftover count as litter, which is never packed.
  const temporary = path.join(path.dirname(file), `.${randomBytes(6).toString('hex')}~`);
  try {
    fs.writeFileSync(temporary, data, { flush, mode: statOf(file)?.mode });
    retryWhileLocked(() => fs.renameSync(temporary, file), process.platform);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    if (isSystemError(error)) error.path = file;
    throw error;
  }
}

function statOf(target: string): fs.Stats | undefined {
  return unlessMissing(() => fs.statSync(target, { throwIfNoEntry: false }));
}

export function isFolder(target: string): boolean {
  return statOf(target)?.isDirectory() ?? false;
}

export function isFile(target: string): boolean {
  return statOf(target)?.isFile() ?? false;
}

export function hasContent(file: string, data: Uint8Array): boolean {
  return statOf(file)?.size === data.length && fs.readFileSync(file).equals(data);
}

export function namesIn(folder: string): string[] {
  return unlessMissing(() => fs.readdirSync(folder))?.sort() ?? [];
}

/** Resolves links in a path whose last parts may not exist yet. */
export function resolveLinks(target: string): string {
  const absolute = path.resolve(target);
  const parent = path.dirname(absolute);
  return (
    unlessMissing(() => fs.realpathSync.native(absolute)) ??
    (parent === absolute ? absolute : path.join(resolveLinks(parent), path.basename(absolute)))
  );
}
