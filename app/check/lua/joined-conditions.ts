import { areAlike, isCondition, isConditionalWithin, isTested, nodesIn } from '../../formats/lua/guards.ts';
import type { Binary, Clause, Expression, Node } from '../../formats/lua/tree.ts';
import { isAssigned, isExpression, withParentheses, withoutParentheses } from '../../formats/lua/walk.ts';
import { excerpt } from '../../mod/lua-types/describe.ts';
import { COMPARISONS } from '../../mod/lua-types/inference.ts';
import { needOf } from '../../mod/lua-types/needs.ts';
import type { ScriptInView, Slip } from './script-rule.ts';

// Conditions joined with `and` and `or` that cannot mean what they say.

/** The parts of `a or b or c`, in order. */
function partsOf(whole: Binary): Expression[] {
  const parts: Expression[] = [];
  const waiting: Expression[] = [whole];
  for (let next; (next = waiting.pop());) {
    const part = withoutParentheses(next);
    if (part.kind === 'binary' && part.operator === whole.operator) waiting.push(part.right, part.left);
    else parts.push(part);
  }
  return parts;
}

/** What a condition tests for nil, and whether it holds when that is there. */
function nilTestOf(condition: Expression): { value: Expression; holdsIfThere: boolean } | undefined {
  const test = withoutParentheses(condition);
  if (test.kind === 'name' || test.kind === 'index') return { value: test, holdsIfThere: true };
  const inner = test.kind === 'unary' && test.operator === 'not' ? nilTestOf(test.operand) : undefined;
  if (inner) return { ...inner, holdsIfThere: !inner.holdsIfThere };
  const isNilTest = test.kind === 'binary' && ['==', '~='].includes(test.operator) && test.right.kind === 'nil';
  return isNilTest ? { value: test.left, holdsIfThere: test.operator === '~=' } : undefined;
}

/** Where some code is sure to fail if the value is nil. */
function useOf(value: Expression, code: Node, { types }: ScriptInView): Expression | undefined {
  const alike = nodesIn(code).filter(
    (node): node is Expression => isExpression(node) && node.kind === value.kind && areAlike(node, value),
  );
  if (alike.some(isAssigned)) return undefined;
  return alike.find((use) => needOf(types, use) !== undefined && !isConditionalWithin(use, code));
}

function uselessGuard(whole: Binary, parts: readonly Expression[], view: ScriptInView): Slip | undefined {
  const { show } = view;
  const isOr = whole.operator === 'or';
  for (const [index, part] of parts.entries()) {
    const test = nilTestOf(part);
    if (!test) continue;
    const goesOnIfNil = test.holdsIfThere === isOr;
    const others = goesOnIfNil ? parts.slice(index + 1) : parts.slice(0, index);
    if (!others.some((other) => useOf(test.value, other, view))) continue;
    if (goesOnIfNil)
      return {
        at: part,
        message: `This test guards nothing: what follows "${whole.operator}" runs only if ${show(test.value)} is nil, and then fails on it.`,
        hint: isOr ? `Write "and" for "or", or test for == nil.` : `Write "or" for "and", or test for ~= nil.`,
      };
    if (
      !parts
        .slice(0, index)
        .some((other) => nodesIn(other).some((node) => isExpression(node) && isSameTest(node, test.value)))
    )
      return {
        at: part,
        message: `This test guards nothing: ${show(test.value)} is used before it, and fails there if it is nil.`,
        hint: 'Put the test first.',
      };
  }
  return undefined;
}

function isSameTest(node: Expression, value: Expression): boolean {
  return node.kind === value.kind && areAlike(node, value) && isTested(node);
}

function isComparison(expression: Expression): expression is Binary {
  return expression.kind === 'binary' && COMPARISONS.includes(expression.operator);
}

