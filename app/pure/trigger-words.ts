/** One spelling for "Last Unit", "last-unit", "lastUnit" and "last_unit". Signs, such as "-" and "-1", stay as they are. */
export function looseSpelling(text: string): string {
  return /^\s*[a-z]/i.test(text) ? text.toLowerCase().replace(/[\s_-]/g, '') : text.trim();
}

/** The word that a trigger's text means, in whatever case it is written. */
export function wordMeant<Word extends { word: string; aliases?: string[] }>(
  words: readonly Word[],
  text: string,
): Word | undefined {
  const wanted = looseSpelling(text);
  return words.find(({ word, aliases = [] }) => [word, ...aliases].some((other) => looseSpelling(other) === wanted));
}

/** The keys that a map's step may have besides its id. */
export const BESIDE_STEP_ID = ['enabled', 'stored'];
