import { type KernelMemory, startKernel } from '../support/kernels.ts';
import { lazy } from '../support/memo.ts';

// A pack must have the same bytes everywhere, and Node's zlib gives different ones on different processors.
// libdeflate's WebAssembly is slower on atlases, and needs each one whole in memory, twice.

export interface Effort {
  /** How many earlier places with the same hash are tried. */
  candidates: number;
  /** How many places at the end of a match are remembered. */
  remembered: number;
  /** A match this long is taken without looking for a better one. */
  goodMatch: number;
  /** A distance that is always worth trying: the bytes in a row of an image. */
  stride: number;
}

interface Kernel {
  memory: KernelMemory;
  start(): void;
  inlet(): number;
  room(): number;
  compress(count: number, candidates: number, remembered: number, goodMatch: number, stride: number): void;
  finish(): number;
}

const ZLIB_HEADER = Uint8Array.of(0x78, 0x5e);

/** Compressing never waits, so one instance serves every call. */
const shared = lazy(() => {
  const blocks: Uint8Array[] = [];
  const takeBlock = (start: number, length: number): unknown => blocks.push(memory.slice(start, start + length));
  const kernel = startKernel('deflater', { 'block-writer': { takeBlock } }) as Kernel;
  const memory: Uint8Array = new Uint8Array(kernel.memory.buffer);
  return { kernel, memory, blocks };
});

/** A zlib stream of the parts, one after another. */
export function deflate(parts: Iterable<Uint8Array>, { candidates, remembered, goodMatch, stride }: Effort): Buffer {
  const { kernel, memory, blocks } = shared();
  blocks.length = 0;
  kernel.start();
  let filled = 0;
  for (const part of parts) {
    for (let at = 0; at < part.length;) {
      const count = Math.min(part.length - at, kernel.room() - filled);
      memory.set(count === part.length ? part : part.subarray(at, at + count), kernel.inlet() + filled);
      at += count;
      filled += count;
      if (filled < kernel.room()) continue;
      kernel.compress(filled, candidates, remembered, goodMatch, stride);
      filled = 0;
    }
  }
  kernel.compress(filled, candidates, remembered, goodMatch, stride);
  const trailer = Buffer.alloc(4);
  trailer.writeInt32BE(kernel.finish());
  return Buffer.concat([ZLIB_HEADER, ...blocks.splice(0), trailer]);
}
