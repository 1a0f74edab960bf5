import { belongsBesideSources } from '../app/pure/mod-paths.ts';
import { type Named, nameAndId } from '../app/pure/names.ts';

/** Nearly every path starts with assets_src, so it is left out, unless the rest would name another file. */
export function shortPath(path: string): string {
  const short = path.replace(/^assets_src(\/|$)/, '');
  return belongsBesideSources(short) ? path : short;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

/** The id to show beside a name, unless the name says it already. */
export function idBeside({ id, name }: Named): string | undefined {
  return name.toLowerCase() === id.toLowerCase() ? undefined : id;
}

/** "Village (city)", but "Barracks". */
export function labelOf(named: Named): string {
  return idBeside(named) === undefined ? named.name : nameAndId(named);
}

/** Those that share a name get their ids with it. */
export function toldApart<Item extends Named>(items: readonly Item[]): Item[] {
  const byName = Map.groupBy(items, ({ name }) => name);
  return items.map((item) => (byName.get(item.name)?.length === 1 ? item : { ...item, name: nameAndId(item) }));
}

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** "German (de-DE)". */
export function languageLabel(code: string): string {
  const language = /^[a-z]{2}(?=-)/.exec(code)?.[0];
  const name = language && LANGUAGES.of(language);
  return name ? `${name} (${code})` : code;
}
