import { type Option, matching } from '../ui/Combobox.tsx';

export interface Searchable extends Option {
  /** It is also found by these, after all that is found by its name. */
  keywords?: readonly string[];
}

const FILLERS = new Set(['a', 'an', 'the', 'my', 'this', 'some']);
const MOST_FOUND = 100;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

const singular = (word: string): string => word.replace(/(?<=...)(ies|(?<=ss)es|(?<!s)s)$/, '');

const textOf = ({ name, title = '', detail = '' }: Option): string => `${name} ${title} ${detail}`;

const hasWholeWord = (text: string, wanted: string): boolean => wordsIn(text).map(singular).includes(wanted);

function hasWord(text: string, wanted: string): boolean {
  return wordsIn(text).some((word) => word.startsWith(wanted));
}

/** Takes a phrase as people say it. What has each of its words comes before what only has its letters. */
export function search<Item extends Searchable>(items: readonly Item[], query: string): Item[] {
  const alike = matching(items, query);
  const words = wordsIn(query)
    .filter((word) => !FILLERS.has(word))
    .map(singular);
  if (words.length === 0) return alike;
  const lackedBy = (item: Item): string[] => words.filter((word) => !hasWord(textOf(item), word));
  const asTyped = alike.filter((item) => wordsIn(query).every((word) => hasWord(textOf(item), word)));
  const byName = [...asTyped, ...items].filter((item) => lackedBy(item).length === 0);
  const byKeyword = new Map<Item, Item>();
  for (const has of [hasWholeWord, hasWord])
    for (const item of items.filter((other) => other.keywords && !byKeyword.has(other))) {
      const found = lackedBy(item).map((word) => item.keywords?.find((keyword) => has(keyword, word)));
      if (found.length > 0 && found.every(Boolean))
        byKeyword.set(item, { ...item, detail: [item.detail, ...new Set(found)].filter(Boolean).join(' · ') });
    }
  return [...new Set([...byName, ...byKeyword.keys(), ...alike])]
    .slice(0, MOST_FOUND)
    .map((item) => byKeyword.get(item) ?? item);
}
