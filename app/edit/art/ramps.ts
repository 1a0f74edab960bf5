import { type Palette, colourDistance } from '../../formats/image/palette.ts';
import type { Picture } from '../../formats/image/picture.ts';
import type { PaletteLayout, SwappedColumns } from '../../games/game.ts';
import { groupBy, sumOf } from '../../pure/collections.ts';
import { CLEAR, type Colour, channelsOf, colourToHex, premultiplied } from '../../pure/colour.ts';

export const COLOUR_ROLES = ['army', 'skin', 'fixed', 'clear'] as const;

export type ColourRole = (typeof COLOUR_ROLES)[number];

/** By "#rrggbb". A colour without one stays if the palette has it, and otherwise becomes a fixed one. */
export type ColourRoles = Record<string, ColourRole>;

export interface Shade {
  colour: Colour;
  /** What it is now, if the palette has it. */
  role?: ColourRole;
  /** The palette's colour for each choice. */
  as: Record<ColourRole, Colour>;
}

/** Shades of one hue, from light to dark. */
export interface Ramp {
  shades: Shade[];
  guess: ColourRole;
}

/** Shades further apart in hue than this, in degrees, are of different ramps. */
const WIDEST_STEP = 28;
const WIDEST_RAMP = 75;

function lightness(colour: Colour): number {
  const [red, green, blue] = channelsOf(colour);
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

function hsvOf(colour: Colour): { hue: number; saturation: number; value: number } {
  const [red, green, blue] = channelsOf(colour);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return { hue: ((angle * 180) / Math.PI + 360) % 360, saturation: most && 1 - least / most, value: most / 255 };
}

/** Outlines and steel are grey. Skin is a pale orange. */
function familyOf(colour: Colour): 'grey' | 'skin' | 'vivid' {
  const { hue, saturation, value } = hsvOf(colour);
  if (saturation < 0.14 || saturation * value < 0.13) return 'grey';
  return hue >= 12 && hue <= 42 && saturation <= 0.55 && value >= 0.6 ? 'skin' : 'vivid';
}

/** Goes round the circle of hues from its widest gap. */
function byHue(colours: readonly Colour[]): Colour[][] {
  const hues = colours.map((colour) => ({ colour, hue: hsvOf(colour).hue })).sort((a, b) => a.hue - b.hue);
  const gaps = hues.map(({ hue }, index) => (hue - (hues.at(index - 1)?.hue ?? 0) + 360) % 360);
  const start = gaps.indexOf(gaps.reduce((widest, gap) => Math.max(widest, gap), 0));
  const ramps: Colour[][] = [];
  let width = Infinity;
  for (const step of hues.keys()) {
    const at = (start + step) % hues.length;
    const gap = gaps[at] ?? 0;
    width = gap > WIDEST_STEP || width + gap > WIDEST_RAMP ? 0 : width + gap;
    if (width === 0 && (gap > 0 || step === 0)) ramps.push([]);
    ramps.at(-1)?.push(hues[at]?.colour ?? CLEAR);
  }
  return ramps;
}

/** Each shade takes the step nearest in lightness, in the row that suits best. Shades stay apart while there are steps. */
function ontoRamp(
  shades: readonly Colour[],
  palette: Palette,
  { ramp: [first, last], rows }: SwappedColumns,
): Colour[] {
  const steps = Array.from({ length: last - first + 1 }, (_, step) => first + step);
  const isRoomy = shades.length <= steps.length;
  const attempts = Object.keys(rows).map((row) => {
    let [cost, previous] = [0, -1];
    const columns = shades.map((shade, index) => {
      const open = isRoomy ? steps.slice(previous + 1, steps.length - (shades.length - index - 1)) : steps;
      const drawn = (column: number): Colour => palette.colourAt(column, Number(row));
      const gap = (column: number): number => Math.abs(lightness(drawn(column)) - lightness(shade));
      const column = open.reduce((best, other) => (gap(other) < gap(best) ? other : best));
      cost += colourDistance(drawn(column), shade);
      previous = column - first;
      return column;
    });
    return { cost, columns };
  });
  return attempts
    .reduce((best, other) => (other.cost < best.cost ? other : best))
    .columns.map((column) => palette.colourAt(column));
}

export function countColours(pictures: readonly Picture[]): Map<Colour, number> {
  const counts = new Map<Colour, number>();
  for (const { pixels } of pictures)
    for (const colour of pixels) if (colour >>> 24 > 0) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  return counts;
}

/**
 * Sorts colours, with how many pixels each has, into ramps. The guess is that the largest vivid one is the army's, and
 * that pale orange is skin, unless the art has such colours of the palette already. A `backdrop` is neither.
 */
export function rampsOf(
  counts: ReadonlyMap<Colour, number>,
  palette: Palette,
  layout: PaletteLayout,
  backdrop = CLEAR,
): Ramp[] {
  const roleOfColumn = (column: number): ColourRole =>
    (['army', 'skin'] as const).find((role) => layout[role].first <= column && column <= layout[role].last) ?? 'fixed';
  const roleOf = (colour: Colour): ColourRole | undefined => {
    const column = palette.columnOf(premultiplied(colour));
    return column === undefined ? undefined : roleOfColumn(column);
  };
  const rampOf = (colours: readonly Colour[], guess: ColourRole): Ramp => {
    const sorted = colours.toSorted((a, b) => lightness(b) - lightness(a));
    const [army, skin] = [ontoRamp(sorted, palette, layout.army), ontoRamp(sorted, palette, layout.skin)];
    const shades = sorted.map((colour, index): Shade => {
      const role = roleOf(colour);
      const fixed = palette.nearest(colour, (column) => roleOfColumn(column) === 'fixed');
      const as = { army: army[index] ?? fixed, skin: skin[index] ?? fixed, fixed, clear: CLEAR };
      return { colour, role, as: role ? { ...as, [role]: colour } : as };
    });
    return { shades, guess };
  };

  const kindOf = (colour: Colour): string => {
    const role = roleOf(colour);
    if (colour === backdrop) return 'backdrop';
    return role === 'army' || role === 'skin' ? `palette ${role}` : familyOf(colour);
  };
  const kinds = groupBy(counts.keys(), kindOf);
  const isFree = (colours: readonly Colour[]): boolean => colours.some((colour) => !roleOf(colour));
  const vivid = byHue(kinds.get('vivid') ?? []).sort(
    (a, b) => sumOf(b, (colour) => counts.get(colour) ?? 0) - sumOf(a, (colour) => counts.get(colour) ?? 0),
  );
  const army = kinds.has('palette army') ? undefined : vivid.find(isFree);
  const pale = kinds.get('skin') ?? [];
  const ramps: [Colour[] | undefined, ColourRole][] = [
    [kinds.get('palette army'), 'army'],
    ...vivid.map((colours): [Colour[], ColourRole] => [colours, colours === army ? 'army' : 'fixed']),
    [kinds.get('palette skin'), 'skin'],
    [pale, !kinds.has('palette skin') && isFree(pale) ? 'skin' : 'fixed'],
    [kinds.get('grey'), 'fixed'],
    [kinds.get('backdrop'), 'fixed'],
  ];
  return ramps.flatMap(([colours, guess]) => (colours?.length ? rampOf(colours, guess) : []));
}

/** The colours that change. */
export function swapsOf(ramps: readonly Ramp[], roles: ColourRoles): Map<Colour, Colour> {
  const swaps = ramps
    .flatMap(({ shades }) => shades)
    .map(({ colour, role, as }): [Colour, Colour] => [colour, as[roles[colourToHex(colour)] ?? role ?? 'fixed']]);
  return new Map(swaps.filter(([from, to]) => from !== to));
}
