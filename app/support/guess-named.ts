import { type Named, plainSpelling } from '../pure/names.ts';
import { quote } from '../pure/wording.ts';
import { memoized } from './memo.ts';
import { NameIndex } from './name-index.ts';

/** What an unknown id was meant as. */
export interface Guess {
  id: string;
  /** The name that players know, if the guess came by that and not by the id. */
  name?: string;
  /** Whether what was written is that id or name, and not only near it. */
  isExact: boolean;
}

type Meaning = Omit<Guess, 'isExact'>;

/** Where two things are spelt alike, an id counts before a name, and that before another name. */
const spellingsOf = memoized((all: readonly Named[]) => {
  const meanings = new Map<string, Meaning>();
  const candidates: Meaning[] = [
    ...all.map(({ id }) => ({ id })),
    ...all.map(({ id, name }) => ({ id, name })),
    ...all.flatMap(({ id, otherNames = [] }) => otherNames.map((name) => ({ id, name }))),
  ];
  for (const meaning of candidates) {
    const spelling = plainSpelling(meaning.name ?? meaning.id);
    if (spelling !== '' && !meanings.has(spelling)) meanings.set(spelling, meaning);
  }
  return { meanings, index: new NameIndex(meanings.keys()) };
});

/** For an id that is certainly wrong. A whole name counts before a near id: "village" is `city`, and not `villager`. */
export function guessNamed(written: string, all: readonly Named[]): Guess | undefined {
  const { meanings, index } = spellingsOf(all);
  const spelling = plainSpelling(written);
  const exact = meanings.get(spelling) ?? meanings.get(spelling.replace(/s$/, ''));
  const meaning = exact ?? meanings.get(index.bestGuess(spelling) ?? '');
  return meaning && { ...meaning, isExact: exact !== undefined };
}

/** To follow "Did you mean": `"city" (Village)`. */
export function quoteGuess({ id, name }: Guess): string {
  return name === undefined ? quote(id) : `${quote(id)} (${quote(name).slice(1, -1)})`;
}
