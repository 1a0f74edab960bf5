import type { Expression, FunctionNode, Index, Node } from '../../formats/lua/tree.ts';
import {
  functionAround,
  isAssigned,
  literalText,
  valueAssignedTo,
  withParentheses,
  withoutParentheses,
} from '../../formats/lua/walk.ts';
import { describeNeed, describeType, excerpt } from '../../mod/lua-types/describe.ts';
import { needOf, unmetNeed } from '../../mod/lua-types/needs.ts';
import { rolesOf } from '../../mod/lua-types/roles.ts';
import {
  type Need,
  type Type,
  gameMember,
  isFunction,
  isPlain,
  isUncertain,
  truthy,
} from '../../mod/lua-types/type.ts';
import { quote } from '../../pure/wording.ts';
import { adviceOnValue, isLiteral, isSwitchedOff, typeNameOf, whatItIs } from '../lua/meant-value.ts';
import { type ScriptInView, type Slip, firstSlip, forEachNode } from '../lua/script-rule.ts';
import type { ModRule } from '../rule.ts';

const DEEDS: Record<Need, string | undefined> = {
  table: 'cannot be looked into',
  function: 'cannot be called',
  number: 'cannot be counted with',
  text: 'cannot be joined to a text',
  length: 'has no length',
  comparable: 'cannot be compared with a number',
};

function adviceOnUse(value: Expression, type: Type, need: Need, view: ScriptInView): Pick<Slip, 'hint' | 'fix'> {
  const { start, end, parent } = withParentheses(value);
  const { text } = view.script.tree;
  const written = excerpt(text, value);
  const wrapped = (name: string): Pick<Slip, 'hint' | 'fix'> => ({
    hint: `Write ${name}(${written}).`,
    fix: {
      title: `Put it in ${name}()`,
      certain: false,
      edits: [{ start, end, text: `${name}(${text.slice(start, end)})` }],
    },
  });
  const [first] = truthy(type);
  const operator = parent?.kind === 'binary' ? parent.operator : undefined;
  if (!first) return { hint: value.kind === 'call' ? 'That function returns nothing.' : 'Give it a value first.' };
  if (parent?.kind === 'for' && need === 'function') return wrapped('ipairs');
  if (first.kind === 'string' && operator === '+') return { hint: 'Lua joins texts with .. and not with +.' };
  if (first.kind === 'string' && need === 'comparable')
    return isLiteral(value) ? { hint: 'Take the quotes away.' } : wrapped('tonumber');
  if (first.kind === 'boolean' && operator === '..') return wrapped('tostring');
  if (first.kind === 'boolean' && need === 'comparable' && value.kind === 'binary')
    return { hint: 'Lua has no a < b < c. Write a < b and b < c.' };
  if (value.kind === 'unary' && value.operator === 'not')
    return { hint: '"not" applies only to what stands next. Put brackets around the comparison.' };
  if (typeNameOf(type) === 'position') return { hint: `Use ${written}.x and ${written}.y.` };
  if (isFunction(first)) return { hint: `To call it, write ${written}().` };
  if (first.kind === 'list' && need !== 'function')
    return { hint: `Its length is #${written}, and its first item ${written}[1].` };
  if (need === 'function') return { hint: 'Take the brackets after it away.' };
  const loop = value.kind === 'name' ? value.variable.declaration?.parent : undefined;
  if (loop?.kind === 'for' && !loop.isNumeric && loop.names.length === 1)
    return { hint: `The loop gives the number of each item first. Write "for _, ${written} in".` };
  return adviceOnValue(value, need, undefined, view);
}

/** What Lua stops at: a value that the code around it cannot work with. */
function slipOfUse(value: Expression, view: ScriptInView): Slip | undefined {
  const { types, show } = view;
  const type = types.typeOf(value);
  const need = isUncertain(type) ? undefined : needOf(types, value);
  if (need === undefined) return undefined;
  const isField = need.startsWith('.');
  // A table that lacks the field is another rule's.
  const hasFields = (): boolean => type.some((it) => it.kind === 'string' || !(isPlain(it) || isFunction(it)));
  if ((isField && hasFields()) || unmetNeed(types, type, [need]) === undefined) return undefined;
  if (isSwitchedOff(value, view)) return undefined;
  const { parent } = withParentheses(value);
  if (parent?.kind === 'binary' && isUncertain(types.typeOf(parent))) return undefined;
  const isOrdered = need === 'text' && parent?.kind === 'binary' && parent.operator !== '..';
  const deed = isField
    ? `has no field ${quote(need.slice(1))}`
    : parent?.kind === 'for' && need === 'function'
      ? 'a loop cannot go through by itself'
      : isOrdered
        ? 'is neither more nor less than anything'
        : DEEDS[need];
  const subject = isLiteral(value) ? excerpt(view.script.tree.text, value) : show(value);
  return {
    at: value,
    message: `${subject} is ${describeType(type)}, which ${deed ?? ''}. The script stops here.`,
    ...adviceOnUse(value, type, need, view),
  };
}

