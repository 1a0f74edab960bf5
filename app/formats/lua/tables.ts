import type { Node, TableConstructorExpression } from 'luaparse';
import { spanOf } from './parse.ts';
import { type Literal, type Resolver, literal } from './resolve.ts';
import type { LuaVisit } from './walk.ts';

/** A table that a script writes out in braces. */
export interface LuaTable {
  /** Those in its braces, and those that are set through its variable. */
  keys: Literal[];
  /** The strings that it lists without keys. */
  items: Literal[];
  /** The keys that are read through its variable. */
  reads: Literal[];
}

/** The key in `table.key`, `table["key"]`, `{ key = … }` or `{ ["key"] = … }`. */
function keyIn(node: Node): Literal | undefined {
  if (node.type === 'TableKey') return literal(node.key);
  if (node.type === 'IndexExpression') return literal(node.index);
  const name = node.type === 'TableKeyString' ? node.key : node.type === 'MemberExpression' && node.identifier;
  return name ? { text: name.name, span: spanOf(name) } : undefined;
}

function tableOf({ fields }: TableConstructorExpression): LuaTable {
  return {
    keys: fields.flatMap((entry) => keyIn(entry) ?? []),
    items: fields.flatMap((entry) => (entry.type === 'TableValue' && literal(entry.value)) || []),
    reads: [],
  };
}

export function tablesIn(visits: readonly LuaVisit[], resolver: Resolver): LuaTable[] {
  const tables = new Map<Node | undefined, LuaTable>();
  for (const { node } of visits) if (node.type === 'TableConstructorExpression') tables.set(node, tableOf(node));
  for (const { node, isTarget } of visits) {
    const variable = 'base' in node && resolver.variableOf(node.base);
    const [table, key] = [variable ? tables.get(resolver.onlyValueOf(variable)) : undefined, keyIn(node)];
    if (table && key) (isTarget ? table.keys : table.reads).push(key);
  }
  return [...tables.values()].filter(({ keys, items }) => keys.length + items.length > 0);
}
