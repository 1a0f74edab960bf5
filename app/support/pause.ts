/** Blocks this thread. For the short waits within a file operation that must not be interleaved with another. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
