import { sumOf } from '../../pure/collections.ts';
import { FormatError } from '../format-error.ts';
import { backdropOf, isOpaque } from './backdrop.ts';
import { type Point, type Size, isSameSize, sizeText } from './geometry.ts';
import {
  type Cut,
  type Profile,
  cleanCuts,
  cutsOfSize,
  isClean,
  isTight,
  profilesOf,
  repeatingCuts,
} from './grid-cuts.ts';
import { gridOfLines } from './grid-lines.ts';
import type { Picture } from './picture.ts';
import { pixelSizeOf, resized, scaledBy } from './scale.ts';
import { type Grid, cellsOf, tightGrid } from './sheet-grid.ts';

const AXES = { width: 'x', height: 'y' } as const;

function gridOf(across: Cut, down: Cut): Grid {
  return {
    frame: { width: across.size, height: down.size },
    margin: { x: across.margin, y: down.margin },
    spacing: { x: across.spacing, y: down.spacing },
  };
}

/** The figures should line up. Beyond that, artists choose round sizes, and no gaps or the same small ones both ways. */
function oddness(across: Cut, down: Cut, expected?: Size): number {
  const penalties: [boolean | undefined, number][] = [
    [across.size !== expected?.width || down.size !== expected.height, 60],
    [!isTight(across) || !isTight(down), 25],
    [across.margin !== down.margin, 30],
    [across.count > 1 && down.count > 1 && across.spacing !== down.spacing, 20],
    [across.isUneven, 20],
    [down.isUneven, 20],
    [across.size % 8 !== 0, 10],
    [down.size % 8 !== 0, 10],
    [across.size !== down.size, 4],
  ];
  const gaps = across.margin + across.spacing + down.margin + down.spacing;
  const drift = (across.drift ?? 0) + (down.drift ?? 0);
  return 40 * drift + gaps + sumOf(penalties, ([applies, penalty]) => (applies ? penalty : 0));
}

function likeliest(across: readonly Cut[], down: readonly Cut[], expected?: Size): Grid | undefined {
  let best: { grid?: Grid; odd: number } = { odd: Infinity };
  for (const first of across)
    for (const second of down) {
      const odd = oddness(first, second, expected);
      if (odd < best.odd) best = { grid: gridOf(first, second), odd };
    }
  return best.grid;
}

function knownOf({ frame, margin, spacing }: Partial<Grid>, side: keyof Size): Partial<Cut> {
  return { size: frame?.[side], margin: margin?.[AXES[side]], spacing: spacing?.[AXES[side]] };
}

/** Goes by the gaps between the figures. `expected` wins wherever it cuts through none. */
function guessed(sheet: Picture, given: Partial<Grid>, expected?: Size): Grid {
  const profiles = profilesOf(sheet);
  const along = (side: keyof Size): { cuts: Cut[]; repeats: boolean; suitsExpected: boolean } => {
    const found = repeatingCuts(profiles[side], knownOf(given, side));
    const [size = 0, { count = 1 } = {}] = [expected?.[side], found[0]];
    const suitsExpected =
      sheet[side] % size === 0 &&
      sheet[side] / size >= count &&
      cleanCuts(profiles[side], sheet[side] / size, { ...knownOf(given, side), size }).some(isTight);
    const repeats = found.length > 0;
    return { cuts: repeats ? found : cleanCuts(profiles[side], 1, knownOf(given, side)), repeats, suitsExpected };
  };
  const [across, down] = [along('width'), along('height')];
  if (expected && across.suitsExpected && down.suitsExpected) return tightGrid(expected);
  const found = (across.repeats || down.repeats || given.margin) && likeliest(across.cuts, down.cuts, expected);
  if (found) return found;
  if (given.margin ?? given.spacing)
    throw new FormatError('No frames were found with that margin and spacing.', 'Give the size of a frame too.');
  // Without gaps, a strip has square frames.
  const side = Math.min(sheet.width, sheet.height);
  return tightGrid(sheet.width % side === 0 && sheet.height % side === 0 ? { width: side, height: side } : sheet);
}

/** What is given is obeyed as long as the frames fill the sheet, even where it cuts through a figure. */
function forcedCuts({ ink }: Profile, { size = 1, margin = 0, spacing = 0 }: Partial<Cut>): Cut[] {
  const count = Math.floor((ink.length - margin + spacing) / (size + spacing));
  const left = ink.length - margin - count * (size + spacing) + spacing;
  return count > 0 && (left <= margin + spacing || margin + spacing > 0) ? [{ size, margin, spacing, count }] : [];
}

function withFrameSize(sheet: Picture, given: Partial<Grid>, frame: Size): Grid {
  const profiles = profilesOf(sheet);
  const along = (side: keyof Size): Cut[] => {
    const known = { ...knownOf(given, side), size: frame[side] };
    const cuts = cutsOfSize(profiles[side], known);
    return cuts.length > 0 ? cuts : forcedCuts(profiles[side], known);
  };
  const grid = likeliest(along('width'), along('height'));
  if (grid) return grid;
  const { width, height } = findGrid(sheet).frame;
  throw new FormatError(
    `The picture is ${sizeText(sheet)}, which frames of ${sizeText(frame)} do not fill.`,
    `Give a frame size that fits, such as ${width}x${height}, or the margin and the spacing.`,
  );
}

/** For frames that fill the sheet without gaps. */
export function cutsThroughFigures(sheet: Picture, frame: Size): boolean {
  const { columns, rows } = cellsOf(sheet, tightGrid(frame));
  if (columns * rows === 1 || (isOpaque(sheet) && backdropOf(sheet) === undefined)) return false;
  const profiles = profilesOf(sheet);
  const isCut = (side: keyof Size, count: number): boolean =>
    !isClean(profiles[side], { size: frame[side], margin: 0, spacing: 0, count });
  return isCut('width', columns) || isCut('height', rows);
}

function enlarged({ frame, margin, spacing }: Grid, factor: number): Grid {
  const times = ({ x, y }: Point): Point => ({ x: x * factor, y: y * factor });
  return { frame: scaledBy(frame, factor), margin: times(margin), spacing: times(spacing) };
}

/** Completes what is `given` of a sheet's grid. `expected` is the size of the art that it replaces. */
export function findGrid(sheet: Picture, given: Partial<Grid> = {}, expected?: Size): Grid {
  const { frame, margin, spacing } = given;
  const lined = gridOfLines(sheet);
  if (lined && (!frame || isSameSize(frame, lined.frame)))
    return { frame: lined.frame, margin: margin ?? lined.margin, spacing: spacing ?? lined.spacing };
  if (frame) return withFrameSize(sheet, given, frame);
  const pixelSize = (margin ?? spacing) ? 1 : pixelSizeOf([sheet], sheet);
  return enlarged(
    guessed(pixelSize > 1 ? resized(sheet, scaledBy(sheet, 1 / pixelSize)) : sheet, given, expected),
    pixelSize,
  );
}
