import type { Span } from '../../pure/line-index.ts';
import type { Call, Expression, FunctionNode, LuaTree, Node } from './tree.ts';

const NONE: readonly Node[] = [];

/** In the order of the text. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'index':
      return [node.owner, node.key];
    case 'call':
      return [node.callee, ...node.args];
    case 'function':
      return [...node.parameters, node.body];
    case 'table':
      return node.fields;
    case 'field':
      return node.key ? [node.key, node.value] : [node.value];
    case 'binary':
      return [node.left, node.right];
    case 'unary':
      return [node.operand];
    case 'parentheses':
      return [node.inner];
    case 'assignment':
      return [...node.targets, ...node.values];
    case 'if':
      return node.clauses;
    case 'clause':
    case 'while':
      return node.condition ? [node.condition, node.body] : [node.body];
    case 'repeat':
      return [node.body, node.condition];
    case 'for':
      return [...node.names, ...node.values, node.body];
    case 'return':
      return node.values;
    case 'block':
      return node.statements;
    default:
      return NONE;
  }
}

/** The node, and then all that hold it, from the inside out. */
export function* lineageOf(node: Node | undefined): Generator<Node> {
  for (let outer = node; outer; outer = outer.parent) yield outer;
}

export function functionAround(node: Node): FunctionNode | undefined {
  let outer = node.parent;
  while (outer && outer.kind !== 'function') outer = outer.parent;
  return outer;
}

export function isWithin(inner: Node, outer: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === 'parentheses' ? withoutParentheses(expression.inner) : expression;
}

/** The expression with the parentheses around it, whose parent is then what uses it. */
export function withParentheses(expression: Expression): Expression {
  return expression.parent?.kind === 'parentheses' ? withParentheses(expression.parent) : expression;
}

/** Whether it stands left of an `=`, or is the name of a function that is declared. */
export function isAssigned(expression: Expression): boolean {
  const { parent } = expression;
  return parent?.kind === 'assignment' && parent.targets.includes(expression);
}

/** What stands opposite it, right of the `=`. */
export function valueAssignedTo(target: Expression): Expression | undefined {
  const { parent } = target;
  return parent?.kind === 'assignment' ? parent.values[parent.targets.indexOf(target)] : undefined;
}

/** The text of a word, or of a string that has no escapes, as names never do. */
export function literalText(node: Node | undefined): string | undefined {
  return node?.kind === 'word' || (node?.kind === 'string' && !node.value.includes('\\')) ? node.value : undefined;
}

/** The call in which the expression is what is called. */
export function callOf(callee: Expression): Call | undefined {
  const { parent } = callee;
  return parent?.kind === 'call' && parent.callee === callee ? parent : undefined;
}

export function isGlobal(node: Node | undefined, name: string): boolean {
  return node?.kind === 'name' && node.variable.name === name && !node.variable.declaration;
}

/** Whether it calls one of Lua's own functions, such as `require`. */
export function isCallOf(node: Node | undefined, name: string): node is Call {
  return node?.kind === 'call' && isGlobal(node.callee, name);
}

/** What a function is given: with a colon, its owner comes first. */
export function argumentsOf({ callee, args }: Call): Expression[] {
  return callee.kind === 'index' && callee.operator === ':' ? [callee.owner, ...args] : args;
}

/** What a local is declared with, if it is never given anything else. Otherwise the expression itself. */
export function onlyValueOf(expression: Expression): Expression {
  let source = withoutParentheses(expression);
  while (source.kind === 'name' && source.variable.declaration && source.variable.writes.length === 0) {
    const value = valueAssignedTo(source.variable.declaration);
    if (!value) break;
    source = withoutParentheses(value);
  }
  return source;
}

const NO_EXPRESSIONS = new Set(
  'assignment if clause while repeat for return goto label break block field word'.split(' '),
);

export function isExpression(node: Node): node is Expression {
  return !NO_EXPRESSIONS.has(node.kind);
}

export function isLoop({ kind }: Node): boolean {
  return kind === 'while' || kind === 'repeat' || kind === 'for';
}

/** As it is written. */
export function textOf({ start, end }: Span, { text }: LuaTree): string {
  return text.slice(start, end);
}
