import type { Expression, Node } from './tree.ts';
import {
  childrenOf,
  functionAround,
  isCallOf,
  lineageOf,
  literalText,
  withParentheses,
  withoutParentheses,
} from './walk.ts';

// How a script makes sure of a value before it uses it.

/** Whether it decides an `if` or a loop, alone or through `and`, `or` and `not`. */
export function isCondition(expression: Expression): boolean {
  const whole = withParentheses(expression);
  const { parent } = whole;
  if (parent?.kind === 'unary') return parent.operator === 'not';
  if (parent?.kind === 'binary') return ['and', 'or'].includes(parent.operator) && isCondition(parent);
  return parent !== undefined && 'condition' in parent && parent.condition === whole;
}

/** Whether the script asks for its `type`, and not just to assert that. */
export function isInspected({ parent }: Expression): boolean {
  return isCallOf(parent, 'type') && !isCallOf(parent.parent?.parent, 'assert');
}

/** Whether it is only asked if it is there, as in `if x then`, `x or y` and `x == nil`. */
export function isTested(expression: Expression): boolean {
  const whole = withParentheses(expression);
  const { parent } = whole;
  if (isCondition(whole) || isInspected(whole)) return true;
  if (parent?.kind !== 'binary') return false;
  if (['and', 'or'].includes(parent.operator)) return parent.left === whole || isTested(parent);
  return ['==', '~='].includes(parent.operator) && (parent.left.kind === 'nil' || parent.right.kind === 'nil');
}

/** Whether some code may run without coming to this part of it, because of a branch or a `return`. */
export function isConditionalWithin(part: Expression, code: Node): boolean {
  for (let inner: Node = part; inner !== code && inner.parent; inner = inner.parent) {
    const outer: Node = inner.parent;
    if (outer.kind === 'function') return true;
    if (outer.kind === 'clause' && (outer.body === inner || outer.start > (outer.parent?.start ?? 0))) return true;
    if (outer.kind === 'binary' && ['and', 'or'].includes(outer.operator) && outer.right === inner) return true;
  }
  return functionAround(part)?.returns.some(({ start, end }) => code.start <= start && end <= part.start) ?? false;
}

/** Whether two expressions are written alike, with the same variables. */
export function areAlike(first: Expression, second: Expression): boolean {
  const [a, b] = [withoutParentheses(first), withoutParentheses(second)];
  if (a.end - a.start > LONGEST_COMPARED) return false;
  if (a.kind === 'name' || b.kind === 'name')
    return a.kind === 'name' && b.kind === 'name' && a.variable === b.variable;
  if (literalText(a) !== undefined) return literalText(a) === literalText(b);
  return a.kind !== 'function' && haveSameParts(a, b);
}

const LONGEST_COMPARED = 400;

function haveSameParts(a: Node, b: Node): boolean {
  const markOf = (node: Node): unknown =>
    'operator' in node ? node.operator : node.kind !== 'field' && 'value' in node ? node.value : undefined;
  if (a.kind !== b.kind || markOf(a) !== markOf(b)) return false;
  const [ours, theirs] = [childrenOf(a), childrenOf(b)];
  const isAlike = (part: Node, other: Node | undefined): boolean =>
    other !== undefined &&
    (part.kind === 'field' ? haveSameParts(part, other) : areAlike(part as Expression, other as Expression));
  return ours.length === theirs.length && ours.every((part, index) => isAlike(part, theirs[index]));
}

/** The node and all within it. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

/** The other places in its function, or else in its script, where the same is written. */
export function repetitionsOf(expression: Expression): Expression[] {
  if (expression.kind === 'name') return expression.variable.reads.filter((read) => read !== expression);
  const scope = functionAround(expression) ?? [...lineageOf(expression)].at(-1) ?? expression;
  return nodesIn(scope).filter(
    (node): node is Expression => node !== expression && node.kind === expression.kind && areAlike(expression, node),
  );
}
