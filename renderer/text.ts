import { type Named, nameAndId } from '../app/pure/names.ts';
/** Nearly every path starts with assets_src, so it is left out. */
export function shortPath(path: string): string {
  return path.replace(/^assets_src(\/|$)/, '');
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

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** "German (de-DE)". */
export function languageLabel(code: string): string {
  const language = /^[a-z]{2}(?=-)/.exec(code)?.[0];
  const name = language && LANGUAGES.of(language);
  return name ? `${name} (${code})` : code;
}
