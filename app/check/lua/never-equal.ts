import { areAlike, nodesIn, repetitionsOf } from '../../formats/lua/guards.ts';
import type { Binary, Expression, Node } from '../../formats/lua/tree.ts';
import {
  isExpression,
  lineageOf,
  literalText,
  onlyValueOf,
  withParentheses,
  withoutParentheses,
} from '../../formats/lua/walk.ts';
import { describeType, excerpt } from '../../mod/lua-types/describe.ts';
import { COMPARISONS } from '../../mod/lua-types/inference.ts';
import { isNumeral, mayBeEqual } from '../../mod/lua-types/needs.ts';
import { type Type, gameMember, isFunction, isPlain, isUncertain, truthy } from '../../mod/lua-types/type.ts';
import { adviceOnWord, isLiteral, rewritingTo, typeNameOf } from './meant-value.ts';
import type { ScriptInView, Slip } from './script-rule.ts';
import { areDifferentTables } from './tile-sources.ts';

type Reason = Pick<Slip, 'hint' | 'fix'> & { why: string };

/** What a field or a function of the game's gives in place of nil, such as -1. */
export function noneOf(expression: Expression, view: ScriptInView): string | undefined {
  const source = onlyValueOf(expression);
  const index = source.kind === 'call' ? source.callee : source;
  const [owner] = index.kind === 'index' ? truthy(view.types.typeOf(index.owner)) : [];
  const member =
    index.kind === 'index' && owner?.kind === 'gameTable' && gameMember(owner, literalText(index.key) ?? '');
  return member ? member.none : undefined;
}

/** Whether a test for nil does no harm, since the script also compares the value with something else. */
export function isBackedUp(expression: Expression): boolean {
  return repetitionsOf(expression).some((other) => {
    const { parent } = withParentheses(other);
    if (parent?.kind !== 'binary' || !COMPARISONS.includes(parent.operator)) return false;
    return parent.left.kind !== 'nil' && parent.right.kind !== 'nil';
  });
}

function neverNil(value: Expression, view: ScriptInView): Reason | undefined {
  const { types, show } = view;
  const type = types.typeOf(value);
  const none = noneOf(value, view);
  const isLength = value.kind === 'unary' && value.operator === '#';
  const isAnswer = value.kind === 'call' && type.every(({ kind }) => kind === 'boolean');
  const isTypeName = typeNameOf(type) === 'luaType';
  if (!(none !== undefined || isLength || isAnswer || isTypeName) || isBackedUp(value)) return undefined;
  const instead = none ?? (isLength ? '0' : isAnswer ? 'false' : '"nil"');
  return { why: `${show(value)} is never nil`, hint: `Compare it with ${instead}.` };
}

function adviceOnSide(side: Expression, other: Expression, view: ScriptInView): Pick<Slip, 'hint' | 'fix'> | undefined {
  const { types, script } = view;
  const [[value], [wanted]] = [truthy(types.typeOf(side)), truthy(types.typeOf(other))];
  const written = excerpt(script.tree.text, side);
  if (!value || isLiteral(side)) return undefined;
  if (isFunction(value)) return { hint: `To call it, write ${written}().` };
  if (value.kind === 'string' && wanted?.kind === 'number') return { hint: `Write tonumber(${written}).` };
  if (value.kind === 'string' && other.kind === 'boolean')
    return { hint: `Compare it with "${String(other.value)}", in quotes, and store it so too.` };
  if (other.kind === 'string' && (value.kind === 'boolean' || (value.kind === 'number' && isNumeral(other.value))))
    return { hint: 'Take the quotes away.' };
  if (value.kind === 'list' && wanted?.kind === 'number') return { hint: `Its length is #${written}.` };
  const wantedName =
    other.kind === 'string' ? 'unitClassId' : other.kind === 'number' ? undefined : typeNameOf(types.typeOf(other));
  return (isPlain(value) ? adviceOnWord(other, value, view) : undefined) ?? rewritingTo(side, wantedName, view);
}

