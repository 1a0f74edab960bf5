// A step's parameters, between what the game stores and the words of `triggers/*.yaml`.
import { looseSpelling } from '../../pure/trigger-words.ts';
import { type ParameterType, type Word, isKnownType, parameterType, wordFor } from '../triggers/parameter-types.ts';
import { wholeNumberIn } from './fields/value-types.ts';
import type { Parameter } from './model.ts';
import type { Nameable } from './text/reader.ts';

/** The types whose values are the ids of a map's own things, with the list of those and what one is called. */
const NAMED: Record<string, [list: keyof Nameable, noun: string] | undefined> = {
  location: ['locations', 'location'],
  location_star: ['locations', 'location'],
  location_real: ['locations', 'location'],
  map_flag: ['flags', 'flag'],
  map_flag_star: ['flags', 'flag'],
  counter: ['counters', 'counter'],
  campaign_flag: ['campaignFlags', 'campaign flag'],
  cutscene: ['cutscenes', 'cutscene'],
};

const NUMBERS = ['integer', 'team', 'boolean', 'operator', 'operation', 'arithmetic_operation', 'boolean_operation'];

export interface MapParameterType extends ParameterType {
  /** How the game stores it. Absent for a type that we do not know. */
  form?: 'number' | 'string';
  /** The map's own things, of which it names one. */
  among?: { list: keyof Nameable; noun: string };
}

/** Without the words that only the script of `triggers/` gives a meaning. */
function asInMaps(name: string): MapParameterType {
  const type = parameterType(name === 'location_real' ? 'location' : name);
  const [list, noun = ''] = (Object.hasOwn(NAMED, name) ? NAMED[name] : undefined) ?? [];
  const isNumber = NUMBERS.includes(name) || (list !== undefined && list !== 'cutscenes');
  return {
    ...type,
    noun: list ? `a ${noun}` : name === 'integer' ? 'a whole number' : type.noun,
    words: type.words.filter(({ needsUnit }) => !needsUnit),
    form: isKnownType(name) ? (isNumber ? 'number' : 'string') : undefined,
    among: list && { list, noun },
  };
}

const types = new Map<string, MapParameterType>();

export function mapParameterType(name: string): MapParameterType {
  const type = types.get(name) ?? asInMaps(name);
  types.set(name, type);
  return type;
}

export function storedWord({ stored, word }: Word): Parameter {
  return typeof stored === 'boolean' ? Number(stored) : (stored ?? word);
}

/** Those that the text names: by just that name if there are any, and otherwise whatever its capitals and spaces. */
export function namedBy(text: string, { among }: MapParameterType, names: Nameable): Parameter[] {
  const all = among ? names[among.list] : [];
  const exact = all.filter(({ name, id }) => name === text || id === text);
  const found =
    exact.length > 0 ? exact : all.filter(({ name }) => name !== '' && looseSpelling(name) === looseSpelling(text));
  return [...new Set(found.map(({ id }) => id))];
}

/** What the game stores for a text, if it means anything. A map's own name comes before one of our words. */
export function parameterFrom(text: string, type: MapParameterType, names: Nameable): Parameter | undefined {
  const number = type.form === 'number' ? wholeNumberIn(text) : undefined;
  if (number !== undefined) return number;
  const [named, ...others] = namedBy(text, type, names);
  if (named !== undefined) return others.length === 0 ? named : undefined;
  const word = wordFor(type, text);
  if (word) return storedWord(word);
  // The id of a cutscene that is gone is kept, for `check` to tell of.
  return type.form === 'string' && (!type.among || text === '' || text.endsWith('.cutscene')) ? text : undefined;
}

/** The text that reads best, of those that read as this parameter. */
export function textFor(parameter: Parameter, type: MapParameterType, names: Nameable): string | undefined {
  // A map keeps its meaning away from its campaign, so those flags go by their numbers.
  const own = type.among && type.among.list !== 'campaignFlags' ? names[type.among.list] : [];
  return [
    own.find(({ id }) => id === parameter)?.name,
    type.words.find((word) => storedWord(word) === parameter)?.word,
    String(parameter),
  ].find(
    (text, index) => text !== undefined && (text !== '' || index > 0) && parameterFrom(text, type, names) === parameter,
  );
}
