import type { Game } from '../games/game.ts';
import type { Span } from '../pure/line-index.ts';
import type { YamlScalar } from '../pure/yaml-tree.ts';
import { listKeeper, memoized, memoizedByAll } from '../support/memo.ts';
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

const sameFiles = listKeeper<SourceFile>();

export const stringFilesOf = memoized((mod: Mod) =>
  sameFiles(mod.sources.filter((file) => schemaNameOf(file) === 'strings')),
);

const translationsIn = memoizedByAll((files: readonly SourceFile[], game: Game): Translation[] =>
  files.flatMap((file) =>
    fieldsOf(file, game).flatMap(({ key, parent, node }) =>
      key && parent?.key && node.kind === 'scalar'
        ? [{ language: parent.key.text, key: key.text, keySpan: key, file, value: node }]
        : [],
    ),
  ),
);

/** Every string of the mod in every language, in file order. */
export function translationsOf(mod: Mod): readonly Translation[] {
  return translationsIn(stringFilesOf(mod), mod.game);
}

const byLanguageAndKey = memoized(
  (mod: Mod) =>
    new Map(translationsOf(mod).map((translation) => [`${translation.language} ${translation.key}`, translation])),
);

/** Of several, the last. */
export function findTranslation(mod: Mod, language: string, key: string): Translation | undefined {
  return byLanguageAndKey(mod).get(`${language} ${key}`);
}

const mainTextsIn = memoized(
  (translations: readonly Translation[]) =>
    new Map(
      translations.filter(({ language }) => language === MAIN_LANGUAGE).map(({ key, value }) => [key, value.text]),
    ),
);

export function mainTextsOf(mod: Mod): ReadonlyMap<string, string> {
  return mainTextsIn(translationsOf(mod));
}

/** The numbers of the `{0}` placeholders in a text, each once, in ascending order. */
export function placeholdersIn(text: string): number[] {
  return [...new Set(Array.from(text.matchAll(/\{(\d+)\}/g), ([, number]) => Number(number)))].sort((a, b) => a - b);
}
