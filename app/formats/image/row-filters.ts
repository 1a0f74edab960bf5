import { damaged } from '../format-error.ts';

function paeth(left: number, up: number, upLeft: number): number {
  if (up === upLeft) return left;
  const byLeft = Math.abs(up - upLeft);
  const byUp = Math.abs(left - upLeft);
  const byUpLeft = Math.abs(left + up - 2 * upLeft);
  return byLeft <= byUp && byLeft <= byUpLeft ? left : byUp <= byUpLeft ? up : upLeft;
}

/** Undoes one of PNG's filters in place, from the byte `from` on. `step` is the bytes in a pixel. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number, from = 0): void {
  const { length } = row;
  if (filter === 1) {
    for (let i = step; i < length; i++) row[i] = (row[i] ?? 0) + (row[i - step] ?? 0);
  } else if (filter === 2) {
    for (let i = 0; i < length; i++) row[i] = (row[i] ?? 0) + (above[i] ?? 0);
  } else if (filter === 3) {
    for (let i = from; i < step; i++) row[i] = (row[i] ?? 0) + ((above[i] ?? 0) >> 1);
    for (let i = step; i < length; i++) row[i] = (row[i] ?? 0) + (((row[i - step] ?? 0) + (above[i] ?? 0)) >> 1);
  } else if (filter === 4) {
    for (let i = from; i < step; i++) row[i] = (row[i] ?? 0) + (above[i] ?? 0);
    for (let i = step; i < length; i++)
      row[i] = (row[i] ?? 0) + paeth(row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0);
  } else if (filter !== 0) {
    throw damaged(`${filter} is no known row filter`);
  }
}
