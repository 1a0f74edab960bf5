import { groupBy, sumOf, uniqueBy } from '../../pure/collections.ts';
import { CLEAR } from '../../pure/colour.ts';
import { backdropOf } from './backdrop.ts';
import type { Size } from './geometry.ts';
import type { Picture } from './picture.ts';

// The ways to cut a sheet along one axis, judged by where it is drawn on.

const SMALLEST_FRAME = 8;
const WIDEST_GAP = 16;
/** Of the ink on a line, how much may run on across a cut. A swung sword does, now and then. */
const MOST_CUT = 0.12;
/** How unlike each other the frames may be, from 0 to 1. */
const MOST_UNLIKE = 0.45;

/** How much is drawn on each line across the axis, and how much of that goes on from the line before. */
export interface Profile {
  ink: Uint32Array;
  joined: Uint32Array;
}

export interface Cut {
  size: number;
  margin: number;
  spacing: number;
  count: number;
  /** Whether the margin after the last frame differs from that before the first. */
  isUneven?: boolean;
  /** How far the figures are from lining up, over all frames. */
  drift?: number;
}

export function profilesOf(sheet: Picture): Record<keyof Size, Profile> {
  const { width, height, pixels } = sheet;
  const backdrop = backdropOf(sheet);
  const isInk = (at: number): boolean => (pixels[at] ?? CLEAR) >>> 24 > 0 && pixels[at] !== backdrop;
  const along = (length: number, breadth: number, step: number, stepAcross: number): Profile => {
    const count = (line: number, holds: (at: number) => boolean): number => {
      let total = 0;
      for (let across = 0; across < breadth; across++) if (holds(line * step + across * stepAcross)) total++;
      return total;
    };
    return {
      ink: Uint32Array.from({ length }, (_, line) => count(line, isInk)),
      joined: Uint32Array.from({ length }, (_, line) =>
        line > 0 ? count(line, (at) => isInk(at) && isInk(at - step)) : 0,
      ),
    };
  };
  return { width: along(width, height, 1, width), height: along(height, width, width, 1) };
}

export const isTight = ({ margin, spacing }: Cut): boolean => margin + spacing === 0;
const stepOf = ({ size, spacing }: Cut): number => size + spacing;
export const endOf = (cut: Cut): number => cut.margin + cut.count * stepOf(cut) - cut.spacing;

/** Whether it cuts through no figure, and leaves none outside the frames. */
export function isClean({ ink, joined }: Profile, cut: Cut): boolean {
  const { size, margin, count } = cut;
  const isEmpty = (from: number, to: number): boolean => ink.subarray(from, to).every((drawn) => drawn === 0);
  if (!isEmpty(0, margin) || !isEmpty(endOf(cut), ink.length)) return false;
  let crossing = 0;
  for (let frame = 1, start = margin + stepOf(cut); frame < count; frame++, start += stepOf(cut)) {
    if (!isEmpty(start - stepOf(cut) + size, start)) return false;
    crossing += joined[start] ?? 0;
  }
  return crossing === 0 || (isTight(cut) && crossing <= (MOST_CUT * (count - 1) * sumOf(ink, Number)) / ink.length);
}

/** How far each frame is drawn from where the one `apart` before it is. Only shapes count: a row may not be full. */
function unlikeness({ ink }: Profile, cut: Cut, apart = 1): number {
  const shapes = Array.from({ length: cut.count }, (_, frame) => {
    const lines = [...ink.subarray(cut.margin + frame * stepOf(cut)).subarray(0, cut.size)];
    const total = sumOf(lines, Number);
    return lines.map((count) => count / (total || 1));
  });
  const gaps = shapes
    .slice(apart)
    .map((shape, before) => ({ shape, earlier: shapes[before] ?? [] }))
    .filter(({ shape, earlier }) => shape.some(Boolean) || earlier.some(Boolean))
    .map(
      ({ shape, earlier }) => sumOf(shape.keys(), (line) => Math.abs((shape[line] ?? 0) - (earlier[line] ?? 0))) / 2,
    );
  return sumOf(gaps, Number) / (gaps.length || 1);
}

/** Every cut into `count` frames that has what is `known` and fills the length, to a margin like the first. */
function* cutsInto(count: number, length: number, known: Partial<Cut>): Generator<Cut> {
  const tried = (given?: number): number[] => (given === undefined ? [...Array(WIDEST_GAP + 1).keys()] : [given]);
  for (const margin of tried(known.margin))
    for (const spacing of count > 1 ? tried(known.spacing) : [known.spacing ?? 0]) {
      // Some programs put spacing after the last frame too, or no margin. That is only tried when the gaps are given.
      for (const after of new Set(
        known.size && (known.margin ?? known.spacing) !== undefined ? [margin, margin + spacing, 0] : [margin],
      )) {
        const size = (length - margin - after - (count - 1) * spacing) / count;
        const fits = known.size ? size === known.size : size >= (count > 1 ? SMALLEST_FRAME : 1);
        if (fits && Number.isInteger(size) && (count === 1 || spacing <= size))
          yield { size, margin, spacing, count, isUneven: after !== margin };
      }
    }
}

export function cleanCuts(profile: Profile, count: number, known: Partial<Cut>): Cut[] {
  return [...cutsInto(count, profile.ink.length, known)].filter((cut) => isClean(profile, cut));
}

/** Empty space cannot tell the cuts of one step apart, so they all get the same drift. */
function withDrift(profile: Profile, cuts: readonly Cut[]): Cut[] {
  return [...groupBy(cuts, (cut) => `${cut.count} ${stepOf(cut)}`).values()].flatMap((alike) => {
    const [cut] = alike;
    const drift = (cut.count - 1) * (unlikeness(profile, cut) + unlikeness(profile, cut, Math.ceil(cut.count / 2)));
    return alike.map((other) => ({ ...other, drift }));
  });
}

/** Frames that fill the length without gaps leave no other choice. */
export function cutsOfSize(profile: Profile, known: Partial<Cut> & { size: number }): Cut[] {
  const most = Math.floor(profile.ink.length / known.size);
  const fewest = Math.max(Math.floor((profile.ink.length - 2 * WIDEST_GAP) / (known.size + WIDEST_GAP)), 1);
  const found: Cut[] = [];
  for (let count = most; count >= fewest; count--) {
    const cuts = cleanCuts(profile, count, known);
    if (cuts.some(isTight)) return cuts.filter(isTight);
    if (count > 1 || found.length === 0) found.push(...cuts);
  }
  return withDrift(profile, found);
}

/** The cuts into as many frames as the figures repeat in. None if they do not repeat. */
export function repeatingCuts(profile: Profile, known: Partial<Cut>): Cut[] {
  if (!profile.ink.some(Boolean)) return [];
  for (let count = Math.floor(profile.ink.length / SMALLEST_FRAME); count > 1; count--) {
    const cuts = cleanCuts(profile, count, known);
    const repeats = uniqueBy(cuts, stepOf).some((cut) => unlikeness(profile, cut) < MOST_UNLIKE);
    if (repeats) return withDrift(profile, cuts);
  }
  return [];
}
