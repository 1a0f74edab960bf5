import { memoized } from '../../../support/memo.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { Library } from '../../playset/library.ts';
import type { Script } from '../../playset/playset.ts';

/** What some scripts write out. Code that names a class, a terrain or a number mostly behaves differently around it. */
export interface Hints {
  classes: string[];
  terrains: string[];
  numbers: number[];
  words: string[];
}

const wordsOf = memoized(({ text }: Script) => new Set(text.match(/\w+/g)));

/** In a string, or as a key: critical hits and buffs are functions with the name of their class. */
export function mentions(script: Script, id: string): boolean {
  return wordsOf(script).has(id);
}

export function hintsIn(scripts: readonly Script[], library: Library, { classes, terrains }: Catalogue): Hints {
  const probed = scripts.filter(({ isOwn }) => isOwn).map(library.probed);
  const words = [...new Set(probed.flatMap(({ strings }) => strings))];
  const isNamed = (id: string, tags: string[]): boolean =>
    scripts.some((script) => mentions(script, id)) || tags.some((tag) => words.includes(tag));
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
