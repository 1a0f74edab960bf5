import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pause } from './pause.ts';
import { hasCode, isSystemError, unlessMissing } from './system-error.ts';

const RETRY_DELAYS_MS = [20, 50, 100, 200, 400, ...Array<number>(18).fill(500)];

/** On Windows, virus scanners hold fresh files for seconds, so what finds one locked is tried again for ten. */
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

/** Windows refuses to make a drive's root, even where it need not be made. */
export function makeFolder(folder: string): void {
  if (!isFolder(folder)) fs.mkdirSync(folder, { recursive: true });
}

/** Who may do what with a file. */
export type Access = Pick<fs.Stats, 'mode'> & Partial<Pick<fs.Stats, 'uid' | 'gid'>>;

/** Writes a file that is to take the place of one with this access. */
export function writeLike(file: string, data: string | Uint8Array, access?: Access, { flush = true } = {}): void {
  fs.writeFileSync(file, data, { flush, mode: access?.mode });
  if (!access) return;
  const { mode, uid = -1, gid = -1 } = access;
  // The umask has taken its share of the mode. Not every user or drive can give the rest back.
  for (const restore of [() => fs.chownSync(file, uid, gid), () => fs.chmodSync(file, mode)]) {
    try {
      restore();
    } catch (error) {
      if (!hasCode(error, 'EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS')) throw error;
    }
  }
}

/** Makes a failure name the file that the user knows, and not a temporary one. */
export function onBehalfOf(file: string, operation: () => void): void {
  try {
    operation();
  } catch (error) {
    if (isSystemError(error)) error.path = file;
    throw error;
  }
}

/** Replaces a file, or a link in its place, in one step: a reader, or a crash, sees the old content or the new. */
export function writeAtomically(file: string, data: string | Uint8Array, options?: { flush: boolean }): void {
  makeFolder(path.dirname(file));
  // The "~" makes a leftover count as litter, which is never packed.
  const temporary = path.join(path.dirname(file), `.${randomBytes(6).toString('hex')}~`);
  try {
    onBehalfOf(file, () => {
      writeLike(temporary, data, statOf(file), options);
      retryWhileLocked(() => fs.renameSync(temporary, file), process.platform);
    });
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** For a file that the user named or keeps, which may be a link that is meant to stay one. */
export function writeThroughLinks(file: string, data: string | Uint8Array): void {
  if (isHardLinked(file)) overwrite(file, data);
  else writeAtomically(resolveLinks(file), data);
}

export function isHardLinked(file: string): boolean {
  const stats = statOf(file);
  return stats !== undefined && stats.isFile() && stats.nlink > 1;
}

/** In place, so that the file's other names see the content too. It is never empty on the way. */
export function overwrite(file: string, data: string | Uint8Array): void {
  fs.writeFileSync(file, data, { flag: 'r+', flush: true });
  fs.truncateSync(file, Buffer.byteLength(data));
}

/** Of the link itself, if it is one. */
export function entryAt(target: string): fs.Stats | undefined {
  return unlessMissing(() => fs.lstatSync(target, { throwIfNoEntry: false }));
}

/** What a link holds. Undefined for anything else. */
export function linkAt(target: string): string | undefined {
  return entryAt(target)?.isSymbolicLink() ? fs.readlinkSync(target) : undefined;
}

export function statOf(target: string): fs.Stats | undefined {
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

/** Changes when the file does. */
export function stampOf({ size, mtimeMs, ctimeMs, ino }: fs.Stats): string {
  return `${size},${mtimeMs},${ctimeMs},${ino}`;
}
