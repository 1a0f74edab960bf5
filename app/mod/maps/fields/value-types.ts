// The types of a map's values. Each knows its form in the game's files, and in the text.
import {
  type ConfigNode,
  asBool,
  asFloat,
  asString,
  children,
  intNode,
  listNode,
  mapNode,
  stringNode,
} from '../../../formats/config/node.ts';
import type { MapFormat } from '../../../games/map-format.ts';
import { FACINGS } from '../../../pure/maps/layout.ts';
import type { Tile } from '../../../pure/tiles.ts';
import { listOf } from '../../../pure/wording.ts';
import { type YamlNode, entriesOf, itemsOf, textOf } from '../../../pure/yaml-tree.ts';
import { respelling } from '../../triggers/ignored-keys.ts';
import { SEATS } from '../../triggers/parameter-types.ts';
import { MOST_PLAYERS, NEUTRAL } from '../model.ts';
import { rememberPlace } from '../text/places.ts';
import { type Printed, inBraces, inBrackets, printText } from '../text/print.ts';
import type { TextContext, TextReader } from '../text/reader.ts';
import { printFloat } from '../text/stored-keys.ts';

export interface Decoding {
  format: MapFormat;
  /** Whether to work out `stored`, which only writing the map again needs. */
  isExact: boolean;
}

/** `index` is the value's place in its list, on which defaults may depend. */
export interface ValueType<T, Form extends Printed = Printed> {
  /** Takes what it can: undefined only for a node that says nothing of the kind. */
  decode(node: ConfigNode, decoding: Decoding, index: number): T | undefined;
  /** Whether the node is a list of records, each of which keeps what is odd about it by itself. */
  isExactBy?(node: ConfigNode | undefined): boolean;
  encode(value: T, format: MapFormat, index: number): ConfigNode;
  /** Undefined once it has told the reader why. */
  read(node: YamlNode, reader: TextReader, index: number): T | undefined;
  print(value: T, context: TextContext, index: number): Form;
}

export type ShortType<T> = ValueType<T, string>;

/** For a value that is one word. `hint` says how to write one. */
function word<T>(parse: (text: string) => T | undefined, noun: string, hint: string): ValueType<T>['read'] {
  return (node, reader) => {
    const value = node.kind === 'scalar' ? parse(node.text) : undefined;
    if (value === undefined) reader.refuseValue(node, noun, hint);
    return value;
  };
}

export function wholeNumberIn(text: string | undefined): number | undefined {
  const number = /^[-+]?\d+$/.test(text ?? '') ? Number(text) : NaN;
  return (number | 0) === number ? number | 0 : undefined;
}

function floatIn(text: string | undefined): number | undefined {
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text ?? '') ? Math.fround(Number(text)) : undefined;
}

const finite = (value: number | undefined): number | undefined => (Number.isFinite(value) ? value : undefined);
const intOf = (node: ConfigNode | undefined): number | undefined =>
  node?.type === 'bool' ? Number(node.value) : asFloat(node);

const readText = word((text) => text, 'a text', 'Put a text with brackets, braces or a colon in double quotes.');

export const TEXT: ShortType<string> = {
  decode: asString,
  encode: stringNode,
  read(node, reader, index) {
    reader.warnOfCutText(node);
    return readText(node, reader, index);
  },
  print: printText,
};

export function wholeNumber(noun: string, hint: string): ShortType<number> {
  return {
    decode: (node) => (intOf(node) ?? 0) | 0,
    encode: intNode,
    read: word(wholeNumberIn, noun, hint),
    print: String,
  };
}

export const INTEGER = wholeNumber('a whole number', 'Write only its digits, as in 100.');

export const FLOAT: ShortType<number> = {
  decode: (node) => finite(Math.fround(asFloat(node) ?? NaN)),
  encode: (value) => ({ type: 'float', value }),
  read: word((text) => finite(floatIn(text)), 'a number', 'Write one such as 1.5, with a point.'),
  print: printFloat,
};

const SWITCHES = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

export const FLAG: ShortType<boolean> = {
  decode: asBool,
  encode: (value, { hasBooleans }) => (hasBooleans ? { type: 'bool', value } : intNode(Number(value))),
  read: word((text) => SWITCHES.get(text.toLowerCase()), 'true or false', 'Write true or false.'),
  print: String,
};

/** A yes or no that the game stores as one of two words. */
export function flagAsWords(yes: string, no: string): ShortType<boolean> {
  return { ...FLAG, decode: (node) => asString(node) === yes, encode: (value) => stringNode(value ? yes : no) };
}

export function oneOf<Word extends string>(words: readonly Word[]): ShortType<Word> {
  const choice = listOf(words, { last: 'or' });
  return {
    ...TEXT,
    decode: (node) => words.find((other) => other === asString(node)),
    read: word((text) => words.find((other) => other === respelling(text, words)), 'a choice here', `Write ${choice}.`),
  };
}

/** A number of which some have words. Any other is written as `{ stored: 7 }`, since a bare 1 could be P1 or P2. */
function numberWithWords(words: Record<string, number>, noun: string, hint: string): ShortType<number> {
  const readWord = word((text) => words[respelling(text, Object.keys(words)) ?? ''], noun, hint);
  return {
    ...INTEGER,
    read: (node, reader, index) =>
      wholeNumberIn(textOf(node.kind === 'map' ? node.entries.get('stored')?.value : undefined)) ??
      readWord(node, reader, index),
    print: (value) => Object.keys(words).find((key) => words[key] === value) ?? inBraces([['stored', String(value)]]),
  };
}

