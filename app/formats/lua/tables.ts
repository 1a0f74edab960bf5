import type { Node, TableConstructorExpression } from 'luaparse';
import { spanOf } from './parse.ts';
import { type Literal, type Resolver, assignedValue, literal } from './resolve.ts';
import type { LuaVisit } from './visits.ts';

/** A table that a script writes out in braces. */
export interface LuaTable {
  /** Those in its braces, and those that are set later. */
  keys: Literal[];
  /** The strings that it lists without keys. */
  items: Literal[];
  /** The keys that are read from it, by its variable or through the table that holds it. */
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
  /** What each key of a table is given. Undefined for one that is given more than once. */
  const values = new Map<LuaTable | undefined, Map<string, Node | undefined>>();
  const give = (table: LuaTable, key: Literal | undefined, value: Node | undefined): void => {
    const given = values.get(table) ?? new Map<string, Node | undefined>();
    if (key) values.set(table, given.set(key.text, given.has(key.text) ? undefined : value));
  };
  const tableAt = (node: Node): LuaTable | undefined => {
    const [variable, key] = [resolver.variableOf(node), keyIn(node)];
    if (variable) return tables.get(resolver.onlyValueOf(variable));
    return key && 'base' in node ? tables.get(values.get(tableAt(node.base))?.get(key.text)) : undefined;
  };

  for (const { node } of visits) {
    if (node.type !== 'TableConstructorExpression') continue;
    const table = tableOf(node);
    tables.set(node, table);
    for (const entry of node.fields) give(table, keyIn(entry), entry.value);
  }
  for (const isSetting of [true, false]) {
    for (const { node, isTarget, parent } of visits) {
      const key = isTarget === isSetting && 'base' in node ? keyIn(node) : undefined;
      const table = key && 'base' in node && tableAt(node.base);
      if (!table) continue;
      (isTarget ? table.keys : table.reads).push(key);
      if (isTarget) give(table, key, assignedValue(node, parent?.node));
    }
  }
  return [...tables.values()].filter(({ keys, items }) => keys.length + items.length > 0);
}
