import { isCondition, repetitionsOf } from '../../formats/lua/guards.ts';
import type { Binary, Expression } from '../../formats/lua/tree.ts';
import { onlyValueOf, withoutParentheses } from '../../formats/lua/walk.ts';
import { describeType, excerpt } from '../../mod/lua-types/describe.ts';
import { COMPARISONS } from '../../mod/lua-types/inference.ts';
import { slipOfBranch, slipOfJoined } from '../lua/joined-conditions.ts';
import { isLiteral } from '../lua/meant-value.ts';
import { comparesWithItself, isBackedUp, noneOf, whyNeverEqual } from '../lua/never-equal.ts';
import { type ScriptInView, type Slip, forEachNode } from '../lua/script-rule.ts';
import type { ModRule } from '../rule.ts';

function slipOfComparison(comparison: Binary, view: ScriptInView): Slip | undefined {
  const { operator, left, right } = comparison;
  const slip = (holds: boolean, why: string, hint: string, fix?: Slip['fix']): Slip => ({
    at: comparison,
    message: `This comparison ${holds ? 'always' : 'never'} holds: ${why}.`,
    hint,
    fix,
  });
  if (comparesWithItself(comparison))
    return slip(
      ['==', '<=', '>='].includes(operator),
      'both sides are the same',
      'One side probably names the wrong thing.',
    );
  const isLengthAndZero =
    left.kind === 'unary' && left.operator === '#' && right.kind === 'number' && right.value === 0;
  if (isLengthAndZero && (operator === '>=' || operator === '<'))
    return slip(operator === '>=', 'a length is never below 0', `Write ${operator === '>=' ? '>' : '=='} 0.`);
  const reason = operator === '==' || operator === '~=' ? whyNeverEqual(comparison, view) : undefined;
  return reason && slip(operator === '~=', reason.why, reason.hint, reason.fix);
}

/** In Lua, 0 and "" are true. That a table is always there is left alone: to test for it does no harm. */
function slipOfTruth(condition: Expression, view: ScriptInView): Slip | undefined {
  const value = withoutParentheses(condition);
  const { types, script, show } = view;
  const isJoined = value.kind === 'binary' && [...COMPARISONS, 'and', 'or'].includes(value.operator);
  if (isJoined || isLiteral(value) || !isCondition(value)) return undefined;
  const type = types.typeOf(value);
  const written = excerpt(script.tree.text, value);
  const always = (): string => `${show(value)} is ${describeType(type)}, which always counts as true`;
  if (type.every((it) => it.kind === 'gameFunction' && !it.isOfLibrary)) {
    // A mod may ask whether its version of the game has a function, and then call it.
    const isUncalled = value.kind === 'index' && repetitionsOf(value).length === 0;
    return isUncalled ? { at: value, message: `${always()}.`, hint: `To call it, write ${written}().` } : undefined;
  }
  if (value.kind === 'call' && type.every(({ kind }) => kind === 'list') && repetitionsOf(value).length === 0)
    return { at: value, message: `${always()}, also when it is empty.`, hint: `Write #${written} > 0.` };
  const none = noneOf(value, view);
  const isWorkedOut = ['call', 'unary', 'binary'].includes(onlyValueOf(value).kind);
  const isCount = isWorkedOut && type.every(({ kind }) => kind === 'number');
  if ((none === undefined && !isCount) || isBackedUp(value)) return undefined;
  const hint = `Write ${written} ${none ? `~= ${none}` : '> 0'}.`;
  return { at: value, message: `${always()}, also when it is ${none ?? 0}.`, hint };
}

export const constantCondition: ModRule = {
  id: 'constant-condition',
  summary: 'A comparison in Lua that never holds, a condition that always does, or a test for nil that guards nothing.',
  check: forEachNode({
    clause: (clause, view) => clause.condition && (slipOfBranch(clause, view) ?? slipOfTruth(clause.condition, view)),
    while: ({ condition }, view) => slipOfTruth(condition, view),
    repeat: ({ condition }, view) => slipOfTruth(condition, view),
    unary: ({ operand }, view) => slipOfTruth(operand, view),
    binary(node, view) {
      if (COMPARISONS.includes(node.operator)) return slipOfComparison(node, view);
      if (node.operator !== 'and' && node.operator !== 'or') return undefined;
      return slipOfJoined(node, view) ?? slipOfTruth(node.left, view) ?? slipOfTruth(node.right, view);
    },
  }),
};
