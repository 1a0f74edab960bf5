import { groupBy } from '../pure/collections.ts';
import { FuzzySearch } from './fuzzy-search.ts';
import { lazy, memoized } from './memo.ts';
import { allowedSlips, looseSlips, nearest, withoutNumbers } from './suggest.ts';

/** Up to here, trying every name is as quick. */
const FEW = 100;
/** Among more names than this, a guess that is far off means little, and would take a look at each. */
const MANY = 500;
const MOST_SLIPS_AMONG_MANY = 2;

const searchOf = memoized((names: readonly string[]) => new FuzzySearch(names));

/** Finds near misses among many names, for many questions. */
export class NameIndex {
  readonly names: readonly string[];
  private readonly places = lazy(() => new Map(this.names.map((name, place) => [name, place])));
  /** Numbered names are all near each other, so each family is looked into only if its letters are near. */
  private readonly families = lazy(() => groupBy(this.names, withoutNumbers));
  private readonly familySearch = lazy(() => new FuzzySearch(this.families().keys()));
  /** Each check asks much the same as the one before. */
  private readonly answers = new Map<string, string | undefined>();

  constructor(names: Iterable<string>) {
    this.names = [...new Set(names)];
  }

  /** As `nearest` over all the names. */
  nearest(name: string, slips = allowedSlips(name)): string | undefined {
    return this.search(name, slips);
  }

  /** Likewise, but never a name that differs only in its numbers. */
  typo(name: string): string | undefined {
    return this.search(name, allowedSlips(name), withoutNumbers(name));
  }

  /** For a name that is certainly wrong. */
  bestGuess(name: string): string | undefined {
    return this.search(name, Math.min(looseSlips(name), this.names.length > MANY ? MOST_SLIPS_AMONG_MANY : Infinity));
  }

  private search(name: string, slips: number, exceptFamily?: string): string | undefined {
    const question = `${slips} ${exceptFamily === undefined ? 'any' : 'typo'} ${name}`;
    if (!this.answers.has(question)) this.answers.set(question, this.find(name, slips, exceptFamily));
    return this.answers.get(question);
  }

  private find(name: string, slips: number, exceptFamily?: string): string | undefined {
    if (this.names.length <= FEW || slips > MOST_SLIPS_AMONG_MANY) {
      const others =
        exceptFamily === undefined ? this.names : this.names.filter((other) => withoutNumbers(other) !== exceptFamily);
      return nearest(name, others, slips);
    }
    // The nearer the search, the less it visits.
    for (let reach = Math.min(slips, 1); reach <= slips; reach++) {
      const shortlist = this.familySearch()
        .within(withoutNumbers(name), reach)
        .filter((family) => family !== exceptFamily)
        .flatMap((family) => searchOf(this.families().get(family) ?? []).within(name, reach))
        .sort((a, b) => (this.places().get(a) ?? 0) - (this.places().get(b) ?? 0));
      const found = nearest(name, shortlist, reach);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
