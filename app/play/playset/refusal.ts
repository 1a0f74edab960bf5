import type { Named } from '../../pure/names.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { guessNamed, quoteGuess } from '../../support/guess-named.ts';
import { nearest } from '../../support/suggest.ts';
import { LuaError } from '../lua/values.ts';

const MOST_LISTED = 12;

/** What a test or a player asked for cannot be done. */
export class Refusal extends LuaError {}

export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function known<T>(entries: ReadonlyMap<string, T>, noun: string, id: string, named: readonly Named[] = []): T {
  const entry = entries.get(id);
  if (entry !== undefined) return entry;
  const guess = guessNamed(id, named);
  const ids = [...entries.keys()];
  const typo = nearest(id, ids);
  const meant = guess && entries.has(guess.id) ? quoteGuess(guess) : typo && quote(typo);
  const choice =
    ids.length > 0 && ids.length <= MOST_LISTED ? `; choose ${listOf(ids, { last: 'or', show: quote })}` : '';
  throw new Refusal(`there is no ${noun} ${quote(id)}${meant ? `; did you mean ${meant}?` : choice}`);
}
