// Conditions and actions, as sentences.
import { diffArrays } from 'diff';
import type { MapStep, Parameter } from '../../mod/maps/model.ts';
import { mapParameterType, storedWord } from '../../mod/maps/parameters.ts';
import type { Nameable } from '../../mod/maps/text/reader.ts';
import type { StepKind, Term, Vocabulary } from '../../mod/triggers/vocabulary.ts';
import { inQuotes } from './field-changes.ts';

/** What the steps of one version are put into words by. */
export interface Wording {
  names: Nameable;
  /** The same for both versions, so that equal steps read alike. The first that fits a step is used. */
  vocabularies: readonly Vocabulary[];
}

interface HasSteps {
  when: readonly MapStep[];
  do: readonly MapStep[];
}

const asWritten = (parameter: Parameter): string =>
  typeof parameter === 'number' ? String(parameter) : inQuotes(parameter);

/** With its id, where the name alone would not tell which is meant. */
function nameAmong<T extends { id: Parameter; name: string }>({ id, name }: T, all: readonly T[]): string {
  return all.filter((other) => other.name === name).length > 1 ? `${inQuotes(name)} (${id})` : inQuotes(name);
}

function wordsFor(parameter: Parameter, typeName: string, { origin }: Term, names: Nameable): string {
  const { among, words, otherwise, refers } = mapParameterType(typeName);
  const all: Nameable[keyof Nameable][number][] = among ? [...names[among.list]] : [];
  const own = all.find(({ id }) => id === parameter);
  const word = own ? undefined : words.find((other) => storedWord(other) === parameter);
  if (word) return word.label;
  if (!among) return refers || otherwise !== 'text' ? String(parameter) : asWritten(parameter);
  // Where "anywhere" would do, the game's sentences leave the "at" to the location.
  const lead = otherwise === 'location' && typeName !== 'location_real' && origin !== 'mod' ? 'at ' : '';
  return (
    lead +
    (own ? nameAmong(own, all) : among.list === 'campaignFlags' ? String(parameter) : `${among.noun} ${parameter}`)
  );
}

function sentenceOf(kind: StepKind, { id, parameters, enabled }: MapStep, { names, vocabularies }: Wording): string {
  const term = vocabularies
    .map((vocabulary) => vocabulary[kind].get(id))
    .find((other) => other && other.origin !== 'groovebench' && other.types.length === parameters.length);
  const words = parameters.map((parameter, index) =>
    term ? wordsFor(parameter, term.types[index] ?? '', term, names) : asWritten(parameter),
  );
  const sentence = term?.sentence ?? id.replaceAll('_', ' ');
  const unmentioned = words.filter((_, index) => !term?.sentence.includes(`{${index}}`));
  return [
    sentence.replace(/\{(\d+)\}/g, (slot, index: string) => words[Number(index)] ?? slot),
    ...(unmentioned.length > 0 ? [`(${unmentioned.join(', ')})`] : []),
    ...(enabled ? [] : ['(switched off)']),
  ].join(' ');
}

export function stepLines(owner: HasSteps, wording: Wording): string[] {
  return [
    ...owner.when.map((step) => `condition: ${sentenceOf('condition', step, wording)}`),
    ...owner.do.map((step) => `action: ${sentenceOf('action', step, wording)}`),
  ];
}

/** The lines that went and those that came, in their order. */
export function lineChanges(before: string[], after: string[]): string[] {
  return diffArrays(before, after).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => `${added ? 'added' : 'removed'} ${line}`) : [],
  );
}
