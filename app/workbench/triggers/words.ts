import { filesOf } from '../../mod/assets/roles.ts';
import { allNamed } from '../../mod/known-names.ts';
import type { Mod } from '../../mod/mod.ts';
import { MAIN_LANGUAGE, translationsOf } from '../../mod/strings.ts';
import { FACTS } from '../../mod/triggers/expression.ts';
import { locationsNamedIn } from '../../mod/triggers/model.ts';
import { NAMED_KINDS, type ParameterType, type Word, parameterType } from '../../mod/triggers/parameter-types.ts';
import { exampleOf, rulebookOf } from '../../mod/triggers/read.ts';
import { spelt, variableUsesOf } from '../../mod/triggers/variables.ts';
import { type StepKind, type Term, vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { mapsOf } from '../../play/maps/map-list.ts';
import { locationNamesIn } from '../../play/maps/read-map.ts';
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
  words: OfferedWord[];
}

export interface OfferedTerm extends Term {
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

const locationsOfMaps = memoized((mod: Mod): string[] => {
  const files = filesOf(mod, 'map').filter((file) => file.isReadable());
  return mapsOf(files.map((file) => ({ file: file.path, bytes: file.bytes() }))).flatMap(({ content }) =>
    locationNamesIn(content),
  );
});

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

export function offeredTerm(term: Term): OfferedTerm {
  const nounAt = (_: string, index: string): string =>
    `‹${parameterType(term.types[Number(index)] ?? '').noun.replace(/^an? |,.*/g, '')}›`;
  return { ...term, summary: term.sentence.replace(/\{(\d+)\}/g, nounAt), example: exampleOf(term) };
}

export function triggerWords(names: Names): TriggerWords {
  const vocabulary = vocabularyOf(names.mod);
  const condition = Array.from(vocabulary.condition.values(), offeredTerm);
  const action = Array.from(vocabulary.action.values(), offeredTerm);
  const used = new Set([...condition, ...action].flatMap(({ types }) => types));
  return {
    terms: { condition, action },
    types: Object.fromEntries(Array.from(used, (name) => [name, offeredType(name, names)])),
  };
}
