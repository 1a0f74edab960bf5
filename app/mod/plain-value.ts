import type { PlainValue } from '../games/base-index.ts';
import type { YamlMap, YamlNode } from '../pure/yaml-tree.ts';

export type PlainRecord = Record<string, PlainValue>;

export function plainRecord({ entries }: YamlMap): PlainRecord {
  const record: PlainRecord = {};
  for (const { key, value } of entries.values()) {
    if (value.kind === 'null') continue;
    // Assigning that key would change what the record inherits.
    if (key.text === '__proto__')
      Object.defineProperty(record, key.text, { value: plainValue(value), enumerable: true });
    else record[key.text] = plainValue(value);
  }
  return record;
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
