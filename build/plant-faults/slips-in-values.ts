import { areAlike, isCondition, nodesIn, repetitionsOf } from '../../app/formats/lua/guards.ts';
import type { Expression, LuaTree, Node } from '../../app/formats/lua/tree.ts';
import {
  callOf,
  functionAround,
  isAssigned,
  isCallOf,
  isExpression,
  onlyValueOf,
  withParentheses,
  withoutParentheses,
} from '../../app/formats/lua/walk.ts';
import { type Planter, replaced, withoutTest } from './fault.ts';
import { functionsNamed, isCallTo, isField, isNeeded, isOperation, lastName, textOf } from './syntax.ts';

/** Two letters change places, or the only one is doubled. */
export const misspeltField: Planter = (node) => {
  if (!isField(node) || isAssigned(node) || callOf(node)) return [];
  const name = lastName(node);
  const typo = name.length < 4 ? name + name.slice(-1) : name.replace(/(.)(.)(.)$/, '$2$1$3');
  return typo === name ? [] : [replaced(node.key, typo)];
};

/** `unit.x` for `unit.pos.x`. A unit has an `id` as its class has, so that one is left. */
export const fieldOfWrongTable: Planter = (node, { tree }) => {
  if (!isField(node) || isAssigned(node) || lastName(node) === 'id') return [];
  const { owner } = node;
  return isField(owner, 'pos', 'unitClass') ? [replaced(owner, textOf(owner.owner, tree))] : [];
};

/** One side of an `==` or `~=` gets another type. */
export const neverEqual: Planter = (node, { tree }) => {
  if (!isOperation(node, '==', '~=') || node.right.kind === 'nil') return [];
  const { left, right } = node;
  if (right.kind === 'number' || right.kind === 'boolean') return [replaced(right, `"${textOf(right, tree)}"`)];
  if (right.kind === 'string' && /^(true|false|\d+)$/.test(right.value)) return [replaced(right, right.value)];
  if (isField(left, 'unitClassId')) return [replaced(left.key, 'unitClass')];
  return isField(left, 'id', 'playerId', 'x', 'y') ? [replaced(left, textOf(left.owner, tree))] : [];
};

/** What `a ~= nil`, `a == nil`, `not a` or a bare `a` asks about, and what it gives when that is there. */
function nilTestIn(node: Node): { value: Expression; ifThere: boolean } | undefined {
  if (isOperation(node, '==', '~='))
    return node.right.kind === 'nil' ? { value: node.left, ifThere: node.operator === '~=' } : undefined;
  if (node.kind === 'unary') return node.operator === 'not' ? { value: node.operand, ifThere: false } : undefined;
  return node.kind === 'name' || node.kind === 'index' ? { value: node, ifThere: true } : undefined;
}

/** `a ~= nil or a.b`, and its mirror, `a == nil and a.b`. */
export const orForAnd: Planter = (node, { tree }) => {
  if (!isOperation(node, 'and', 'or')) return [];
  const { left, right, operator } = node;
  const test = nilTestIn(withoutParentheses(left));
  if (test?.ifThere !== (operator === 'and')) return [];
  if (!nodesIn(right).some((use) => isExpression(use) && isNeeded(use) && areAlike(use, test.value))) return [];
  const start = tree.text.indexOf(operator, left.end);
  return [replaced({ start, end: start + operator.length }, operator === 'and' ? 'or' : 'and', [node])];
};

/** A unit's state, an order's `strParam`, or a piece that was cut from one. Anything else may be a number already. */
function isText(expression: Expression): boolean {
  const source = onlyValueOf(expression);
  if (source.kind === 'index' && source.key.kind === 'number') return true;
  return isCallTo(source, 'getUnitState') || ['strParam', 'value'].includes(lastName(source));
}

function isCompared(expression: Expression): boolean {
  const { parent } = withParentheses(expression);
  return isOperation(parent, '==', '~=', '<', '<=', '>', '>=') && parent.right.kind !== 'nil';
}

export const textAsNumber: Planter = (node, { tree }) => {
  if (!isCallOf(node, 'tonumber') || !node.args[0] || !isText(node.args[0])) return [];
  const { parent } = node;
  const target = parent?.kind === 'assignment' ? parent.targets[parent.values.indexOf(node)] : undefined;
  const uses = target ? repetitionsOf(target).filter(({ start }) => start > node.end) : [node];
  const compared = uses.filter(isCompared);
  return compared.length > 0 ? [replaced(node, textOf(node.args[0], tree), compared)] : [];
};

/** Many tests for nil are only cautious, so these are of what is often missing: a tile's unit, a state, a table's entry. */
function isOftenNil(expression: Expression, tree: LuaTree): boolean {
  const source = onlyValueOf(expression);
  if (source.kind === 'index') return source.operator === '[';
  if (!isCallTo(source, 'getUnitAt', 'getUnitAtXY')) return isCallTo(source, 'getUnitState');
  // Tiles that were asked for as the targets of type "unit" all have one.
  const isOfTarget = lastName(source.args[0]) === 'targetPos';
  const choosers = [functionAround(source) ?? tree.body, ...(isOfTarget ? functionsNamed(tree, 'getTargetType') : [])];
  return !choosers.flatMap(nodesIn).some((node) => node.kind === 'string' && node.value === 'unit');
}

export const nilTestTakenAway: Planter = (node, { tree }) => {
  const test = nilTestIn(node);
  if (!test || !isExpression(node) || node.kind === 'unary' || !isOftenNil(test.value, tree)) return [];
  if (test.value === node && !isCondition(node)) return [];
  const uses = repetitionsOf(test.value).filter((use) => use.start > node.end && isNeeded(use));
  return uses.length > 0 ? withoutTest(node, test.ifThere, tree, uses) : [];
};
