import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';
import { sumOf } from '../../pure/collections.ts';
import { LIMITS } from '../limits.ts';
import { type Point, type Size, areaOf, nextPowerOfTwo } from './geometry.ts';

export interface AtlasPosition extends Point {
  /** Turned a quarter clockwise. */
  rotated: boolean;
}

export interface Layout<T> {
  /** Each side a power of two, unless it is `shrunk`. */
  size: Size;
  places: Map<T, AtlasPosition>;
}

const MAX_SIDE = LIMITS.textureSide;

/** Fits the items into a texture without overlap, or gives undefined. Empty items get no place. */
export function layOut<T extends Size>(items: readonly T[], allowRotation: boolean): Layout<T> | undefined {
  const tallestFirst = items
    .filter((item) => areaOf(item) > 0)
    .sort((a, b) => b.height - a.height || b.width - a.width);
  const area = sumOf(tallestFirst, areaOf);
  if (area > MAX_SIDE ** 2 || tallestFirst.some(({ width, height }) => Math.max(width, height) > MAX_SIDE))
    return undefined;

  const widest = tallestFirst.reduce((most, { width }) => Math.max(most, width), 1);
  let best: Layout<T> | undefined;
  for (let width = nextPowerOfTwo(Math.max(widest, Math.sqrt(area) / 2)); width <= MAX_SIDE; width *= 2) {
    const layout = measured(inShelves(tallestFirst, width));
    if (layout.size.height <= MAX_SIDE && (!best || isBetter(layout.size, best.size))) best = layout;
    if (layout.size.height <= width / 2) break;
  }
  return best ?? tightly(tallestFirst, false) ?? (allowRotation ? tightly(tallestFirst, true) : undefined);
}

function isBetter(a: Size, b: Size): boolean {
  return (areaOf(a) - areaOf(b) || Math.max(a.width, a.height) - Math.max(b.width, b.height)) < 0;
}

/** Linear in the number of items, and within a tenth or so of the best for sprites of like size. */
function inShelves<T extends Size>(tallestFirst: readonly T[], width: number): Map<T, AtlasPosition> {
  const places = new Map<T, AtlasPosition>();
  let [x, y, shelfHeight] = [0, 0, 0];
  for (const item of tallestFirst) {
    if (x + item.width > width) [x, y, shelfHeight] = [0, y + shelfHeight, 0];
    places.set(item, { x, y, rotated: false });
    x += item.width;
    shelfHeight = Math.max(shelfHeight, item.height);
  }
  return places;
}

/** Much slower, so it is kept for atlases that are nearly full. */
function tightly<T extends Size>(items: readonly T[], allowRotation: boolean): Layout<T> | undefined {
  const packer = new MaxRectsPacker(MAX_SIDE, MAX_SIDE, 0, { smart: false, allowRotation });
  const places = new Map<T, AtlasPosition>();
  for (const item of items.toSorted((a, b) => Math.max(b.width, b.height) - Math.max(a.width, a.height))) {
    const placed = packer.add(item.width, item.height, undefined);
    if (packer.bins.length > 1) return undefined;
    places.set(item, { x: placed.x, y: placed.y, rotated: placed.rot });
  }
  return measured(places);
}

/** With no more room than its items take. */
export function shrunk<T extends Size>({ places }: Layout<T>): Layout<T> {
  return measured(places, (side) => Math.max(side, 1));
}

function measured<T extends Size>(places: Map<T, AtlasPosition>, round = nextPowerOfTwo): Layout<T> {
  let [right, bottom] = [0, 0];
  for (const [{ width, height }, { x, y, rotated }] of places) {
    right = Math.max(right, x + (rotated ? height : width));
    bottom = Math.max(bottom, y + (rotated ? width : height));
  }
  return { size: { width: round(right), height: round(bottom) }, places };
}
