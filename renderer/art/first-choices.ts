import type { ColourRole, ColourRoles, Ramp } from '../../app/edit/art/ramps.ts';
import { colourToHex } from '../../app/pure/colour.ts';
import { fileName, withoutExtension } from '../../app/pure/mod-paths.ts';

// What the art dialog starts with.

/** "Knight Run 01.png" is likely the tag "run", if there is one. */
export function tagNameFor(file: string, known: readonly string[]): string {
  const words =
    withoutExtension(fileName(file))
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.join('_') ?? 'new';
  return known.toSorted((a, b) => b.length - a.length).find((name) => `_${words}_`.includes(`_${name}_`)) ?? words;
}

/** The one tag of a sprite that all these files are named for. Files that bring their own tags are a whole sprite. */
export function tagNamedBy(files: readonly string[], sprite: string, tags: readonly string[]): string | undefined {
  const isWhole = (file: string): boolean =>
    /\.(json|ase|aseprite)$/i.test(file) || withoutExtension(fileName(file)) === withoutExtension(fileName(sprite));
  const [name = '', another] = new Set(files.map((file) => tagNameFor(file, tags)));
  return tags.length > 1 && tags.includes(name) && another === undefined && !files.some(isWhole) ? name : undefined;
}

/** A colour keeps the role that it was given `earlier`, and new shades of it follow. The rest is guessed. */
export function guessedRoles(ramps: readonly Ramp[], earlier: ColourRoles = {}): ColourRoles {
  const earlierOf = ({ shades }: Ramp): ColourRole[] =>
    shades.flatMap(({ colour }) => earlier[colourToHex(colour)] ?? []);
  const hasArmy = ramps.flatMap(earlierOf).includes('army');
  return Object.fromEntries(
    ramps.flatMap((ramp) =>
      ramp.shades.map(({ colour, role }) => {
        const guess = hasArmy && ramp.guess === 'army' ? (role ?? 'fixed') : ramp.guess;
        const hex = colourToHex(colour);
        return [hex, earlier[hex] ?? earlierOf(ramp).find((other) => other !== 'clear') ?? guess];
      }),
    ),
  );
}
