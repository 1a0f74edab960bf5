import { CLEAR, type Colour } from '../../pure/colour.ts';
import { type KernelMemory, startKernel } from '../../support/kernels.ts';
import { ByteReader } from '../byte-reader.ts';
import { unreadableData } from '../format-error.ts';
import { EMPTY_RECT, type Rect, areaOf } from '../image/geometry.ts';
import { type Picture, indexIn } from '../image/picture.ts';
import type { ColourDepth, ImageCel } from './file.ts';

export interface Brush {
  blend: (source: Colour, below: Colour) => Colour;
  copiesOpaque: boolean;
  blendsClear: boolean;
  /** For a cel that is not RGBA: fills the picture from its bytes. */
  expand: (bytes: Uint8Array, picture: Picture) => void;
}

interface Kernel {
  memory: KernelMemory;
  freeMemory(): number;
  inflate(from: number, length: number, to: number, size: number): number;
  blendOnto(
    target: number,
    targetStride: number,
    source: number,
    sourceStride: number,
    width: number,
    height: number,
    copiesOpaque: boolean,
    blendsClear: boolean,
  ): void;
  trim(canvas: number, width: number, height: number): number;
}

const PAGE = 65_536;
/** The kernel reads and writes a little past an end. */
const withSpare = (size: number): number => (size + 31) & ~15;

/**
 * Paints one frame at a time in a kernel's memory: the canvas first, and after it the cel at hand. zlib would give each
 * cel fresh memory, and touching that costs more than inflating.
 */
export class Easel {
  private static kept?: WeakRef<Easel>;
  private readonly kernel = startKernel('painter', {
    painter: { blend: (source: number, below: number) => this.blend(source, below) },
  }) as Kernel;
  private readonly canvas = this.kernel.freeMemory();
  private bounds = EMPTY_RECT;
  private blend: Brush['blend'] = () => CLEAR;

  /** With a clear canvas. Its memory goes back to the system when nobody paints. */
  static over(bounds: Rect): Easel {
    const easel = Easel.kept?.deref() ?? new Easel();
    Easel.kept = new WeakRef(easel);
    easel.bounds = bounds;
    easel.bytes(easel.canvas, 4 * areaOf(bounds)).fill(0);
    return easel;
  }

  /** Paints the part of a cel that lies within `area`. */
  paint(cel: ImageCel, depth: ColourDepth, area: Rect, { blend, copiesOpaque, blendsClear, expand }: Brush): void {
    const { kernel, canvas, bounds } = this;
    const pixels = canvas + withSpare(4 * areaOf(bounds));
    const afterPixels = pixels + withSpare(4 * areaOf(cel));
    if (depth === 32) this.unpack(cel, depth, pixels);
    else expand(this.unpack(cel, depth, afterPixels), this.pictureAt(pixels, cel));
    this.blend = blend;
    const [target, source] = [canvas + 4 * indexIn(bounds, area.x, area.y), pixels + 4 * indexIn(cel, area.x, area.y)];
    kernel.blendOnto(target, bounds.width, source, cel.width, area.width, area.height, copiesOpaque, blendsClear);
  }

  /** What is visible of the canvas. It lasts until the next frame is begun. */
  finish(): Picture {
    const { kernel, canvas, bounds } = this;
    const kept = new Int32Array(kernel.memory.buffer, kernel.trim(canvas, bounds.width, bounds.height), 4);
    const [x = 0, y = 0, width = 0, height = 0] = kept;
    return this.pictureAt(canvas, width > 0 ? { x: bounds.x + x, y: bounds.y + y, width, height } : EMPTY_RECT);
  }

  private unpack(cel: ImageCel, depth: ColourDepth, to: number): Uint8Array {
    const size = (areaOf(cel) * depth) / 8;
    if (cel.compressed) {
      const from = to + withSpare(size);
      this.bytes(from, cel.data.length).set(cel.data);
      if (!this.kernel.inflate(from, cel.data.length, to, size)) throw unreadableData();
    } else this.bytes(to, size).set(new ByteReader(cel.data).bytes(size));
    return this.bytes(to, size);
  }

  /** Makes room for them, which ends all earlier views. */
  private bytes(start: number, size: number): Uint8Array {
    const { memory } = this.kernel;
    const lacking = start + withSpare(size) - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE));
    return new Uint8Array(memory.buffer, start, size);
  }

  private pictureAt(start: number, { x, y, width, height }: Rect): Picture {
    return { x, y, width, height, pixels: new Uint32Array(this.kernel.memory.buffer, start, width * height) };
  }
}