const SEAT_NUMBERS = Object.fromEntries(SEATS.map((seat, index) => [seat, index]));

export const FACING = numberWithWords(FACINGS, 'a way to face', 'Write left or right.');
const SEAT = numberWithWords(SEAT_NUMBERS, 'a player', 'Write P1 to P8.');
export const OWNER = numberWithWords({ ...SEAT_NUMBERS, neutral: NEUTRAL }, 'a player', 'Write P1 to P8, or neutral.');
export const SEAT_OR_NONE = numberWithWords({ ...SEAT_NUMBERS, none: -1 }, 'a player', 'Write P1 to P8, or none.');

function pairOf(type: 'int2' | 'float2', noun: string): ShortType<Tile> {
  const [parse, print] = type === 'int2' ? [wholeNumberIn, String] : [floatIn, printFloat];
  return {
    decode(node) {
      const [x, y] = (node.type === 'int2' || node.type === 'float2' ? node.value : children(node).map(asFloat)).map(
        finite,
      );
      if (x === undefined || y === undefined) return undefined;
      return type === 'int2' ? { x: x | 0, y: y | 0 } : { x: Math.fround(x), y: Math.fround(y) };
    },
    encode: ({ x, y }) => ({ type, value: [x, y] }),
    read(node, reader) {
      const numbers = itemsOf(node).map((item) => parse(textOf(item)));
      const [x, y] = numbers;
      if (numbers.length === 2 && x !== undefined && y !== undefined) return rememberPlace({ x, y }, reader.file, node);
      reader.refuseValue(node, noun, 'Write [3, 1] for 3 across and 1 down. The top left is [0, 0].');
      return undefined;
    },
    print: ({ x, y }) => `[${print(x)}, ${print(y)}]`,
  };
}

export const TILE = pairOf('int2', 'a position');
export const OFFSET = pairOf('float2', 'a pair of numbers');

/** The part of a list that is the same whatever it looks like. An item that is refused is left out. */
export function itemsOfType<T>(item: ValueType<T>, hint: string): Omit<ValueType<T[]>, 'print'> {
  const given = (values: (T | undefined)[]): T[] => values.filter((value) => value !== undefined);
  return {
    decode: (node, decoding) => given(children(node).map((inner, index) => item.decode(inner, decoding, index))),
    encode: (values, format) => listNode(values.map((value, index) => item.encode(value, format, index))),
    read(node, reader) {
      if (node.kind === 'list') return given(node.items.map((inner, index) => item.read(inner, reader, index)));
      reader.refuseValue(node, 'a list', hint);
      return undefined;
    },
  };
}

/** On one line. */
export function shortListOf<T>(item: ShortType<T>, example: string): ShortType<T[]> {
  return {
    ...itemsOfType(item, `Put it in brackets, as in ${example}.`),
    print: (values, context) => inBrackets(values.map((value, index) => item.print(value, context, index))),
  };
}

export const NAMES = shortListOf(TEXT, '[soldier, archer]');
export const TILES = shortListOf(TILE, '[[3, 1], [4, 1]]');

export const EVERY_SEAT = Array.from({ length: MOST_PLAYERS }, (_, seat) => seat);
const SEAT_LIST = shortListOf(SEAT, '[P1, P2]');

/** The game stores a yes or no for each of the eight. */
export const SEAT_SET: ShortType<number[]> = {
  ...SEAT_LIST,
  decode: (node) => EVERY_SEAT.filter((seat) => asBool(children(node)[seat])),
  encode: (seats, format) => listNode(EVERY_SEAT.map((seat) => FLAG.encode(seats.includes(seat), format, seat))),
  read(node, reader, index) {
    const seats = textOf(node) === 'all' ? EVERY_SEAT : SEAT_LIST.read(node, reader, index);
    return seats && EVERY_SEAT.filter((seat) => seats.includes(seat));
  },
};

const entriesIn = (node: ConfigNode): [string, ConfigNode][] => (node.type === 'map' ? [...node.value] : []);

/** The game stores each name with a 0. */
export const BANNED_NAMES: ShortType<string[]> = {
  ...NAMES,
  decode: (node) => entriesIn(node).flatMap(([name, isOffered]) => (asBool(isOffered) ? [] : name)),
  encode: (names) => mapNode(names.map((name) => [name, intNode(0)])),
};

export const TEXTS_BY_KEY: ShortType<Record<string, string>> = {
  decode: (node) => Object.fromEntries(entriesIn(node).map(([key, value]) => [key, asString(value) ?? ''])),
  encode: (texts) => mapNode(Object.entries(texts).map(([key, text]) => [key, stringNode(text)])),
  read(node, reader) {
    if (node.kind !== 'map') {
      reader.refuseValue(node, 'a set of keys with texts', 'Write it as in { ammo: 3 }.');
      return undefined;
    }
    reader.refuseRepeatedKeys(node);
    return Object.fromEntries(entriesOf(node).map(({ key, value }) => [key.text, TEXT.read(value, reader, 0) ?? '']));
  },
  print: (texts) => inBraces(Object.entries(texts).map(([key, text]) => [key, printText(text)])),
};
