import { InvalidArgumentError } from 'commander';
import type { Size } from '../formats/image/geometry.ts';
import type { Tag } from '../formats/image/reel.ts';

/** An empty path would mean the current folder, as an unset variable in a script does not. */
export function somePath(value: string): string {
  if (value === '') throw new InvalidArgumentError('It is empty.');
  return value;
}

export function wholeNumber(most: number): (value: string) => number {
  return (value) => {
    if (!/^\d+$/.test(value) || Number(value) > most)
      throw new InvalidArgumentError(`It must be a whole number up to ${most}.`);
    return Number(value);
  };
}

export function frameSize(value: string): Size {
  const [, width, height] = /^([1-9]\d{0,4})[x×]([1-9]\d{0,4})$/i.exec(value) ?? [];
  if (width === undefined) throw new InvalidArgumentError('Write the width and the height, as in 24x32.');
  return { width: Number(width), height: Number(height) };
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
