import type { YamlNode } from '../../pure/yaml-tree.ts';
import { memoizedByAll } from '../../support/memo.ts';
import { type MapSource, textMapsOf } from '../maps/mod-maps.ts';
import { type MapOrCampaign, withItsMaps } from '../maps/model.ts';
import { nameUsesOf } from '../maps/name-uses.ts';
import { steadyVocabularyOf, stepUsesOf } from '../maps/step-uses.ts';
import { placeOf, parameterNodesOf } from '../maps/text/places.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import type { Vocabulary } from '../triggers/vocabulary.ts';
import type { Reference } from './symbol.ts';

/** Each map and campaign that the mod has as text, with the one file that it is written in. */
export function textsOf(mod: Mod): MapSource[] {
  return textMapsOf(mod).flatMap((source) =>
    withItsMaps(source.content).map((content) => ({
      ...source,
      content,
      file: placeOf(content)?.file ?? source.file,
    })),
  );
}

const referencesIn = memoizedByAll((content: MapOrCampaign, file: SourceFile, vocabulary: Vocabulary): Reference[] =>
  nameUsesOf(content, vocabulary)
    .flatMap(({ kind, name, written }) => (written ? { kind, name, file, span: written, isInMap: true } : []))
    .sort((a, b) => a.span.start - b.span.start),
);

/** What text maps name, a list for each file. What a parameter is depends on the mod, so no schema can say it. */
export function bindTextMaps(mod: Mod): Reference[][] {
  return textsOf(mod).map(({ content, file }) => referencesIn(content, file, steadyVocabularyOf(mod)));
}

/** The values in text maps that only scripts give a meaning, and so may be a name of any kind. */
export function freeValuesInTextMaps(mod: Mod): { file: SourceFile; node: YamlNode }[] {
  return textsOf(mod).flatMap(({ content, file }) => {
    const inSteps = stepUsesOf(content, steadyVocabularyOf(mod)).flatMap(({ step, term, parameters }) => {
      const isFree = (index: number): boolean =>
        !parameters[index]?.type.form || (term?.origin === 'mod' && parameters[index].typeName === 'string');
      return parameterNodesOf(step).filter((_, index) => isFree(index));
    });
    const inStates = (content.kind === 'map' ? content.units : []).flatMap((unit) =>
      Object.keys(unit.state).flatMap((key) => placeOf(unit, 'state', key)?.node ?? []),
    );
    return [...inSteps, ...inStates].map((node) => ({ file, node }));
  });
}
