import type { Call, Expression } from '../../formats/lua/tree.ts';
import { argumentsOf, textOf } from '../../formats/lua/walk.ts';
import { describeNeed } from '../../mod/lua-types/describe.ts';
import { needsOfArgument, unmetNeed } from '../../mod/lua-types/needs.ts';
import { isOverruled, selfSlipOf } from '../../mod/lua-types/parameters.ts';
import { type Callee, parameterNames, takesSelf } from '../../mod/lua-types/roles.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { type GameFunction, type GameParameter, type Need, isFunction, truthy } from '../../mod/lua-types/type.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { adviceOnValue, isSwitchedOff, typeNameOf, whatItIs } from '../lua/meant-value.ts';
import { type ScriptInView, type Slip, forEachNode } from '../lua/script-rule.ts';
import type { ModRule } from '../rule.ts';

/** The game's parameters for which no id makes sense. */
const isAmount = ({ name, type }: GameParameter): boolean =>
  type === 'number' && ['delta', 'value', 'health'].includes(name);

interface Misfit {
  position: number;
  need: Need;
}

function misfitsOf(types: Types, given: readonly Expression[], callee: Callee): Misfit[] {
  const misfits = callee.parameters.flatMap((_, position) => {
    const needs = needsOfArgument(types, callee, position);
    const need = needs.length > 0 ? unmetNeed(types, types.valueAt(given, position), needs) : undefined;
    const isToBlame = need !== undefined && !(callee.kind === 'function' && isOverruled(types, callee, position));
    return isToBlame ? [{ position, need }] : [];
  });
  return misfits.length > 0 || callee.kind === 'function' ? misfits : misplacedIds(types, given, callee);
}

/** Any number may be an id. But one is in the wrong place if the id that is wanted there is given as an amount. */
function misplacedIds(types: Types, given: readonly Expression[], { parameters }: GameFunction): Misfit[] {
  if (!parameters.some(isAmount)) return [];
  const names = given.map((argument) => typeNameOf(types.typeOf(argument)));
  return parameters.flatMap(({ type }, position) => {
    const isElsewhere =
      type !== undefined && parameters.some((other, index) => isAmount(other) && names[index] === type);
    return isElsewhere && names[position] === undefined ? [{ position, need: type }] : [];
  });
}

/** The place of the argument with which this one could be swapped, so that all fit. */
function swapFor(types: Types, given: readonly Expression[], callee: Callee, { position }: Misfit): number | undefined {
  const misplaced = given[position];
  const other = given.findIndex(
    (argument, index) =>
      misplaced &&
      needsOfArgument(types, callee, index).length > 0 &&
      misfitsOf(types, given.with(position, argument).with(index, misplaced), callee).length === 0,
  );
  return other < 0 ? undefined : other;
}

function slipOf(call: Call, callee: Callee, misfits: readonly Misfit[], view: ScriptInView): Slip | undefined {
  const { types, show, script } = view;
  const [misfit] = misfits;
  if (!misfit) return undefined;
  const [given, names] = [argumentsOf(call), parameterNames(callee)];
  const isNamed = names.every((name) => name !== '');
  const takes = isNamed ? `It takes (${names.slice(Number(takesSelf(callee))).join(', ')}).` : undefined;
  const argument = given[misfit.position];
  if (argument && (misfit.need === 'value' || isSwitchedOff(argument, view))) return undefined;
  const lacking = misfits
    .filter(({ position }) => position >= given.length)
    .map(({ position }) => names[position] ?? '');
  const wanted = describeNeed(types, misfit.need);
  if (!argument || (lacking.length > 0 && isNamed))
    return {
      at: call.callee.kind === 'index' ? call.callee.key : call.callee,
      message: `${show(call.callee)} is given too few arguments: it needs ${isNamed ? listOf(names.slice(Number(takesSelf(callee)), (misfits.at(-1)?.position ?? 0) + 1), { show: quote }) : wanted}.`,
      hint: takes ?? 'Add what is missing.',
    };

  const parameter = isNamed ? ` as ${quote(names[misfit.position] ?? '')}` : '';
  const message = `${show(call.callee)} needs ${wanted}${parameter}, and ${whatItIs(argument, view)}.`;
  // A fix of one argument would leave those that are too many.
  if (given.length > names.length && isNamed) return { at: argument, message, hint: takes ?? '' };
  const other = given[swapFor(types, given, callee, misfit) ?? -1];
  if (!other) return { at: argument, message, ...adviceOnValue(argument, misfit.need, takes, view) };
  const edits = [
    { start: argument.start, end: argument.end, text: textOf(other, script.tree) },
    { start: other.start, end: other.end, text: textOf(argument, script.tree) },
  ].sort((a, b) => a.start - b.start);
  const hint = `Swap it with ${show(other)}. ${takes ?? ''}`.trim();
  return { at: argument, message, hint, fix: { title: 'Swap the two arguments', certain: false, edits } };
}

function slipOfCall(call: Call, view: ScriptInView): Slip | undefined {
  const { types } = view;
  const callees = truthy(types.typeOf(call.callee));
  if (!callees.every(isFunction)) return undefined;
  // Where the mod replaces a function of the game's, either may be the one that runs.
  const misfits = callees.map((callee) => misfitsOf(types, argumentsOf(call), callee));
  const [callee] = callees;
  if (!callee || misfits.some(({ length }) => length === 0) || selfSlipOf(types, call, callee)) return undefined;
  return slipOf(call, callee, misfits[0] ?? [], view);
}

export const wrongArgument: ModRule = {
  id: 'wrong-argument',
  summary: 'A Lua function that is given too few arguments, or one of the wrong type or in the wrong place.',
  check: forEachNode({ call: slipOfCall }),
};
