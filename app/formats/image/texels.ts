import type { Colour } from '../../pure/colour.ts';
import { type KernelMemory, startKernel } from '../../support/kernels.ts';
import { lazy } from '../../support/memo.ts';
import { bytesOf } from './picture.ts';

/** The palette column of the colour of a pixel, if it has one. */
export type ColumnOf = (colour: Colour, pixel: number) => number | undefined;

interface Kernel {
  memory: KernelMemory;
  BAND_PIXELS: { value: number };
  PIXELS: { value: number };
  COLUMNS: { value: number };
  forgetColumns(): void;
  findColumns(count: number): void;
  premultiply(count: number): void;
}

/** What the kernel asks, and the pixel at which its band starts. */
const asking: { columnOf?: ColumnOf; start: number } = { start: 0 };

const shared = lazy(() => {
  const columnOf = (colour: number, index: number): number =>
    asking.columnOf?.(colour >>> 0, asking.start + index) ?? -1;
  const kernel = startKernel('texels', { texels: { columnOf } }) as Kernel;
  const { memory, BAND_PIXELS, PIXELS, COLUMNS } = kernel;
  return {
    kernel,
    band: new Uint32Array(memory.buffer, PIXELS.value, BAND_PIXELS.value),
    columns: new Uint8Array(memory.buffer, COLUMNS.value, BAND_PIXELS.value),
  };
});

function inBands(pixels: Uint32Array, use: (start: number, count: number) => void): void {
  const { band } = shared();
  for (let start = 0; start < pixels.length; start += band.length) {
    const part = pixels.subarray(start, start + band.length);
    band.set(part);
    use(start, part.length);
  }
}

export function premultipliedBytes(pixels: Uint32Array): Uint8Array {
  const { kernel, band } = shared();
  const result = new Uint32Array(pixels.length);
  inBands(pixels, (start, count) => {
    kernel.premultiply(count);
    result.set(band.subarray(0, count), start);
  });
  return bytesOf(result);
}

/** A byte a pixel, 0 where there is no column. A column that `columnOf` has given is seldom asked for again. */
export function columnsOf(pixels: Uint32Array, columnOf: ColumnOf): Uint8Array {
  const { kernel, columns } = shared();
  if (asking.columnOf !== columnOf) kernel.forgetColumns();
  asking.columnOf = columnOf;
  const result = new Uint8Array(pixels.length);
  inBands(pixels, (start, count) => {
    asking.start = start;
    kernel.findColumns(count);
    result.set(columns.subarray(0, count), start);
  });
  return result;
}
