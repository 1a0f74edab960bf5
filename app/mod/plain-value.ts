import type { YamlNode } from '../formats/yaml/tree.ts';
import type { PlainValue } from '../games/base-index.ts';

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
    case 'map': {
      const present = [...node.entries].filter(([, { value }]) => value.kind !== 'null');
      return Object.fromEntries(present.map(([key, { value }]) => [key, plainValue(value)]));
    }
  }
}
