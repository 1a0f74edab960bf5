// A record is described once, by its fields. Reading and writing it in both forms follow from that.
import { isDeepStrictEqual } from 'node:util';
import { type ConfigNode, isSameNode, mapNode } from '../../../formats/config/node.ts';
import type { MapFormat } from '../../../games/map-format.ts';
import { capitalise, quote } from '../../../pure/wording.ts';
import { type YamlMap, type YamlNode, field } from '../../../pure/yaml-tree.ts';
import { keyMeant } from '../../triggers/ignored-keys.ts';
import type { MapPart, Numbered, StoredKeys } from '../model.ts';
import { placeOf, rememberPlace } from '../text/places.ts';
import { type Printed, type PrintedEntry, inBraces, printEntries, printItems, printRecord } from '../text/print.ts';
import type { TextContext, TextReader } from '../text/reader.ts';
import { printStoredKeys, readStoredKeys } from '../text/stored-keys.ts';
import { type Decoding, type ValueType, itemsOfType } from './value-types.ts';

export interface Field<T> {
  type: ValueType<T>;
  /** The game's key, if it is not ours. "a.b" is the key b within a. */
  key?: string;
  /** A text must have a `required` field, and is written with a `shown` one even where that has its default. */
  inText?: 'required' | 'shown' | 'apart';
  /** The game leaves it out where it has its default. */
  isSparse?: boolean;
  /** What a game's file without it means, if not the default. */
  ifAbsent?: T;
  /** Only a game with `hasLaterFields` has it. */
  isLater?: boolean;
}

type Values<T> = Omit<T, 'stored'>;

export interface RecordShape<T> {
  /** With its article. */
  noun: string;
  /** How to write one, for the hint. */
  example: string;
  /** In the order of the text. One that is `apart` is read and written by the caller. */
  fields: { [Key in keyof Values<T>]-?: Field<T[Key]> };
  defaults: (index: number) => Values<T>;
  /** The game's keys that follow from the fields, or never vary. */
  derived?: (value: T, format: MapFormat) => Record<string, ConfigNode> | undefined;
  /** The key in which the game keeps some of the fields. */
  inner?: string;
  /** Whether each key gets a line. */
  isLong?: boolean;
}

type Keys = Map<string, ConfigNode>;

const isSame = (a: unknown, b: unknown): boolean => (typeof a === 'object' ? isDeepStrictEqual(a, b) : Object.is(a, b));

export function flattened(node: ConfigNode, inner: string | undefined): Keys {
  const keys: Keys = new Map(node.type === 'map' ? node.value : []);
  const within = keys.get(inner ?? '');
  if (inner === undefined || within?.type !== 'map') return keys;
  keys.delete(inner);
  for (const [key, value] of within.value) keys.set(`${inner}.${key}`, value);
  return keys;
}

export function nested(keys: Keys, inner: string | undefined): ConfigNode {
  if (inner === undefined) return mapNode(keys);
  const isWithin = ([key]: [string, ConfigNode]): boolean => key.startsWith(`${inner}.`);
  const within = [...keys].filter(isWithin).map(([key, value]) => [key.slice(inner.length + 1), value] as const);
  const outer = [...keys].filter((entry) => !isWithin(entry));
  return mapNode(within.length > 0 ? [...outer, [inner, mapNode(within)]] : outer);
}

export class RecordType<T extends MapPart> implements ValueType<T> {
  private readonly fields: (Field<unknown> & { name: string; key: string })[];
  private readonly earlyFields: typeof this.fields;
  private readonly defaults: (index: number) => Record<string, unknown>;

  constructor(readonly shape: RecordShape<T>) {
    this.fields = Object.entries<Field<unknown>>(shape.fields).map(([name, own]) => ({ name, key: name, ...own }));
    this.earlyFields = this.fields.filter(({ isLater }) => !isLater);
    this.defaults = shape.defaults;
  }

  /** The keys that its text may have. */
  keys(): string[] {
    return [...this.fields.map(({ name }) => name), 'stored'];
  }

  decode(node: ConfigNode, decoding: Decoding, index: number): T | undefined {
    return node.type === 'map' ? this.decodeKeys(flattened(node, this.shape.inner), decoding, index) : undefined;
  }

  decodeKeys(keys: Keys, decoding: Decoding, index: number): T {
    const values = this.defaults(index);
    for (const { name, key, type, ifAbsent } of this.fieldsOf(decoding.format)) {
      const node = keys.get(key);
      values[name] = (node && type.decode(node, decoding, 0)) ?? ifAbsent ?? values[name];
    }
    const record = values as T;
    if (!decoding.isExact) return record;
    // Encoding those again at each level would take most of the time.
    const exact = this.fields.filter(({ key, type }) => type.isExactBy?.(keys.get(key))).map(({ key }) => key);
    const ours = this.encodeKeys(record, decoding.format, index, exact);
    const stored: StoredKeys = new Map();
    for (const key of new Set([...keys.keys(), ...ours.keys()]))
      if (!exact.includes(key) && !isSameNode(keys.get(key), ours.get(key))) stored.set(key, keys.get(key) ?? null);
    return stored.size > 0 ? { ...record, stored } : record;
  }

