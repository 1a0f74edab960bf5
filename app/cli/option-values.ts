import { InvalidArgumentError } from 'commander';
import type { Scale } from '../edit/art/request.ts';
import type { Point, Size } from '../formats/image/geometry.ts';
import type { Tag } from '../formats/image/reel.ts';
import { LEVELS, type Level } from '../pure/computer-levels.ts';
import { listOf } from '../pure/wording.ts';

/** An empty path would mean the current folder, as an unset variable in a script does not. */
export function somePath(value: string): string {
  if (value === '') throw new InvalidArgumentError('It is empty.');
  return value;
}

export function wholeNumber(most: number, least = 0): (value: string) => number {
  return (value) => {
    if (!/^\d+$/.test(value) || Number(value) > most || Number(value) < least)
      throw new InvalidArgumentError(`It must be a whole number ${least > 0 ? `from ${least} to` : 'up to'} ${most}.`);
    return Number(value);
  };
}

export function frameSize(value: string): Size {
  const [, width, height] = /^([1-9]\d{0,4})[x×]([1-9]\d{0,4})$/i.exec(value) ?? [];
  if (width === undefined) throw new InvalidArgumentError('Write the width and the height, as in 24x32.');
  return { width: Number(width), height: Number(height) };
}

/** One number for both ways, or two. */
export function gapSize(value: string): Point {
  const [, x, y = x] = /^(\d{1,4})(?:\s*[x×, ]\s*(\d{1,4}))?$/i.exec(value) ?? [];
  if (x === undefined) throw new InvalidArgumentError('Write the pixels, as in 2, or across and down, as in 2x1.');
  return { x: Number(x), y: Number(y) };
}

export function shift(value: string): Point {
  const [, x, y] = /^(-?\d{1,3})\s*[, ]\s*(-?\d{1,3})$/.exec(value) ?? [];
  if (x === undefined) throw new InvalidArgumentError('Write the pixels to the right and down, as in 2,-1.');
  return { x: Number(x), y: Number(y) };
}

export function scale(value: string): Scale {
  if (value.toLowerCase() === 'fit') return 'fit';
  if (/^\d+[x×]\d/i.test(value)) return frameSize(value);
  const [, number = '', divisor, percent] = /^(\d*[.,]?\d+)(?:\/(\d+)|(%))?$/.exec(value) ?? [];
  const factor = Number(number.replace(',', '.')) / Number(divisor ?? (percent ? 100 : 1));
  if (!(factor > 0 && Number.isFinite(factor)))
    throw new InvalidArgumentError('Write "fit", a factor such as 1/2 or 50%, or the size of a frame, as in 24x24.');
  return factor;
}

/** PowerShell passes a list that is not in quotes with spaces for its commas. */
const itemsOf = (value: string): string[] => value.trim().split(/\s*,\s*|\s+/);

export function tagList(value: string): Tag[] {
  return itemsOf(value).map((item) => {
    const [, name, first, last = first] = /^(.+):([1-9]\d{0,4})(?:-([1-9]\d{0,4}))?$/.exec(item) ?? [];
    if (name === undefined || Number(last) < Number(first))
      throw new InvalidArgumentError('Write each tag with its frames, counted from 1, as in idle:1-4,hit:5.');
    return { name, from: Number(first) - 1, to: Number(last) - 1 };
  });
}

export function colourList(value: string): string[] {
  return itemsOf(value).map((item) => {
    if (!/^#?[\da-f]{6}$/i.test(item)) throw new InvalidArgumentError('Write each colour as in 3a6fd8,24448f.');
    return `#${item.slice(-6).toLowerCase()}`;
  });
}

/** Gathers "Rival Alive", "4=on" and "Cheats=off". */
export function switchedFlags(text: string, earlier: Record<string, boolean> = {}): Record<string, boolean> {
  const [, name = text, value = 'on'] = /^(.*)=(on|off|true|false|yes|no|1|0)$/is.exec(text) ?? [];
  return { ...earlier, [name]: /^(on|true|yes|1)$/i.test(value) };
}

export function twoLevels(value: string): [Level, Level] {
  const [first, second, ...more] = itemsOf(value.toLowerCase()).map((item) => LEVELS.find((level) => level === item));
  if (!first || !second || more.length > 0)
    throw new InvalidArgumentError(`Write two levels, as in strong,quick. The levels are ${listOf(LEVELS)}.`);
  return [first, second];
}

/** For an option that may be repeated. */
export function gathered(value: string, earlier: string[] = []): string[] {
  return [...earlier, somePath(value)];
}
