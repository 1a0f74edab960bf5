import type { PlainValue } from '../games/base-index.ts';
import type { YamlMap, YamlNode } from '../pure/yaml-tree.ts';

export type PlainRecord = Record<string, PlainValue>;

export function plainRecord({ entries }: YamlMap): PlainRecord {
  return Object.fromEntries(
    [...entries].filter(([, { value }]) => value.kind !== 'null').map(([key, { value }]) => [key, plainValue(value)]),
  );
}

const NUMBER = /^-?(\d+[.,]?\d*|[.,]\d+)$/;

/** A YAML tree as JSON, typed as the game types it. Empty values are left out, since to the game they are missing. */
export function plainValue(node: YamlNode): PlainValue {
  switch (node.kind) {
    case 'null':
      return null;
    case 'scalar':
      if (node.text === 'true' || node.text === 'false') return node.text === 'true';
      return NUMBER.test(node.text) ? parseFloat(node.text) || 0 : node.text;
    case 'list':
      return node.items.map(plainValue);
    case 'map':
      return plainRecord(node);
  }
}
