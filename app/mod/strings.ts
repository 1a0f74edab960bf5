import type { Game } from '../games/game.ts';
import type { Span } from '../pure/line-index.ts';
import type { YamlScalar } from '../pure/yaml-tree.ts';
import { memoized } from '../support/memo.ts';
import type { Mod } from './mod.ts';
import { fieldsOf } from './schema/fields.ts';
import { schemaNameOf, schemasFor } from './schema/load.ts';
import type { SourceFile } from './source-file.ts';

/** The language that the others are translated from. */
export const MAIN_LANGUAGE = 'en-GB';

/** The main one first. */
export function languagesOf(game: Game): string[] {
  return [...new Set([MAIN_LANGUAGE, ...Object.keys(schemasFor(game).strings.properties ?? {})])];
}

export interface Translation {
  language: string;
  key: string;
  keySpan: Span;
  file: SourceFile;
  value: YamlScalar;
}

/** Every string of the mod in every language, in file order. */
export const translationsOf = memoized((mod: Mod): Translation[] =>
  mod.sources
    .filter((file) => schemaNameOf(file) === 'strings')
    .flatMap((file) =>
      fieldsOf(file, mod.game).flatMap(({ key, parent, node }) =>
        key && parent?.key && node.kind === 'scalar'
          ? [{ language: parent.key.text, key: key.text, keySpan: key, file, value: node }]
          : [],
      ),
    ),
);

const byLanguageAndKey = memoized(
  (mod: Mod) =>
    new Map(translationsOf(mod).map((translation) => [`${translation.language} ${translation.key}`, translation])),
);

/** Of several, the last. */
export function findTranslation(mod: Mod, language: string, key: string): Translation | undefined {
  return byLanguageAndKey(mod).get(`${language} ${key}`);
}

export const mainTextsOf = memoized(
  (mod: Mod) =>
    new Map(
      translationsOf(mod)
        .filter(({ language }) => language === MAIN_LANGUAGE)
        .map(({ key, value }) => [key, value.text]),
    ),
);

/** The numbers of the `{0}` placeholders in a text, each once, in ascending order. */
export function placeholdersIn(text: string): number[] {
  return [...new Set(Array.from(text.matchAll(/\{(\d+)\}/g), ([, number]) => Number(number)))].sort((a, b) => a - b);
}
