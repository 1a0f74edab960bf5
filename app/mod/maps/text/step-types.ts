// Which parameters a step has. A text carries those of a mod's own steps along, so that it can be built without the mod.
import { type YamlNode, entriesOf, field } from '../../../pure/yaml-tree.ts';
import { PLAIN_VOCABULARY, type StepKind, type Vocabulary } from '../../triggers/vocabulary.ts';
import { NAMES } from '../fields/value-types.ts';
import type { MapStep } from '../model.ts';
import { type PrintedEntry, inBrackets, printEntries, printText } from './print.ts';
import type { StepTypes, TextReader } from './reader.ts';

export const STEP_SECTIONS = { condition: 'conditions', action: 'actions' } as const;

export function stepTypesIn(vocabulary: Vocabulary): StepTypes {
  return (kind, id) => {
    const term = vocabulary[kind].get(id);
    return term?.origin === 'groovebench' ? undefined : term?.types;
  };
}

/** Those that the text was written by come first, so that it keeps its meaning when the mod changes. */
export function readStepTypes(stored: YamlNode | undefined, reader: TextReader): StepTypes {
  const listed = (kind: StepKind): Map<string, string[] | undefined> => {
    const section = field(stored, STEP_SECTIONS[kind]);
    return new Map(
      entriesOf(section?.kind === 'map' ? section : undefined).map(({ key, value }) => [
        key.text,
        NAMES.read(value, reader, 0),
      ]),
    );
  };
  const [own, known] = [{ condition: listed('condition'), action: listed('action') }, reader.typesOf];
  return (kind, id, count) => {
    const types = own[kind].get(id);
    return types?.length === count ? types : (known(kind, id, count) ?? types);
  };
}

export function printStepTypes(
  owners: readonly { when: MapStep[]; do: MapStep[] }[],
  vocabulary: Vocabulary,
): PrintedEntry[] {
  return (['condition', 'action'] as const).flatMap((kind): PrintedEntry[] => {
    const ids = new Set(owners.flatMap((owner) => (kind === 'action' ? owner.do : owner.when)).map(({ id }) => id));
    const entries = [...ids].flatMap((id): PrintedEntry[] => {
      const term = vocabulary[kind].get(id);
      return term && term !== PLAIN_VOCABULARY[kind].get(id) && term.origin === 'mod'
        ? [[id, inBrackets(term.types.map(printText))]]
        : [];
    });
    return entries.length > 0 ? [[STEP_SECTIONS[kind], printEntries(entries)]] : [];
  });
}
