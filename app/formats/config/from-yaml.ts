import { LineIndex } from '../../pure/line-index.ts';
import type { YamlNode } from '../../pure/yaml-tree.ts';
import type { ConfigNode } from './node.ts';

/** How a game types a scalar: by its text, quoted or not. */
export type ScalarTyping = (text: string, tag?: string) => ConfigNode;

const INTEGER = /^-?\d+$/;
const FLOAT = /^-?(?:\d+[.,]\d*|[.,]\d+)$/;

/** The typing that both games share. Ints wrap at 32 bits, and a float is read up to any comma. */
export function numberOrString(text: string): ConfigNode {
  if (INTEGER.test(text)) {
    // 10^32 is a multiple of 2^32, so earlier digits cannot matter.
    const magnitude =
      text.length < 10 ? Math.abs(Number(text)) : Number(BigInt.asIntN(32, BigInt(text.replace('-', '').slice(-32))));
    return { type: 'int', value: (text.startsWith('-') ? -magnitude : magnitude) | 0 };
  }
  if (FLOAT.test(text)) return { type: 'float', value: Math.fround(parseFloat(text) || 0) };
  return { type: 'string', value: text };
}

/** Converts a YAML tree. Given the source text, each node also gets its position. */
export function configFromYaml(root: YamlNode, typeScalar: ScalarTyping, source?: string): ConfigNode {
  const locate = source === undefined ? undefined : locator(source);
  const valueOf = (node: YamlNode): ConfigNode => {
    switch (node.kind) {
      case 'null':
        return { type: 'null' };
      case 'scalar':
        return typeScalar(node.text, node.tag);
      case 'list':
        return { type: 'list', value: node.items.map(convert) };
      case 'map':
        return { type: 'map', value: new Map(Array.from(node.entries, ([key, { value }]) => [key, convert(value)])) };
    }
  };
  const convert = (node: YamlNode): ConfigNode => {
    const converted = valueOf(node);
    locate?.(converted, node.start);
    return converted;
  };
  return convert(root);
}

/** The engine counts columns in UTF-8 bytes. */
function locator(source: string): (node: ConfigNode, offset: number) => void {
  const lines = new LineIndex(source);
  const bytesBefore = new Uint32Array(source.length + 1);
  for (let i = 0, total = 0; i < source.length; i++) {
    const code = source.charCodeAt(i);
    const isSurrogate = code >= 0xd800 && code < 0xe000;
    total += code < 0x80 ? 1 : code < 0x800 || isSurrogate ? 2 : 3;
    bytesBefore[i + 1] = total;
  }
  return (node, offset) => {
    const { line } = lines.position(offset);
    node.line = line - 1;
    node.column = (bytesBefore[offset] ?? 0) - (bytesBefore[lines.startOf(line)] ?? 0);
  };
}
