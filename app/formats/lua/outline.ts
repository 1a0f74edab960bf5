import type { Chunk, Node } from 'luaparse';
import type { Span } from '../../pure/line-index.ts';
import { spanOf } from './parse.ts';
import { type Literal, Resolver, type Variable, assignedValue, isCallOf, literal } from './resolve.ts';
import { type LuaTable, tablesIn } from './tables.ts';
import { type LuaVisit, argumentsOf, literalText, walkLua } from './visits.ts';

export interface LuaFunction {
  parameters: string[];
  /** Declared with a colon, so it takes `self`. */
  isMethod: boolean;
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
  /** The module that the owner was required from, or the owner's name if it is a global such as `math`. */
  module?: string;
  /** Whether the owner is the table that this script returns. */
  isExport: boolean;
  /** Absent if it is computed. */
  name?: string;
  span: Span;
  isWrite: boolean;
  hasColon: boolean;
  /** If it is called: each argument that is a literal string. */
  callArguments?: (Literal | undefined)[];
  /** If it is given a function. */
  declares?: LuaFunction;
  /** If it is compared with a literal string. */
  comparedWith?: Literal;
}

/** What can be known of a script without running it. */
export interface LuaOutline {
  requires: Literal[];
  /** Whether it requires a name that it computes. */
  requiresComputed: boolean;
  globals: GlobalUse[];
  members: MemberUse[];
  strings: Literal[];
  tables: LuaTable[];
  /** The first string that is more than ASCII. */
  firstBeyondAscii?: Span;
  /** "table" is one that the script starts empty, so that `members` lists all that is in it. */
  returns: 'nothing' | 'table' | 'other';
}

export function outlineOf({ body }: Chunk): LuaOutline {
  const visits = walkLua(body);
  const resolver = new Resolver(visits);
  const last = body.at(-1);
  const returned = last?.type === 'ReturnStatement' ? last.arguments[0] : undefined;
  const exported = returned && resolver.variableOf(returned);
  const requireCalls = visits.flatMap(({ node }) => (isCallOf(node, 'require') ? [argumentsOf(node)?.[0]] : []));
  const startsEmpty = (value?: Node): boolean =>
    value?.type === 'TableConstructorExpression' && value.fields.length === 0;
  const isOpen = visits.some(
    ({ node }) => isCallOf(node, 'setmetatable') && resolver.variableOf(argumentsOf(node)?.[0]) === exported,
  );
  const beyondAscii = visits.find(({ node }) => node.type === 'StringLiteral' && /\P{ASCII}/u.test(node.raw));
  return {
    requires: requireCalls.flatMap((argument) => literal(argument) ?? []),
    requiresComputed: requireCalls.some((argument) => !literal(argument)),
    globals: visits.flatMap(globalUse),
    members: visits.flatMap((visit) => memberUse(visit, resolver, exported)),
    strings: visits.flatMap(({ node }) => literal(node) ?? []),
    tables: tablesIn(visits, resolver),
    firstBeyondAscii: beyondAscii && spanOf(beyondAscii.node),
    returns: !returned
      ? 'nothing'
      : startsEmpty(exported ? resolver.valueOf(exported) : returned) && !isOpen
        ? 'table'
        : 'other',
  };
}

function globalUse({ node, local, isTarget, parent }: LuaVisit): GlobalUse[] {
  if (node.type !== 'Identifier' || local) return [];
  const around = parent?.node;
  const isTested =
    around !== undefined &&
    (('condition' in around && around.condition === node) ||
      (around.type === 'LogicalExpression' && around.left === node) ||
      (around.type === 'BinaryExpression' && [around.left, around.right].some(({ type }) => type === 'NilLiteral')) ||
      (around.type === 'UnaryExpression' && around.operator === 'not') ||
      isCallOf(around, 'type'));
  const preferred =
    around?.type === 'LogicalExpression' && around.operator === 'or' && around.right === node ? around.left : undefined;
  const root = preferred?.type === 'MemberExpression' ? preferred.base : preferred;
  return [
    {
      text: node.name,
      span: spanOf(node),
      isWrite: isTarget,
      isRemoval: isTarget && !parent?.parent && assignedValue(node, around)?.type === 'NilLiteral',
      isDereferenced: around !== undefined && 'base' in around && around.base === node,
      isTested,
      fallbackFor: root?.type === 'Identifier' ? root.name : undefined,
    },
  ];
}

function memberUse(
  { node, isTarget, parent }: LuaVisit,
  resolver: Resolver,
  exported: Variable | undefined,
): MemberUse[] {
  if (node.type !== 'MemberExpression' && node.type !== 'IndexExpression') return [];
  const around = parent?.node;
  const hasColon = node.type === 'MemberExpression' && node.indexer === ':';
  const value = isTarget ? assignedValue(node, around) : undefined;
  const parameters =
    value?.type === 'FunctionDeclaration' && value.parameters.map((it) => (it.type === 'Identifier' ? it.name : '...'));
  const isCalled = around !== undefined && 'base' in around && around.base === node;
  const isCompared = around?.type === 'BinaryExpression' && ['==', '~='].includes(around.operator);
  return [
    {
      module: resolver.moduleOf(node.base),
      isExport: exported !== undefined && resolver.variableOf(node.base) === exported,
      name: node.type === 'MemberExpression' ? node.identifier.name : literalText(node.index),
      span: spanOf(node.type === 'MemberExpression' ? node.identifier : node.index),
      isWrite: isTarget,
      hasColon,
      callArguments: isCalled ? argumentsOf(around)?.map(literal) : undefined,
      declares: parameters ? { parameters, isMethod: hasColon } : undefined,
      comparedWith: isCompared ? (literal(around.left) ?? literal(around.right)) : undefined,
    },
  ];
}
