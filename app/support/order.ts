const FIRST_SURROGATE = 0xd800;

/** Orders strings by their UTF-8 bytes, as the engine's maps do. */
export function compareBytewise(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const left = a.charCodeAt(i);
    const right = b.charCodeAt(i);
    if (left === right) continue;
    // UTF-16 and UTF-8 agree on order below the surrogates.
    return left < FIRST_SURROGATE || right < FIRST_SURROGATE
      ? left - right
      : Buffer.compare(Buffer.from(a), Buffer.from(b));
  }
  return a.length - b.length;
}

export function sortedByKey<T>(entries: Iterable<readonly [string, T]>): (readonly [string, T])[] {
  return [...entries].sort((a, b) => compareBytewise(a[0], b[0]));
}

/** A key that sorts paths as Windows lists them: upper-cased, with each folder walked where it falls. */
function fileOrderKey(path: string): string {
  return path.toUpperCase().replaceAll('/', '\0');
}

/** Sorts by "file order", which decides clashes and the order of `init()` in the official packer. */
export function inFileOrder<T extends { path: string }>(files: Iterable<T>): T[] {
  return Array.from(files, (file) => ({ file, key: fileOrderKey(file.path) }))
    .sort((a, b) => compareBytewise(a.key, b.key) || compareBytewise(a.file.path, b.file.path))
    .map(({ file }) => file);
}