  encode(record: T, format: MapFormat, index: number): ConfigNode {
    return nested(this.encodeKeys(record, format, index), this.shape.inner);
  }

  encodeKeys(record: T, format: MapFormat, index: number, leftOut: readonly string[] = []): Keys {
    const [values, defaults] = [record as Record<string, unknown>, this.defaults(index)];
    const fields = this.fieldsOf(format).filter(({ key }) => !leftOut.includes(key));
    const keys: Keys = new Map(Object.entries(this.shape.derived?.(record, format) ?? {}));
    for (const { name, key, type, isSparse } of fields)
      if (!isSparse || !isSame(values[name], defaults[name])) keys.set(key, type.encode(values[name], format, 0));
    for (const [key, node] of record.stored ?? []) {
      const own = fields.find((other) => other.key === key);
      // What is stored for a field gives way once someone changes the field.
      if (own) {
        const meant =
          (node && own.type.decode(node, { format, isExact: true }, 0)) ?? own.ifAbsent ?? defaults[own.name];
        if (!isSameNode(own.type.encode(meant, format, 0), own.type.encode(values[own.name], format, 0))) continue;
      }
      if (node) keys.set(key, node);
      else keys.delete(key);
    }
    return keys;
  }

  read(node: YamlNode, reader: TextReader, index: number): T | undefined {
    if (node.kind !== 'map') {
      reader.refuseValue(node, this.shape.noun, `Write it as in ${this.shape.example}.`);
      return undefined;
    }
    reader.refuseOtherKeys(node, this.keys(), this.shape.noun);
    const record = this.readFields(node, reader, index);
    const stored = readStoredKeys(field(node, 'stored'), reader);
    return record && rememberPlace(stored ? { ...record, stored } : record, reader.file, node);
  }

  /** Undefined if a field that it needs is missing or wrong. */
  readFields(node: YamlMap, reader: TextReader, index: number): T | undefined {
    const values = this.defaults(index);
    let isWhole = true;
    for (const { name, type, inText } of this.fields.filter((own) => own.inText !== 'apart')) {
      const written = field(node, name);
      const value = written && type.read(written, reader, 0);
      if (value !== undefined) values[name] = value;
      else if (inText === 'required') isWhole = false;
      if (!written && inText === 'required') this.refuseMissing(node, name, reader);
    }
    return isWhole ? (values as T) : undefined;
  }

  private refuseMissing(node: YamlMap, name: string, reader: TextReader): void {
    const { noun, example } = this.shape;
    const [first] = node.entries.values();
    // A key that is misspelt has been told of.
    if ([...node.entries.keys()].some((key) => !this.keys().includes(key) && keyMeant(key.replace(/:.*/, ''), [name])))
      return;
    reader.refuse(
      node.flow ? node : (first?.key ?? node),
      `${capitalise(noun)} needs ${quote(name)}.`,
      `Write it as in ${example}.`,
    );
  }

  print(record: T, context: TextContext, index: number): Printed {
    const entries = [...this.printFields(record, context, index), ...printedStored(record)];
    return this.shape.isLong ? printEntries(entries) : printRecord(entries);
  }

  printFields(record: T, context: TextContext, index: number): PrintedEntry[] {
    const [values, defaults] = [record as Record<string, unknown>, this.defaults(index)];
    return this.fields
      .filter(({ name, inText }) => (inText ? inText !== 'apart' : !isSame(values[name], defaults[name])))
      .map(({ name, type }) => [name, type.print(values[name], context, 0)]);
  }

  private fieldsOf({ hasLaterFields }: MapFormat): typeof this.fields {
    return hasLaterFields ? this.fields : this.earlyFields;
  }
}

export function printedStored({ stored }: MapPart): PrintedEntry[] {
  return stored ? [['stored', inBraces(printStoredKeys(stored))]] : [];
}

/** Of records, an item to a line. */
export function listOfType<T>(item: ValueType<T>): ValueType<T[]> {
  return {
    ...itemsOfType(item, 'Put each item on a line of its own below it, after "- ".'),
    isExactBy: (node) => node?.type === 'list' && node.value.every(({ type }) => type === 'map'),
    print: (values, context) => printItems(values.map((value, index) => item.print(value, context, index))),
  };
}

/** One that is written without an id gets the lowest that is free. */
export function numberedListOf<T extends Pick<Numbered, 'id'>>(item: ValueType<T>): ValueType<T[]> {
  const list = listOfType(item);
  return {
    ...list,
    read(node, reader, index) {
      const items = list.read(node, reader, index);
      const isNumbered = (one: T): boolean => field(placeOf(one)?.node, 'id') !== undefined;
      const taken = new Set(items?.filter(isNumbered).map(({ id }) => id));
      let next = 0;
      for (const one of items?.filter((other) => !isNumbered(other)) ?? []) {
        while (taken.has(next)) next++;
        one.id = next++;
      }
      return items;
    },
  };
}
