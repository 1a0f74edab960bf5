import { decodeConfigFile } from '../../formats/config/binary.ts';
import { type ConfigNode, asString, child, children } from '../../formats/config/node.ts';
import { MAIN_LANGUAGE } from '../../mod/strings.ts';
import { TERM_SECTIONS, type Vocabulary, vocabularyFrom } from '../../mod/triggers/vocabulary.ts';
import { memoized } from '../../support/memo.ts';
import type { PackContents } from '../contents.ts';

/** With the steps that the packed config adds, so that those of its maps can be told in words. */
export const packedVocabularyOf = memoized((contents: PackContents): Vocabulary => {
  const configIn = (folder: string): ConfigNode[] =>
    contents.assets
      .filter(({ kind, name }) => kind === 'config' && name.includes(`${folder}/`))
      .map((asset) => contents.read(asset, (data) => decodeConfigFile(data).root));
  const [gameplay, strings] = [configIn('gameplay'), configIn('strings')];
  return vocabularyFrom(
    (kind) =>
      gameplay
        .flatMap((root) => children(child(root, TERM_SECTIONS[kind])))
        .map((entry) => ({
          id: asString(child(entry, 'id')) ?? '',
          types: children(child(entry, 'parameters')).map((parameter) => asString(child(parameter, 'type')) ?? ''),
        })),
    (key) => strings.map((root) => asString(child(child(root, MAIN_LANGUAGE), key))).findLast(Boolean),
  );
});
