import type { FunctionNode } from '../../formats/lua/tree.ts';
import { callOf } from '../../formats/lua/walk.ts';
import type { Types } from './questions.ts';
import type { GameFunction } from './type.ts';

export type Callee = FunctionNode | GameFunction;

/** With `self`, if it takes that. Those of Lua's own functions are empty. */
export function parameterNames(callee: Callee): string[] {
  return callee.kind === 'function'
    ? callee.parameters.map(({ variable }) => variable.name)
    : callee.parameters.map(({ name }) => name);
}

/** Whether the function expects its table first. Only `self` can say so of one that is declared with a dot. */
export function takesSelf(callee: Callee): boolean {
  return (callee.kind === 'function' ? callee.parameters[0]?.variable : callee.parameters[0])?.name === 'self';
}

/** The functions of the game's that this one takes the place of, or is handed over as. */
export function rolesOf(types: Types, declared: FunctionNode): GameFunction[] {
  const { roles, places } = types.flowOf(declared);
  return roles
    .filter((role) => role.kind === 'gameFunction')
    .filter((role) => {
      // A table of callbacks may also hold their helpers, which the mod calls itself.
      if (role.module === undefined) return !places.some((place) => place.kind === 'index' && callOf(place));
      return !hasParameterPutIn(declared, role);
    });
}

/** A mod that replaces a function together with all its callers may give it more parameters, and not only at the end. */
function hasParameterPutIn(declared: FunctionNode, role: GameFunction): boolean {
  if (declared.parameters.length - Number(declared.hasColon) <= role.parameters.length - Number(role.isMethod))
    return false;
  const originals = parameterNames(role);
  return parameterNames(declared).some((name, position) => originals.includes(name) && originals[position] !== name);
}

/** Whether the game hands it its table first, and it does not expect that, or the other way round. */
export function isOutOfStep(declared: FunctionNode, role: GameFunction): boolean {
  const [first] = declared.parameters;
  if (!role.isMethod) return declared.hasColon && declared.parameters.length > 1;
  if (!first || takesSelf(declared) || declared.parameters.length >= role.parameters.length) return false;
  const isUsedAsOwner = first.variable.reads.every(({ parent }) => parent?.kind === 'index' && parent.operator === ':');
  return !(isUsedAsOwner && first.variable.name !== role.parameters[1]?.name);
}
