import { isDeepStrictEqual } from 'node:util';

/** A value as the engine stores it. `line` and `column` count from 0 and only show in the game's error messages. */
export type ConfigNode = ConfigValue & { line?: number; column?: number };

export type ConfigValue =
  | { type: 'null' }
  /** `raw` keeps the bytes of a string that is not valid UTF-8. */
  | { type: 'string'; value: string; raw?: Uint8Array }
  | { type: 'int' | 'float'; value: number }
  | { type: 'int64'; value: bigint }
  | { type: 'bool'; value: boolean }
  | { type: 'int2' | 'float2'; value: [number, number] }
  | { type: 'bytes'; value: Uint8Array }
  | { type: 'list'; value: ConfigNode[] }
  | { type: 'map'; value: Map<string, ConfigNode> };

export function stringNode(value: string): ConfigNode {
  return { type: 'string', value };
}

export function intNode(value: number): ConfigNode {
  return { type: 'int', value };
}

export function listNode(value: ConfigNode[]): ConfigNode {
  return { type: 'list', value };
}

export function mapNode(entries: Iterable<readonly [string, ConfigNode]>): ConfigNode {
  return { type: 'map', value: new Map(entries) };
}

export function child(node: ConfigNode | undefined, key: string): ConfigNode | undefined {
  return node?.type === 'map' ? node.value.get(key) : undefined;
}

export function children(node: ConfigNode | undefined): ConfigNode[] {
  return node?.type === 'list' ? node.value : [];
}

export function asString(node: ConfigNode | undefined): string | undefined {
  const isScalar = node?.type === 'string' || node?.type === 'int' || node?.type === 'bool';
  if (isScalar) return String(node.value);
  return node?.type === 'float' ? String(shortestFloat(node.value)) : undefined;
}

/** Only `true` and a non-zero int are true: `True` and `yes` are not. */
export function asBool(node: ConfigNode | undefined): boolean {
  return node?.type === 'int' ? node.value !== 0 : asString(node) === 'true';
}

/** Text counts for the number it starts with, or else 0. */
export function asFloat(node: ConfigNode | undefined): number | undefined {
  if (node?.type === 'int' || node?.type === 'float') return node.value;
  return node?.type === 'string' ? parseFloat(node.value) || 0 : undefined;
}

/** Whether both are stored as the same bytes, but for their positions. */
export function isSameNode(a: ConfigNode | undefined, b: ConfigNode | undefined): boolean {
  if (a === b) return true;
  if (a?.type !== b?.type || !a || !b) return false;
  switch (a.type) {
    case 'null':
      return true;
    case 'list':
      return a.value.length === children(b).length && a.value.every((item, at) => isSameNode(item, children(b)[at]));
    case 'map':
      return (
        b.type === 'map' &&
        a.value.size === b.value.size &&
        [...a.value].every(([key, item]) => isSameNode(item, b.value.get(key)))
      );
    case 'string':
      return b.type === 'string' && a.value === b.value && isDeepStrictEqual(a.raw, b.raw);
    case 'bytes':
      return b.type === 'bytes' && Buffer.compare(a.value, b.value) === 0;
    case 'int2':
    case 'float2':
      return b.type === a.type && a.value.every((number, at) => Object.is(number, b.value[at]));
    default:
      return 'value' in b && Object.is(a.value, b.value);
  }
}

/** The decimal with the fewest digits that gives the same 32-bit float: 0.1 rather than 0.10000000149. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}
