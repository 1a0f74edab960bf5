import type { Chunk, Expression, Node } from 'luaparse';
import type { Span } from '../line-index.ts';
import { spanOf } from './parse.ts';
import { type Local, type LuaVisit, argumentsOf, literalText, walkLua } from './walk.ts';

export interface Literal {
  text: string;
  span: Span;
}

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
  /** Only tested, as in `if x then` and `x or y`. */
  isTested: boolean;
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
  /** "table" is one that the script starts empty, so that `members` lists all that is in it. */
  returns: 'nothing' | 'table' | 'other';
}

export function outlineOf({ body }: Chunk): LuaOutline {
  const visits = walkLua(body);
  const resolver = new Resolver(visits);
  const last = body.at(-1);
  const returned = last?.type === 'ReturnStatement' ? last.arguments[0] : undefined;
  const exported = returned && resolver.variableOf(returned);
  const requireCalls = visits.flatMap(({ node }) => (isRequire(node) ? [argumentsOf(node)?.[0]] : []));
  const startsEmpty = (value?: Node): boolean =>
    value?.type === 'TableConstructorExpression' && value.fields.length === 0;
  const isOpen = visits.some(
    ({ node }) => isCallOf(node, 'setmetatable') && resolver.variableOf(argumentsOf(node)?.[0]) === exported,
  );
  return {
    requires: requireCalls.flatMap((argument) => literal(argument) ?? []),
    requiresComputed: requireCalls.some((argument) => !literal(argument)),
    globals: visits.flatMap(globalUse),
    members: visits.flatMap((visit) => memberUse(visit, resolver, exported)),
    strings: visits.flatMap(({ node }) => literal(node) ?? []),
    returns: !returned
      ? 'nothing'
      : startsEmpty(exported ? resolver.valueOf(exported) : returned) && !isOpen
        ? 'table'
        : 'other',
  };
}

/** A local, or the name of a global. */
type Variable = Local | string;

class Resolver {
  private readonly variables = new Map<Node | undefined, Variable>();
  private readonly assigned = new Map<Variable, Expression | undefined>();

  constructor(visits: readonly LuaVisit[]) {
    for (const { node, local, isTarget, parent } of visits) {
      if (node.type !== 'Identifier') continue;
      this.variables.set(node, local ?? node.name);
      if (isTarget) this.assigned.set(local ?? node.name, assignedValue(node, parent?.node));
    }
  }

  variableOf(node: Node | undefined): Variable | undefined {
    return this.variables.get(node);
  }

  /** What it was last given in the text. */
  valueOf(variable: Variable): Expression | undefined {
    return this.assigned.has(variable) || typeof variable === 'string' ? this.assigned.get(variable) : variable.value;
  }

  moduleOf(node: Node): string | undefined {
    const variable = this.variableOf(node);
    const value = variable ? this.valueOf(variable) : node;
    if (value && isRequire(value)) return literalText(argumentsOf(value)?.[0]);
    return typeof variable === 'string' && !value ? variable : undefined;
  }
}

function literal(node: Node | undefined): Literal | undefined {
  const text = literalText(node);
  return node && text !== undefined ? { text, span: spanOf(node) } : undefined;
}

function isCallOf(node: Node, name: string): boolean {
  return (
    argumentsOf(node) !== undefined && 'base' in node && node.base.type === 'Identifier' && node.base.name === name
  );
}

function isRequire(node: Node): boolean {
  return isCallOf(node, 'require');
}

function assignedValue(target: Node, statement: Node | undefined): Expression | undefined {
  if (statement?.type === 'FunctionDeclaration') return statement;
  return statement?.type === 'AssignmentStatement'
    ? statement.init[statement.variables.findIndex((node) => node === target)]
    : undefined;
}

function globalUse({ node, local, isTarget, parent }: LuaVisit): GlobalUse[] {
  if (node.type !== 'Identifier' || local) return [];
  const around = parent?.node;
  const isTested =
    around !== undefined &&
    (('condition' in around && around.condition === node) ||
      (around.type === 'LogicalExpression' && around.left === node) ||
      (around.type === 'UnaryExpression' && around.operator === 'not'));
  return [
    {
      text: node.name,
      span: spanOf(node),
      isWrite: isTarget,
      isRemoval: isTarget && !parent?.parent && assignedValue(node, around)?.type === 'NilLiteral',
      isDereferenced: around !== undefined && 'base' in around && around.base === node,
      isTested,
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
