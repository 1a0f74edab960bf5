import type { Span } from '../../pure/line-index.ts';
import { isTested } from './guards.ts';
import type { Expression, Index, LuaTree, Name, Node, Variable } from './tree.ts';
import { callOf, functionAround, isAssigned, isCallOf, literalText, valueAssignedTo } from './walk.ts';

export interface Literal {
  text: string;
  /** With any quotes. */
  span: Span;
}

export interface GlobalUse extends Literal {
  isWrite: boolean;
  /** Assigned nil, outside any function. */
  isRemoval: boolean;
  /** Called or indexed, which fails if it is nil. */
  isDereferenced: boolean;
  /** Only tested, as in `if x then`, `x or y` and `x == nil`. */
  isTested: boolean;
  /** In `x.y or this` and `x or this`: the global x. */
  fallbackFor?: string;
}

/** `owner.name`, `owner:name` or `owner["name"]`. */
export interface MemberUse {
  node: Index;
  /** The module that the owner was required from, or the owner's name if it is a global such as `math`. */
  module?: string;
  /** Whether the owner is the table that this script returns. */
  isExport: boolean;
  /** Absent if it is computed. */
  name?: string;
  span: Span;
  isWrite: boolean;
}

/** What a script writes out, as far as that can be told from it alone. */
export interface LuaOutline {
  requires: Literal[];
  /** Whether it requires a name that it computes. */
  requiresComputed: boolean;
  globals: GlobalUse[];
  members: MemberUse[];
  strings: Literal[];
  /** The first string that is more than ASCII. */
  firstBeyondAscii?: Span;
  /** "table" is one that the script starts empty, so that `members` lists all that is in it. */
  returns: 'nothing' | 'table' | 'other';
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function literal(node: Node | undefined): Literal | undefined {
  const text = literalText(node);
  return node && text !== undefined ? { text, span: spanOf(node) } : undefined;
}

/** What a variable was last given in the text, or else the expression itself. */
export function lastValueOf(expression: Expression | undefined): Expression | undefined {
  if (expression?.kind !== 'name') return expression;
  const last = expression.variable.writes.at(-1) ?? expression.variable.declaration;
  return last && valueAssignedTo(last);
}

export function outlineOf({ nodes, exported }: LuaTree): LuaOutline {
  const exportedVariable = exported?.kind === 'name' ? exported.variable : undefined;
  const outline: LuaOutline = {
    ...{ requires: [], requiresComputed: false, globals: [], members: [], strings: [] },
    returns: !exported ? 'nothing' : startsEmpty(exported) ? 'table' : 'other',
  };
  for (const node of nodes) {
    if (node.kind === 'index') outline.members.push(memberUse(node, exportedVariable));
    else if (node.kind === 'name' && !node.variable.declaration) outline.globals.push(globalUse(node));
    else if (node.kind === 'string') {
      const string = literal(node);
      if (string) outline.strings.push(string);
      if (/\P{ASCII}/u.test(node.value)) outline.firstBeyondAscii ??= spanOf(node);
    } else if (isCallOf(node, 'require')) {
      const module = literal(node.args[0]);
      if (module) outline.requires.push(module);
      else outline.requiresComputed = true;
    }
  }
  return outline;
}

function startsEmpty(exported: Expression): boolean {
  const value = lastValueOf(exported);
  const uses = exported.kind === 'name' ? exported.variable.reads : [];
  const inherits = uses.some((use) => isCallOf(use.parent, 'setmetatable') && use.parent.args[0] === use);
  return value?.kind === 'table' && value.fields.length === 0 && !inherits;
}

function globalUse(node: Name): GlobalUse {
  const { parent } = node;
  const isWrite = isAssigned(node);
  const preferred = parent?.kind === 'binary' && parent.operator === 'or' && parent.right === node && parent.left;
  const root = preferred && preferred.kind === 'index' ? preferred.owner : preferred;
  return {
    text: node.variable.name,
    span: spanOf(node),
    isWrite,
    isRemoval: isWrite && !functionAround(node) && valueAssignedTo(node)?.kind === 'nil',
    isDereferenced: (parent?.kind === 'index' && parent.owner === node) || callOf(node) !== undefined,
    isTested: isTested(node),
    fallbackFor: root && root.kind === 'name' ? root.variable.name : undefined,
  };
}

export function moduleNamedBy(owner: Expression): string | undefined {
  const value = lastValueOf(owner);
  if (isCallOf(value, 'require')) return literalText(value.args[0]);
  return owner.kind === 'name' && !owner.variable.declaration && !value ? owner.variable.name : undefined;
}

function memberUse(node: Index, exported: Variable | undefined): MemberUse {
  const { owner, key } = node;
  return {
    node,
    module: moduleNamedBy(owner),
    isExport: owner.kind === 'name' && owner.variable === exported,
    name: literalText(key),
    span: spanOf(key),
    isWrite: isAssigned(node),
  };
}
