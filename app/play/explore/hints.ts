import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Library } from '../library.ts';
import type { Script } from '../playset.ts';

/** What some scripts write out. Code that names a class, a terrain or a number mostly behaves differently around it. */
export interface Hints {
  classes: string[];
  terrains: string[];
  numbers: number[];
  words: string[];
}

export function hintsIn(scripts: readonly Script[], library: Library, { classes, terrains }: Catalogue): Hints {
  const probed = scripts.filter(({ isOwn }) => isOwn).map(library.probed);
  const words = [...new Set(probed.flatMap(({ strings }) => strings))];
  const isNamed = (id: string, tags: string[]): boolean => [id, ...tags].some((word) => words.includes(word));
  return {
    classes: [...classes.values()]
      .filter(({ id, tags }) =>
        isNamed(
          id,
          tags.filter((tag) => tag !== 'commander'),
        ),
      )
      .map(({ id }) => id),
    terrains: words.filter((word) => terrains.get(word)?.isPlaceable),
    numbers: [...new Set(probed.flatMap(({ numbers }) => numbers))].filter(
      (number) => Number.isInteger(number) && number > 3,
    ),
    words: words.filter((word) => /^[\w ]{1,30}$/.test(word)),
  };
}
