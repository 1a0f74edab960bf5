import { capitalise } from './wording.ts';

/** A thing of the game or of a mod, by the id that files use and the name that players know. */
export interface Named {
  id: string;
  name: string;
  /** What else players call it, such as each faction's name for a unit. */
  otherNames?: readonly string[];
}

/** For what has no name: "water_city" gives "Water city". */
export function nameFromId(id: string): string {
  return capitalise(id.replaceAll('_', ' '));
}

/** "Hidden Fjord!" gives "hidden-fjord". A name that Windows reserves, or of which nothing is left, gets `otherwise`. */
export function fileNameFrom(name: string, otherwise: string): string {
  const words =
    name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\p{M}']/gu, '')
      .match(/[a-z\d]+/g) ?? [];
  const stem = words.join('-').slice(0, 40).replace(/-$/, '');
  return /^(|con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? otherwise : stem;
}

/** Without case, accents, spaces and punctuation, which people do not type alike. */
export function plainSpelling(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** "Village (city)". The id is always there, since it is what one types into a file. */
export function nameAndId({ id, name }: Named): string {
  return name === id ? id : `${name} (${id})`;
}

/** For sentences and menus, where "Knight (knight)" would say it twice. */
export function briefNameAndId(named: Named): string {
  return named.name.toLowerCase() === named.id ? named.name : nameAndId(named);
}

function spellingsOf({ id, name, otherNames = [] }: Named): string[] {
  return [id, name, ...otherNames].map(plainSpelling);
}

/** Whether each word of a search is part of its id or of one of its names. */
export function matchesSearch(named: Named, search: string): boolean {
  const spellings = spellingsOf(named);
  return search.split(/\s+/).every((word) => spellings.some((spelling) => spelling.includes(plainSpelling(word))));
}

/** Those that `text` is the whole id or name of, however it is spelt. An id counts before a name, and that before another name. */
export function allCalled<Item extends Named>(text: string, items: readonly Item[]): Item[] {
  const wanted = plainSpelling(text);
  if (wanted === '') return [];
  const ways: ((item: Item) => boolean)[] = [
    ({ id }) => plainSpelling(id) === wanted,
    ({ name }) => plainSpelling(name) === wanted,
    (item) => spellingsOf(item).includes(wanted),
  ];
  return ways.map((isCalled) => items.filter(isCalled)).find(({ length }) => length > 0) ?? [];
}
