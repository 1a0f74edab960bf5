import { isInspected } from '../../formats/lua/guards.ts';
import type { Call, Expression, FunctionNode } from '../../formats/lua/tree.ts';
import { argumentsOf, callOf } from '../../formats/lua/walk.ts';
import { tableFunctionOf } from './fields.ts';
import { unmetNeed } from './needs.ts';
import type { Types } from './questions.ts';
import { type Callee, isOutOfStep, rolesOf, takesSelf } from './roles.ts';
import {
  NIL,
  type Type,
  UNKNOWN,
  type Value,
  each,
  isOwnTable,
  isUncertain,
  known,
  truthy,
  union,
  withoutLiteral,
} from './type.ts';

/** Whether a call mixes up `:` and `.`, so that each argument lands in the wrong parameter. */
export function selfSlipOf(types: Types, call: Call, callee: Callee): 'extra' | 'missing' | undefined {
  const index = call.callee.kind === 'index' ? call.callee : undefined;
  const hasColon = index?.operator === ':';
  if (hasColon === takesSelf(callee) || callee.parameters.length === 0) return undefined;
  const owners = index ? truthy(types.typeOf(index.owner)) : [];
  if (hasColon) return isOwnerUnwanted(types, call, callee, owners) ? 'extra' : undefined;
  return isOwnerLeftOut(types, call, callee, owners) ? 'missing' : undefined;
}

/** `function List.grow(list)` may well be meant for `list:grow()`, and a verb's `V.range(_, unit)` for `self:range(unit)`. */
function isOwnerUnwanted(types: Types, { args }: Call, callee: Callee, owners: Type): boolean {
  if (callee.kind === 'gameFunction') return owners.every(({ kind }) => kind !== 'string' && kind !== 'unknown');
  const [first] = callee.parameters;
  const { holders, places } = types.flowOf(callee);
  if (!first || callee.hasDots || !owners.every((owner) => holders.includes(owner))) return false;
  if (rolesOf(types, callee).some(({ isMethod }) => isMethod)) return false;
  const isRead = callee.parameters.some(({ variable }) => variable.reads.length > 0);
  const givesAnother = (place: Expression): boolean => {
    const [given] = place.kind === 'index' && place.operator === '.' ? (callOf(place)?.args ?? []) : [];
    return (
      given !== undefined &&
      truthy(types.typeOf(given)).every((value) => value.kind === 'gameTable' && value.origin === 'data')
    );
  };
  const isOneOver = args.length >= callee.parameters.length;
  return (
    isRead && (isOneOver || unmetNeed(types, owners, types.needsOf(first)) !== undefined || places.some(givesAnother))
  );
}

/** `Parent.method(self, …)` passes it by hand, and a method that uses no parameter does not miss it. */
function isOwnerLeftOut(types: Types, { args }: Call, callee: Callee, owners: Type): boolean {
  const isNeeded =
    callee.kind === 'function'
      ? callee.parameters.some(({ variable }) => variable.reads.length > 0)
      : callee.parameters.length > 1 || callee.module === undefined || callee.parameters[0]?.needs.length !== 0;
  const [given] = args;
  if (!isNeeded || given?.kind === 'dots' || (given?.kind === 'name' && given.variable.name === 'self')) return false;
  if (!given) return true;
  const mayBeOwner = (value: Value): boolean =>
    owners.includes(value) || isOwnTable(value) || (value.kind === 'gameTable' && value.origin === 'module');
  const first = truthy(types.typeOf(given));
  const isOneShort = args.length === callee.parameters.length - 1;
  // A method that never reads `self` may be given anything for it.
  if (args.length >= callee.parameters.length) return false;
  return isUncertain(first) ? isOneShort : !first.some(mayBeOwner) || (isOneShort && given.kind === 'table');
}

/** Whether several calls all give a parameter what the function cannot use. The slip is then more likely the function's. */
export function isOverruled(types: Types, declared: FunctionNode, position: number): boolean {
  const parameter = declared.parameters[position];
  const needs = parameter ? types.needsOf(parameter) : [];
  const calls = needs.length > 0 ? types.flowOf(declared).places.flatMap((place) => callOf(place) ?? []) : [];
  const isUnfit = (call: Call): boolean => {
    const given = truthy(known(types.valueAt(argumentsOf(call), position)));
    return given.length > 0 && unmetNeed(types, given, needs) !== undefined;
  };
  return calls.length > 1 && calls.every(isUnfit);
}

/** What a parameter is given: by the game, if the function is one that it calls, and by the mod's own calls. */
export function parameterType(types: Types, declared: FunctionNode, position: number): Type {
  const { places, holders } = types.flowOf(declared);
  const roles = rolesOf(types, declared);
  // That has a finding of its own.
  if (roles.some((role) => isOutOfStep(declared, role))) return UNKNOWN;
  const parameter = declared.parameters[position];
  const needs = parameter && !isOverruled(types, declared, position) ? types.needsOf(parameter) : [];
  const isSelf = position === 0 && (takesSelf(declared) || roles.some(({ isMethod }) => isMethod));
  const ofGame = each(roles, ({ parameters }) => types.game.named(parameters[position]?.type ?? 'any'));
  const ofCalls = each(places, (place) => {
    const [call, { parent }] = [callOf(place), place];
    if (parent?.kind === 'call' && tableFunctionOf(parent) === 'sort' && parent.args[1] === place)
      return each(truthy(types.valueAt(parent.args, 0)), (list) => types.itemsOf(list));
    if (!call || selfSlipOf(types, call, declared)) return [];
    const given = types.valueAt(argumentsOf(call), position);
    // So has an argument that will not do.
    return unmetNeed(types, given, needs) ? [] : each(given, withoutLiteral);
  });
  const certain = isSelf ? holders : known(ofGame);
  const all = truthy(certain).length > 0 ? union([certain, known(ofCalls)]) : union([ofGame, ofCalls]);
  // Code that asks for a value's type expects more than one.
  const isKnown =
    truthy(all).length > 0 && (truthy(certain).length > 0 || !parameter?.variable.reads.some(isInspected));
  return union([all, isKnown ? NIL : UNKNOWN]);
}
