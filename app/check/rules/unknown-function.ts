import type { Call, FunctionNode } from '../../formats/lua/tree.ts';
import { functionAround, literalText } from '../../formats/lua/walk.ts';
import type { Fix } from '../../mod/finding.ts';
import { describeType, excerpt } from '../../mod/lua-types/describe.ts';
import { selfSlipOf } from '../../mod/lua-types/parameters.ts';
import { isOutOfStep, parameterNames, rolesOf } from '../../mod/lua-types/roles.ts';
import { isFunction, truthy } from '../../mod/lua-types/type.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import { bestGuess, differsOnlyByCase } from '../../support/suggest.ts';
import { didYouMean, replaceWith } from '../fixes.ts';
import { type LackingField, lackingField } from '../lua/lacking-field.ts';
import { adviceOnField, isShortFor } from '../lua/meant-field.ts';
import { type ScriptInView, type Slip, forEachNode } from '../lua/script-rule.ts';
import type { ModRule } from '../rule.ts';

/** What other languages and older Lua have. */
const INSTEAD: Record<string, string | undefined> = {
  'math.pow': 'Write x ^ y.',
  'math.mod': 'Write x % y.',
  'math.round': 'Write math.floor(x + 0.5).',
  'math.atan2': 'math.atan takes y and x.',
  'table.getn': 'The length of a list is #list.',
  'table.length': 'The length of a list is #list.',
  'table.push': 'Use table.insert.',
  'table.append': 'Use table.insert.',
};

function slipOfName({ node, name, owners, names, typo }: LackingField, view: ScriptInView): Slip {
  const { types, script, base, show } = view;
  const [owner] = owners;
  const library = owner?.kind === 'gameTable' && owner.origin === 'library' ? owner.name : undefined;
  const isModule = owners.every((table) => table.kind === 'gameTable' && table.origin === 'module');
  const instead = INSTEAD[`${library ?? ''}.${name}`];
  const suggestion =
    instead === undefined
      ? (typo ?? names.find((other) => isShortFor(name, other)) ?? bestGuess(name, names))
      : undefined;
  const otherwise = isModule
    ? "Check the name against the game's scripts in modpacker_bin/original_assets/lua."
    : adviceOnField(types, owners, excerpt(script.tree.text, node.owner), name, names);
  return {
    at: node.key,
    // The shipped index is of version 2.0 of the game, and a later one may have more.
    severity: !isModule ? undefined : typo !== undefined || base.origin === 'installed' ? 'error' : 'warning',
    message:
      isModule || library !== undefined
        ? `${capitalise(describeType(owners))} has no function ${quote(name)}.`
        : `${show(node.owner)} is ${describeType(owners)}, which has no function ${quote(name)}.`,
    hint: instead ?? didYouMean(suggestion, otherwise),
    fix:
      suggestion === undefined
        ? undefined
        : replaceWith(script.file, node.key, suggestion, differsOnlyByCase(name, suggestion)),
  };
}

function changeOperator({ script }: ScriptInView, keyStart: number, from: string, to: string, title: string): Fix {
  const start = script.tree.text.lastIndexOf(from, keyStart - 1);
  return { title, certain: false, edits: [{ start, end: start + 1, text: to }] };
}

function selfLeftOut({ callee, inside, args }: Call, hasSelfAtHand: boolean, { show }: ScriptInView): Slip {
  const edits =
    inside && hasSelfAtHand
      ? [{ start: inside.start, end: inside.start, text: args.length > 0 ? 'self, ' : 'self' }]
      : undefined;
  return {
    at: callee,
    message: `${show(callee)} takes its table first, as "self", so each argument here lands one place too early.`,
    hint: `Put ${hasSelfAtHand ? '"self"' : 'that table'} before the other arguments.`,
    fix: edits && { title: 'Pass "self" first', certain: false, edits },
  };
}

function slipOfCall(call: Call, view: ScriptInView): Slip | undefined {
  const { types, show } = view;
  const { callee } = call;
  const callees = truthy(types.typeOf(callee));
  const [slip, ...others] = callees.map((it) => (isFunction(it) ? selfSlipOf(types, call, it) : undefined));
  const called = callees.find(isFunction);
  if (!slip || !called || others.some((other) => other !== slip)) return undefined;
  const isInMethod = functionAround(call)?.parameters[0]?.variable.name === 'self';
  const owners = callee.kind === 'index' ? truthy(types.typeOf(callee.owner)) : [];
  // A patch keeps the game's function in a table of its own, which will not do for `self`.
  const isKeptAside =
    callees.some(({ kind }) => kind === 'gameFunction') && owners.every(({ kind }) => kind === 'table');
  if (callee.kind !== 'index' || callee.operator === '[' || (slip === 'missing' && isInMethod && isKeptAside))
    return selfLeftOut(call, isInMethod, view);
  const name = quote(literalText(callee.key) ?? '');
  const [first] = parameterNames(called);
  if (slip === 'missing')
    return {
      at: callee.key,
      message: `${name} is called with ".", so it does not get ${show(callee.owner)} as its "self".`,
      hint: 'Call it with a colon.',
      fix: changeOperator(view, callee.key.start, '.', ':', 'Call it with a colon'),
    };
  return {
    at: callee.key,
    severity: 'warning',
    message: `${name} is called with ":", which passes the module itself as ${first ? quote(first) : 'its first argument'}.`,
    hint: 'Call it with a dot.',
    fix: changeOperator(view, callee.key.start, ':', '.', 'Call it with a dot'),
  };
}

function slipOfDeclaration(declared: FunctionNode, view: ScriptInView): Slip | undefined {
  const { parent, parameters, hasColon } = declared;
  if (!parameters.slice(Number(hasColon)).some(({ variable }) => variable.reads.length > 0)) return undefined;
  const roles = rolesOf(view.types, declared);
  if (roles.length === 0 || !roles.every((role) => isOutOfStep(declared, role))) return undefined;
  const [target] = parent?.kind === 'assignment' && parent.start === declared.start ? parent.targets : [];
  const key = target?.kind === 'index' ? target.key : undefined;
  const first = quote(parameters[Number(hasColon)]?.variable.name ?? '');
  if (hasColon)
    return {
      at: key ?? declared,
      message: `The game calls this function without a "self", so what is meant for ${first} lands in "self".`,
      hint: 'Declare it with a dot.',
      fix: key && changeOperator(view, key.start, ':', '.', 'Declare it with a dot'),
    };
  return {
    at: key ?? parameters[0] ?? declared,
    message: `The game calls this function with a colon, so ${first} is its table, and each later parameter is one off.`,
    hint: key ? 'Declare it with a colon.' : 'Put "self" before its other parameters.',
    fix: key && changeOperator(view, key.start, '.', ':', 'Declare it with a colon'),
  };
}

export const unknownFunction: ModRule = {
  id: 'unknown-function',
  summary: 'A call of a function that a module or another value does not have, or a dot and a colon mixed up.',
  check: forEachNode({
    function: slipOfDeclaration,
    call(call, view) {
      const lacking = call.callee.kind === 'index' ? lackingField(call.callee, view) : undefined;
      return lacking?.kind === 'function' ? slipOfName(lacking, view) : slipOfCall(call, view);
    },
  }),
};
