import type { Span } from './line-index.ts';

export type ScalarStyle = 'plain' | 'single' | 'double' | 'block';

/** Untyped: each game has its own way of turning the text into a value. */
export interface YamlScalar extends Span {
  kind: 'scalar';
  text: string;
  style: ScalarStyle;
  tag?: string;
}

export interface YamlNull extends Span {
  kind: 'null';
}

export interface YamlList extends Span {
  kind: 'list';
  flow: boolean;
  items: YamlNode[];
}

export interface YamlEntry {
  key: YamlScalar;
  value: YamlNode;
}

export interface YamlMap extends Span {
  kind: 'map';
  flow: boolean;
  /** What the game sees: the last entry of each key. */
  entries: Map<string, YamlEntry>;
  /** Entries that a later one of the same key replaced. */
  shadowed: YamlEntry[];
}

/** An alias is a copy of its anchor's node, and `alias` is where it stands. The children are shared. */
export type YamlNode = (YamlScalar | YamlNull | YamlList | YamlMap) & { alias?: Span };

export interface YamlDocument {
  root: YamlNode;
  /** Text after the first document, which the game never reads. */
  ignored?: Span;
}

/** Unquoted, these are no text. */
export const NULL_WORDS = new Set(['', '~', 'null', 'Null', 'NULL']);

/** The value of a key. Like the game, it takes an empty value for a missing one. */
export function field(node: YamlNode | undefined, key: string): YamlNode | undefined {
  const value = node?.kind === 'map' ? node.entries.get(key)?.value : undefined;
  return value?.kind === 'null' ? undefined : value;
}

// These also read a form's tree, which is the same as JSON.

export function textOf(node: { kind: string; text?: string } | undefined): string | undefined {
  return node?.kind === 'scalar' ? node.text : undefined;
}

export function itemsOf<Item>(node: { kind: string; items?: readonly Item[] } | undefined): readonly Item[] {
  return node?.items ?? [];
}

export function entriesOf<Entry>(node: { kind: string; entries?: { values(): Iterable<Entry> } } | undefined): Entry[] {
  return [...(node?.entries?.values() ?? [])];
}

export function scalarsOf(node: YamlNode | undefined): YamlScalar[] {
  return itemsOf(node).filter((item) => item.kind === 'scalar');
}
