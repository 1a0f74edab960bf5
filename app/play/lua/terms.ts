import type { Node } from '../../formats/lua/tree.ts';
import { isAssigned, isCallOf, literalText, valueAssignedTo } from '../../formats/lua/walk.ts';

/** What some expressions read, and write out. */
export interface Terms {
  variables: string[];
  fields: string[];
  strings: string[];
  /** But for arguments, which nothing is compared with. */
  numbers: number[];
  /** The tables and modules that they loop over, or index with a key that they work out. */
  searched: string[];
  /** Whether they require a script whose name they work out. */
  requiresAny: boolean;
}

const SEARCHING = ['pairs', 'next', 'rawget'];

/** Of a variable, or the last key of a field. */
export function nameOf(node: Node | undefined): string | undefined {
  return node?.kind === 'name' ? node.variable.name : node?.kind === 'index' ? literalText(node.key) : undefined;
}

/** Its own name, and that of the module that it may be. */
function namesOfTable(node: Node | undefined): string[] {
  const { declaration } = node?.kind === 'name' ? node.variable : {};
  const source = declaration ? valueAssignedTo(declaration) : node;
  const module = isCallOf(source, 'require') ? literalText(source.args[0]) : undefined;
  return [nameOf(node) ?? [], module ?? []].flat();
}

function isRead(node: Node): boolean {
  const { parent } = node;
  if (node.kind === 'name') return node.variable.declaration !== node && !isAssigned(node);
  return !(parent?.kind === 'index' && parent.key === node && isAssigned(parent));
}

export function termsIn(nodes: readonly Node[]): Terms {
  const terms: Terms = { variables: [], fields: [], strings: [], numbers: [], searched: [], requiresAny: false };
  for (const node of nodes) {
    if (node.kind === 'name' && isRead(node)) terms.variables.push(node.variable.name);
    else if (node.kind === 'word' && isRead(node)) terms.fields.push(node.value);
    else if (node.kind === 'string') terms.strings.push(node.value);
    else if (node.kind === 'number' && node.parent?.kind !== 'call') terms.numbers.push(node.value);
    else if (node.kind === 'index' && literalText(node.key) === undefined && !isAssigned(node))
      terms.searched.push(...namesOfTable(node.owner));
    else if (node.kind === 'call') {
      const [first] = node.args;
      if (SEARCHING.some((name) => isCallOf(node, name))) terms.searched.push(...namesOfTable(first));
      terms.requiresAny ||= isCallOf(node, 'require') && literalText(first) === undefined;
    }
  }
  return terms;
}

/** All that may be the name of a function. */
export function namesIn({ variables, fields, strings }: Terms): string[] {
  return [...variables, ...fields, ...strings];
}
