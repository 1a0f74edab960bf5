// Any value of the game's files, as YAML that keeps its type. What YAML has no type for is written as { $type: … }.
import {
  type ConfigNode,
  intNode,
  listNode,
  mapNode,
  shortestFloat,
  stringNode,
} from '../../../formats/config/node.ts';
import { type YamlNode, entriesOf, field, itemsOf, textOf } from '../../../pure/yaml-tree.ts';
import type { StoredKeys } from '../model.ts';
import { type PrintedEntry, inBraces, inBrackets, printText } from './print.ts';
import type { TextReader } from './reader.ts';

const ABSENT = '$absent';
const typed = (type: string, value: string): string => inBraces([[type, value]]);
const base64 = (bytes: Uint8Array): string => JSON.stringify(Buffer.from(bytes).toString('base64'));

/** In quotes where YAML would lose it. */
export function printFloat(value: number): string {
  return Object.is(value, -0) ? '"-0"' : Number.isFinite(value) ? String(shortestFloat(value)) : `"${value}"`;
}

function printNode(node: ConfigNode): string {
  switch (node.type) {
    case 'null':
      return 'null';
    case 'string':
      return node.raw ? typed('$string', base64(node.raw)) : printText(node.value);
    case 'int':
    case 'bool':
      return String(node.value);
    case 'int64':
      return typed('$int64', `"${node.value}"`);
    case 'float':
      return typed('$float', printFloat(node.value));
    case 'int2':
      return typed('$int2', inBrackets(node.value.map(String)));
    case 'float2':
      return typed('$float2', inBrackets(node.value.map(printFloat)));
    case 'bytes':
      return typed('$bytes', base64(node.value));
    case 'list':
      return inBrackets(node.value.map(printNode));
    case 'map': {
      const printed = inBraces(Array.from(node.value, ([key, value]) => [key, printNode(value)]));
      return [...node.value.keys()].some((key) => key.startsWith('$')) ? typed('$map', printed) : printed;
    }
  }
}

export function printStoredKeys(stored: StoredKeys): (PrintedEntry & [string, string])[] {
  return Array.from(stored, ([key, node]) => [key, node ? printNode(node) : typed(ABSENT, 'true')]);
}

const numberIn = (node: YamlNode | undefined): number => Number(textOf(node));
const pairIn = (node: YamlNode, round: (value: number) => number = Number): [number, number] => [
  round(numberIn(itemsOf(node)[0])),
  round(numberIn(itemsOf(node)[1])),
];
const bytesIn = (node: YamlNode): Buffer => Buffer.from(textOf(node) ?? '', 'base64');

function mapIn(node: YamlNode, reader: TextReader): ConfigNode {
  return mapNode(
    entriesOf(node.kind === 'map' ? node : undefined).map(({ key, value }) => [key.text, readNode(value, reader)]),
  );
}

function typedNode(type: string, node: YamlNode, reader: TextReader): ConfigNode | undefined {
  switch (type) {
    case '$string':
      return { type: 'string', value: bytesIn(node).toString(), raw: bytesIn(node) };
    case '$bytes':
      return { type: 'bytes', value: bytesIn(node) };
    case '$int64':
      return /^-?\d+$/.test(textOf(node) ?? '')
        ? { type: 'int64', value: BigInt.asIntN(64, BigInt(textOf(node) ?? '')) }
        : undefined;
    case '$float':
      return Number.isNaN(numberIn(node)) && textOf(node) !== 'NaN'
        ? undefined
        : { type: 'float', value: Math.fround(numberIn(node)) };
    case '$int2':
      return pairIn(node).every(Number.isInteger) ? { type: 'int2', value: pairIn(node) } : undefined;
    case '$float2':
      return itemsOf(node).length === 2 ? { type: 'float2', value: pairIn(node, Math.fround) } : undefined;
    case '$map':
      return mapIn(node, reader);
    default:
      return undefined;
  }
}

function readNode(node: YamlNode, reader: TextReader): ConfigNode {
  if (node.kind === 'null') return { type: 'null' };
  if (node.kind === 'list') return listNode(node.items.map((item) => readNode(item, reader)));
  if (node.kind === 'scalar') {
    const plain = node.style === 'plain' ? node.text : '';
    if (/^-?\d+$/.test(plain)) return intNode(Number(plain) | 0);
    if (/^-?\d*\.\d+$/.test(plain)) return { type: 'float', value: Math.fround(Number(plain)) };
    return plain === 'true' || plain === 'false' ? { type: 'bool', value: plain === 'true' } : stringNode(node.text);
  }
  const [first] = entriesOf(node);
  if (!first?.key.text.startsWith('$')) return mapIn(node, reader);
  const found = typedNode(first.key.text, first.value, reader);
  if (!found) reader.refuseValue(node, "a value of the game's files", 'Put back what was exported.');
  return found ?? { type: 'null' };
}

export function readStoredKeys(node: YamlNode | undefined, reader: TextReader): StoredKeys | undefined {
  if (node?.kind === 'map')
    return new Map(
      entriesOf(node).map(({ key, value }) => [key.text, field(value, ABSENT) ? null : readNode(value, reader)]),
    );
  if (node) reader.refuseValue(node, "a set of the game's keys", 'Put back what was exported, or delete it.');
  return undefined;
}