/** A careful script tries several forms of a value, as in `n == 5 or n == "5"` and `f ~= nil and f ~= ""`. */
function isOneOfSeveralTries(value: Expression, tried: Expression, { types }: ScriptInView): boolean {
  const statementOf = (node: Expression): Node | undefined =>
    [...lineageOf(node)].find((outer) => !isExpression(outer));
  const isForNothing = tried.kind === 'string' ? tried.value === '' : tried.kind === 'boolean' && !tried.value;
  return repetitionsOf(value).some((again) => {
    const { parent } = again;
    if (
      parent?.kind !== 'binary' ||
      !['==', '~='].includes(parent.operator) ||
      statementOf(again) !== statementOf(value)
    )
      return false;
    if (parent.right.kind === 'nil') return isForNothing;
    return types.typeOf(value).some((ours) => types.typeOf(parent.right).some((theirs) => mayBeEqual(ours, theirs)));
  });
}

function positionsCompared(left: Expression, right: Expression, { script }: ScriptInView): Reason {
  const [a, b] = [excerpt(script.tree.text, left), excerpt(script.tree.text, right)];
  const isEqual = left.parent?.kind !== 'binary' || left.parent.operator === '==';
  const written = ['x', 'y']
    .map((axis) => `${a}.${axis} ${isEqual ? '==' : '~='} ${b}.${axis}`)
    .join(isEqual ? ' and ' : ' or ');
  return {
    why: 'two positions are two tables, even if they are the same tile',
    hint: `Compare their x and their y: (${written}).`,
  };
}

function ofOtherTypes(left: Expression, right: Expression, view: ScriptInView): Reason | undefined {
  const { types, show, script } = view;
  const present = (side: Expression): Type => types.typeOf(side).filter(({ kind }) => kind !== 'nil');
  const [ours, theirs] = [present(left), present(right)];
  if (truthy([...ours, ...theirs]).length === 0 || isUncertain([...ours, ...theirs])) return undefined;
  if ([left, right].some((side) => !isLiteral(side) && truthy(present(side)).length === 0)) return undefined;
  const arePositions = [...ours, ...theirs].every((value) => value.kind === 'gameTable' && value.name === 'position');
  if (arePositions && areDifferentTables(types, left, right)) return positionsCompared(left, right, view);
  if (ours.some((value) => theirs.some((other) => mayBeEqual(value, other)))) return undefined;
  const [first, second] = isLiteral(left) ? [right, left] : [left, right];
  const advice = adviceOnSide(first, second, view) ?? adviceOnSide(second, first, view);
  if (isLiteral(second) && !advice?.fix && isOneOfSeveralTries(first, second, view)) return undefined;
  const other = isLiteral(second)
    ? `never ${excerpt(script.tree.text, second)}`
    : `${show(second)} is ${describeType(present(second))}`;
  return {
    why: `${show(first)} is ${describeType(present(first))}, and ${other}`,
    ...(advice ?? { hint: 'Check where each side comes from.' }),
  };
}

/** Why the two sides of `==` or `~=` can never be equal. */
export function whyNeverEqual(comparison: Binary, view: ScriptInView): Reason | undefined {
  const [left, right] = [withoutParentheses(comparison.left), withoutParentheses(comparison.right)];
  if (comparison.left.kind === 'unary' && comparison.left.operator === 'not') {
    const isAboutTruth = view.types.typeOf(right).some(({ kind }) => kind === 'boolean');
    if (!isAboutTruth)
      return {
        why: `"not" applies to ${view.show(comparison.left.operand)} alone`,
        hint: `Leave out the "not", and write ${comparison.operator === '==' ? '~=' : '=='}.`,
      };
  }
  const braces = [left, right].find((side) => side.kind === 'table');
  if (braces && !view.types.program.scripts.some(({ tree }) => tree.text.includes('__eq')))
    return {
      why: 'braces make a new table, which is equal to no other',
      hint:
        braces.fields.length === 0
          ? 'An empty list has a length of 0: compare #list with 0.'
          : 'Compare each of its fields.',
    };
  if (right.kind === 'nil' || left.kind === 'nil') return neverNil(right.kind === 'nil' ? left : right, view);
  return ofOtherTypes(left, right, view);
}

/** Whether both sides are the same. `x ~= x` is how Lua asks whether a number is none. */
export function comparesWithItself({ operator, left, right }: Binary): boolean {
  const isTestOfNumber = operator === '~=' && left.kind === 'name';
  return (
    !isTestOfNumber && !isLiteral(left) && areAlike(left, right) && nodesIn(left).every(({ kind }) => kind !== 'call')
  );
}
