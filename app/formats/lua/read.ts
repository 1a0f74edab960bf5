import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { flawOfJump } from './jumps.ts';
import { hintOnOpenBlock } from './open-block.ts';
import { Parser } from './parse-statements.ts';
import { syntaxError } from './syntax-errors.ts';
import type { Block, LuaTree, Node } from './tree.ts';
import { childrenOf, isAssigned } from './walk.ts';

/** Counts words, numbers and tables, wherever they stand. */
function hasTooManyValues(text: string): boolean {
  const value = /\w+|[{"]/g;
  let count = 0;
  while (text.length > LIMITS.luaValues && count <= LIMITS.luaValues && value.test(text)) count++;
  return count > LIMITS.luaValues;
}

/** Lists the nodes, and tells each its parent and each variable its uses. A long chain is too deep for recursion. */
function link(body: Block): Node[] {
  const nodes: Node[] = [];
  const waiting: Node[] = [body];
  for (let node; (node = waiting.pop());) {
    nodes.push(node);
    if (node.kind === 'name' && node.variable.declaration !== node)
      (isAssigned(node) ? node.variable.writes : node.variable.reads).push(node);
    for (const child of childrenOf(node).toReversed()) {
      child.parent = node;
      waiting.push(child);
    }
  }
  return nodes;
}

function errorOfJumps(text: string, nodes: readonly Node[]): FormatError | undefined {
  for (const node of nodes) {
    const flaw = node.kind === 'break' || node.kind === 'goto' || node.kind === 'label' ? flawOfJump(node) : undefined;
    if (flaw) return syntaxError(text, node.start, flaw);
  }
  return undefined;
}

function withOpenBlock(error: FormatError, text: string, nodes: readonly Node[]): FormatError {
  const hint = error.message.includes('"end" was expected at the end') ? hintOnOpenBlock(text, nodes) : undefined;
  return hint === undefined ? error : new FormatError(error.message, hint, error.offset);
}

/** Reads any text as Lua 5.3, as far as it makes sense. Nothing is ever run. */
export function readLua(text: string): LuaTree {
  if (hasTooManyValues(text)) {
    const message = `The script is over the limit of ${LIMITS.luaValues} names and values.`;
    return { ...readLua(''), error: new FormatError(message, 'Split it into several.') };
  }
  const parser = new Parser(text);
  const body = parser.script();
  const nodes = link(body);
  const error = parser.error ? withOpenBlock(parser.error, text, nodes) : errorOfJumps(text, nodes);
  return { text, body, nodes, globals: parser.scopes.globals, exported: parser.lastReturn?.values[0], error };
}

/** The same, for text that must be valid. */
export function parseLua(text: string): LuaTree {
  const tree = readLua(text);
  if (tree.error) throw tree.error;
  return tree;
}
