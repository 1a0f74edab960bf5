import { allNamed } from '../../mod/known-names.ts';
import { mapSourcesOf } from '../../mod/maps/mod-maps.ts';
import { mapsWithin } from '../../mod/maps/model.ts';
import type { MapParameterType } from '../../mod/maps/parameters.ts';
import type { Mod } from '../../mod/mod.ts';
import { MAIN_LANGUAGE, translationsOf } from '../../mod/strings.ts';
import { FACTS } from '../../mod/triggers/expression.ts';
import { locationsNamedIn } from '../../mod/triggers/model.ts';
import { NAMED_KINDS, type ParameterType, type Word, parameterType } from '../../mod/triggers/parameter-types.ts';
import { exampleOf, rulebookOf } from '../../mod/triggers/read.ts';
import { spelt, variableUsesOf } from '../../mod/triggers/variables.ts';
import { type StepKind, type Term, vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { nameAndId } from '../../pure/names.ts';
import { memoized } from '../../support/memo.ts';
import type { Names } from '../names.ts';

export interface OfferedWord extends Pick<Word, 'word' | 'label' | 'aliases'> {
  /** Absent for a word of the triggers' own, such as "anywhere". */
  detail?: string;
}

export interface OfferedType {
  noun: string;
  /** Whether it may be other than its words. */
  isOpen: boolean;
  /** What stands before any other text in a sentence. */
  lead?: string;
  among?: MapParameterType['among'];
  words: OfferedWord[];
}

export interface OfferedTerm extends Term {
  /** What each parameter is, with its article. */
  nouns: string[];
  /** With each parameter's noun in its place. */
  summary: string;
  /** The YAML of a new step. */
  example: string;
}

/** All that a mod's triggers can be composed of. */
export interface TriggerWords {
  terms: Record<StepKind, OfferedTerm[]>;
  types: Record<string, OfferedType | undefined>;
}

/** The same, worked out only as far as it is asked for. */
export interface StepWords {
  termsOf(kind: StepKind): OfferedTerm[];
  typeOf(name: string): OfferedType;
}

const locationsOfMaps = memoized((mod: Mod): string[] =>
  mapSourcesOf(mod)
    .flatMap(({ content }) => mapsWithin(content))
    .flatMap(({ locations }) => locations.map(({ name }) => name).filter(Boolean)),
);

function otherWords({ otherwise, refers }: ParameterType, names: Names): OfferedWord[] {
  const { mod } = names;
  const offered = (words: string[], detail: string): OfferedWord[] =>
    words.map((word) => ({ word, label: word, detail }));
  const variables = offered(variableUsesOf(rulebookOf(mod)).map(spelt), 'variable');
  if (refers && NAMED_KINDS.includes(refers))
    return allNamed(mod, names.symbols, refers).map((named) => ({
      word: named.id,
      label: nameAndId(named),
      aliases: [named.name, ...(named.otherNames ?? [])],
      detail: named.otherNames?.join(', ') ?? (names.symbols.own(refers).has(named.id) ? 'this mod' : 'base game'),
    }));
  if (refers)
    return names
      .choices(refers)
      .map(({ name, location, detail }) => ({ word: name, label: name, detail: location ? detail : 'base game' }));
  switch (otherwise) {
    case 'location':
      return offered([...locationsNamedIn(rulebookOf(mod)), ...locationsOfMaps(mod)], 'location');
    case 'variable':
    case 'counter':
    case 'flag':
      return variables;
    case 'number': {
      const facts = Object.entries(FACTS).flatMap(([scope, all]) => all.map((name) => spelt({ scope, name })));
      return [...variables, ...offered(facts, 'from the game')];
    }
    case 'text':
      return translationsOf(mod)
        .filter(({ language }) => language === MAIN_LANGUAGE)
        .map(({ key, value }) => ({ word: key, label: key, detail: value.text }));
    default:
      return [];
  }
}

export function offeredType(name: string, names: Names): OfferedType {
  const type = parameterType(name);
  const own = type.words.map(({ word, label, aliases }) => ({ word, label, aliases }));
  return {
    noun: type.noun,
    isOpen: type.otherwise !== undefined,
    lead: type.otherwise === 'location' && type.words.length > 0 ? 'at' : undefined,
    words: uniqueBy([...own, ...otherWords(type, names)], ({ word }) => word),
  };
}

export function offeredTerm(term: Term, typeOf = parameterType): OfferedTerm {
  const nouns = term.types.map((type) => typeOf(type).noun.replace(/,.*/, ''));
  const nounAt = (_: string, index: string): string => `‹${(nouns[Number(index)] ?? 'value').replace(/^an? /, '')}›`;
  return { ...term, nouns, summary: term.sentence.replace(/\{(\d+)\}/g, nounAt), example: exampleOf(term) };
}

/** Those of the folder triggers. */
export function stepWords(names: Names): StepWords {
  return {
    termsOf: (kind) => Array.from(vocabularyOf(names.mod)[kind].values(), (term) => offeredTerm(term)),
    typeOf: (name) => offeredType(name, names),
  };
}

export function triggerWords(names: Names, words = stepWords(names)): TriggerWords {
  const [condition, action] = [words.termsOf('condition'), words.termsOf('action')];
  const used = new Set([...condition, ...action].flatMap(({ types }) => types));
  return {
    terms: { condition, action },
    types: Object.fromEntries(Array.from(used, (name) => [name, words.typeOf(name)])),
  };
}
