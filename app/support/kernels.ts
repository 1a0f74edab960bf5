import fs from 'node:fs';
import path from 'node:path';
import { PRODUCT_ROOT } from './product.ts';

/** Those in `app/formats/kernels` that are compiled to a WebAssembly module each. */
export const KERNELS = ['deflater', 'lua-heap', 'painter', 'texels'] as const;
export type KernelName = (typeof KERNELS)[number];

/** By the file that declares it, and then by name. */
export type KernelImports = Record<string, Record<string, ((...values: number[]) => unknown) | KernelMemory>>;

export interface KernelMemory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}

// Node's types lack it.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: KernelImports) => { exports: unknown };
};

const compiled = new Map<KernelName, object>();

export function kernelFile(name: KernelName): string {
  return path.join(PRODUCT_ROOT, 'dist', 'kernels', `${name}.wasm`);
}

/** Gives the exports of a new instance, which has a memory of its own unless it imports one. */
export function startKernel(name: KernelName, imports: KernelImports): unknown {
  const module = compiled.get(name) ?? new WebAssembly.Module(fs.readFileSync(kernelFile(name)));
  compiled.set(name, module);
  return new WebAssembly.Instance(module, imports).exports;
}
