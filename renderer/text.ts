export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function formatSize(bytes: number): string {
  return bytes < 1024 ** 2 ? `${Math.ceil(bytes / 1024)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** Nearly every path starts with assets_src, so it is left out. */
export function shortPath(path: string): string {
  return path.replace(/^assets_src(\/|$)/, '');
}

/** Of the folder `tests`, which is beside assets_src, or of anything in it. */
export function isTestPath(path: string): boolean {
  return /^tests(\/|$)/.test(path);
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
