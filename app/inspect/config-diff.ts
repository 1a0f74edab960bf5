import { type ConfigNode, asString, child } from '../formats/config/node.ts';
import { countOf, quote } from '../pure/wording.ts';
import { digest } from '../support/digest.ts';

/** One line for each value that differs, such as `unitClasses[soldier].cost: 100 → 150`. */
export function configChanges(before: ConfigNode | undefined, after: ConfigNode | undefined, path = ''): string[] {
  const [old, current] = [membersOf(before), membersOf(after)];
  if (old && current && before?.type === after?.type) {
    const changes = [...new Set([...old.keys(), ...current.keys()])].flatMap((key) =>
      configChanges(old.get(key), current.get(key), path + key),
    );
    const order = (own: Map<string, unknown>, other: Map<string, unknown>): string =>
      [...own.keys()].filter((key) => other.has(key)).join();
    const isReordered = before?.type === 'list' && order(old, current) !== order(current, old);
    return isReordered ? [...changes, `${label(path)}: reordered`] : changes;
  }
  if (!before) return after ? [`${label(path)}: added ${show(after)}`] : [];
  if (!after) return [`${label(path)}: removed`];
  return identity(before) === identity(after) ? [] : [`${label(path)}: ${show(before)} → ${show(after)}`];
}

function label(path: string): string {
  return path.replace(/^\./, '') || 'the whole file';
}

/** List items go by their ids where all have one, so that an insertion is one change. */
function membersOf(node: ConfigNode | undefined): Map<string, ConfigNode> | undefined {
  if (node?.type === 'map') return new Map(Array.from(node.value, ([key, value]) => [`.${key}`, value]));
  if (node?.type !== 'list') return undefined;
  const ids = node.value.map((item) => asString(child(item, 'id')));
  const areDistinct = !ids.includes(undefined) && new Set(ids).size === ids.length;
  return new Map(node.value.map((item, index) => [`[${(areDistinct ? ids[index] : undefined) ?? index}]`, item]));
}

function identity(node: ConfigNode): string {
  return `${node.type} ${node.type === 'bytes' ? digest(node.value) : node.type === 'string' ? node.value : show(node)}`;
}

function show(node: ConfigNode): string {
  switch (node.type) {
    case 'null':
      return 'empty';
    case 'string':
      return quote(node.value);
    case 'list':
      return `a list of ${node.value.length}`;
    case 'map':
      return `a map of ${countOf(node.value.size, 'key')}`;
    case 'bytes':
      return countOf(node.value.length, 'byte');
    case 'float':
      return (asString(node) ?? '').replace(/^-?\d+$/, '$&.0');
    default:
      return String(node.value);
  }
}