/** `a == "x" or "y"`, and `a == ("x" or "y")`. */
function bareLiteral(whole: Binary, parts: readonly Expression[], { script }: ScriptInView): Slip | undefined {
  const [first] = parts;
  const bare = parts.find(({ kind }) => kind === 'string' || kind === 'number');
  const { parent } = withParentheses(whole);
  const isCompared = bare === first && parent?.kind === 'binary' && isComparison(parent);
  const followsComparison =
    whole.operator === 'or' && parts.every((part) => isComparison(part) || part.kind === bare?.kind);
  if (!bare || !(isCompared || (bare !== first && (followsComparison || isCondition(whole))))) return undefined;
  const written = excerpt(script.tree.text, bare);
  return {
    at: bare,
    message: isCompared
      ? `What is in these brackets is always one value, so only that is compared.`
      : `${written} is compared with nothing, and counts as true by itself.`,
    hint: `Write each comparison out: a == 1 ${whole.operator} a == 2.`,
  };
}

const HOLDS: Record<string, (a: number | string, b: number | string) => boolean> = {
  '==': (a, b) => a === b,
  '~=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function constantOf(expression: Expression): number | string | undefined {
  if (expression.kind === 'number' || expression.kind === 'string') return expression.value;
  return expression.kind === 'unary' && expression.operator === '-' && expression.operand.kind === 'number'
    ? -expression.operand.value
    : undefined;
}

const MOST_PARTS_COMPARED = 50;

/** `a ~= 1 or a ~= 2`, and `a < 0 and a > 9`. Each pair is tried with values on and beside its two constants. */
function contradiction(whole: Binary, parts: readonly Expression[], { show }: ScriptInView): Slip | undefined {
  const isOr = whole.operator === 'or';
  const tests = parts
    .slice(0, MOST_PARTS_COMPARED)
    .filter(isComparison)
    .flatMap((part) => {
      const [constant, holds] = [constantOf(part.right), HOLDS[part.operator]];
      return constant === undefined || !holds
        ? []
        : [{ part, constant, holdsFor: (value: number | string) => holds(value, constant) }];
    });
  for (const [index, second] of tests.entries()) {
    const first = tests.slice(0, index).find((other) => {
      if (typeof other.constant !== typeof second.constant || !areAlike(other.part.left, second.part.left))
        return false;
      const tried = [other, second].flatMap(({ constant: it }): (number | string)[] =>
        typeof it === 'number' ? [it - 1e-6, it, it + 1e-6] : [it, `${it}?`, ''],
      );
      return tried.every((value) =>
        isOr ? other.holdsFor(value) || second.holdsFor(value) : !(other.holdsFor(value) && second.holdsFor(value)),
      );
    });
    if (first)
      return {
        at: second.part,
        message: `${show(first.part)} ${whole.operator} ${show(second.part)} ${isOr ? 'always holds, since one of the two does' : 'never hold together'}.`,
        hint: `Write "${isOr ? 'and' : 'or'}" for "${whole.operator}".`,
      };
  }
  return undefined;
}

export function slipOfJoined(whole: Binary, view: ScriptInView): Slip | undefined {
  const { parent } = withParentheses(whole);
  if (parent?.kind === 'binary' && parent.operator === whole.operator) return undefined;
  const parts = partsOf(whole);
  return (
    bareLiteral(whole, parts, view) ??
    contradiction(whole, parts, view) ??
    uselessGuard(whole, parts.slice(0, MOST_PARTS_COMPARED), view)
  );
}

/** `if x == nil then x.y end`. */
export function slipOfBranch({ condition, body }: Clause, view: ScriptInView): Slip | undefined {
  const test = condition && nilTestOf(condition);
  if (!condition || !test || test.holdsIfThere || test.value.kind !== 'name') return undefined;
  // Another function may give a value to a variable that it can see.
  const use =
    test.value.variable.writes.length === 0 && test.value.variable.declaration && useOf(test.value, body, view);
  if (!use) return undefined;
  return {
    at: condition,
    message: `This holds only if ${view.show(test.value)} is nil, and what follows then fails on it.`,
    hint: 'Turn the test round, or leave with "return" here.',
  };
}