function slipOfIndex(node: Index, view: ScriptInView): Slip | undefined {
  const { types, show } = view;
  const { owner, key } = node;
  const value = valueAssignedTo(node);
  if (!value && (key.kind !== 'number' || isAssigned(node))) return undefined;
  const owners = truthy(types.typeOf(owner));
  const [first, second] = owners;
  if (!value && key.kind === 'number' && first && !second) {
    if (first.kind === 'list' && key.value === 0)
      return {
        at: key,
        message: `${show(owner)} is ${describeType(owners)}, which has no item 0.`,
        hint: 'Lists in Lua count from 1.',
      };
    if (first.kind === 'gameTable' && first.isWhole)
      return {
        at: key,
        message: `${show(owner)} is ${describeType(owners)} and no list, so this is nil.`,
        hint: 'Read its fields by their names.',
      };
  }
  const need = first?.kind === 'gameTable' && !second ? gameMember(first, literalText(key) ?? '')?.typeName : undefined;
  // State is stored as it comes, and becomes text later.
  if (!value || need === undefined || need === 'storedText') return undefined;
  if (unmetNeed(types, types.typeOf(value), [`${need.replace('?', '')}?`]) === undefined) return undefined;
  const message = `${show(node)} must be ${describeNeed(types, need)}, and ${whatItIs(value, view)}.`;
  return { at: value, message, ...adviceOnValue(value, need, undefined, view) };
}

/** What the game expects back from a function, if it agrees with itself on that. */
function resultExpectedOf(
  declared: FunctionNode | undefined,
  { types }: ScriptInView,
): { name: string; need: Need } | undefined {
  const [role, ...others] = declared ? rolesOf(types, declared) : [];
  const need = role?.results?.[0];
  const isAgreed = others.every(({ results }) => results?.[0] === need);
  return role && need !== undefined && need !== 'nil' && isAgreed ? { name: role.name, need } : undefined;
}

function slipOfResult(value: Expression, view: ScriptInView): Slip | undefined {
  const { types } = view;
  const { name, need } = resultExpectedOf(functionAround(value), view) ?? {};
  // Any value will do for true.
  if (need === undefined || need === 'boolean') return undefined;
  if (unmetNeed(types, types.typeOf(value), [`${need.replace('?', '')}?`]) === undefined) return undefined;
  const message = `The game needs ${describeNeed(types, need)} from ${quote(name ?? '')}, and ${whatItIs(value, view)}.`;
  const otherwise = need === 'score' ? 'Return { score = …, introspection = {} }.' : undefined;
  return { at: value, message, ...adviceOnValue(value, need, otherwise, view) };
}

function slipOfNoResult(declared: FunctionNode, view: ScriptInView): Slip | undefined {
  const { returns, body, parent } = declared;
  if (body.statements.length === 0 || returns.some(({ values }) => values.length > 0)) return undefined;
  const { need } = resultExpectedOf(declared, view) ?? {};
  if (need === undefined || need.endsWith('?')) return undefined;
  const target: Node | undefined = parent?.kind === 'assignment' ? parent.targets[0] : undefined;
  return {
    at: target ?? declared,
    message: `The game needs ${describeNeed(view.types, need)} from this function, and it never returns anything.`,
    hint:
      need === 'boolean'
        ? 'Nothing counts as false. End it with "return true" or a condition.'
        : 'End it with a "return".',
  };
}

const slipOfUses = (values: readonly Expression[], view: ScriptInView): Slip | undefined =>
  firstSlip(values, (value) => slipOfUse(withoutParentheses(value), view));

export const wrongValue: ModRule = {
  id: 'wrong-value',
  summary: 'A Lua value that cannot be used as it is, such as text as a number, or that the game is not expecting.',
  check: forEachNode({
    index: (node, view) => slipOfUses([node.owner], view) ?? slipOfIndex(node, view),
    call: ({ callee }, view) => slipOfUses([callee], view),
    binary: ({ left, right }, view) => slipOfUses([left, right], view),
    unary: ({ operand }, view) => slipOfUses([operand], view),
    for: ({ values }, view) => slipOfUses(values, view),
    return: ({ values: [value] }, view) => value && slipOfResult(value, view),
    function: slipOfNoResult,
  }),
};
