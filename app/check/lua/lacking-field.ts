import { areAlike, isCondition, isTested, nodesIn, repetitionsOf } from '../../formats/lua/guards.ts';
import type { Expression, Index } from '../../formats/lua/tree.ts';
import { callOf, isAssigned, isExpression, isWithin, lineageOf, literalText } from '../../formats/lua/walk.ts';
import { isFieldOfHeir, namesIn } from '../../mod/lua-types/fields.ts';
import { needOf } from '../../mod/lua-types/needs.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { type Type, type Value, isOwnTable, isUncertain, known, truthy } from '../../mod/lua-types/type.ts';
import { joined } from '../../pure/collections.ts';
import { memoized } from '../../support/memo.ts';
import { isSibling, nearest } from '../../support/suggest.ts';
import { type Script, stringsIn } from '../context.ts';
import { nestedField } from './meant-field.ts';
import type { ScriptInView } from './script-rule.ts';

/** A read of a field that its owner does not have. */
export interface LackingField {
  node: Index;
  name: string;
  owners: Type;
  /** What they have instead. */
  names: string[];
  /** The one of those that it is a near miss of. */
  typo?: string;
  /** Where they do have it, such as "pos.x". */
  nested?: string;
  /** Which rule tells of it. */
  kind: 'misspelt' | 'function' | 'field';
}

/** Every key that a script sets, in braces or later. */
const keysSetIn = memoized(
  (scripts: readonly Script[]): ReadonlySet<string | undefined> => new Set(joined(scripts.map(keysSetBy))),
);

const keysSetBy = memoized(({ tree }: Script) => [
  ...new Set(
    tree.nodes.map((node) =>
      node.kind === 'field' || (node.kind === 'index' && isAssigned(node)) ? literalText(node.key) : undefined,
    ),
  ),
]);

export function typoAmong(name: string, names: readonly string[]): string | undefined {
  const typo = nearest(name, names);
  return typo === undefined || isSibling(name, typo) || typo.trim() === name.trim() ? undefined : typo;
}

const hasFields = (value: Value): boolean => isOwnTable(value) || ['gameTable', 'list', 'string'].includes(value.kind);

export function lackingField(node: Index, { types, scripts, broken }: ScriptInView): LackingField | undefined {
  const name = literalText(node.key);
  if (name === undefined || isAssigned(node)) return undefined;
  // Nearly always, the field has a value, or nothing is known of its owner.
  if (!isUncertain(types.typeOf(node)) || !types.typeOf(node.owner).some(hasFields)) return undefined;
  const all = truthy(types.typeOf(node.owner));
  const owners = known(all);
  const held = owners.map((owner) => types.fieldOf(owner, name));
  if (held.some((type) => known(type).length > 0) || broken.mayAssign(name)) return undefined;

  const isOwnerCertain = owners.length === all.length;
  const isCertain =
    isOwnerCertain &&
    held.every(({ length }) => length === 0) &&
    !owners.some((owner) => isFieldOfHeir(types, owner, name));
  const [nested, ...others] = owners.map((owner) => nestedField(types, owner, name));
  const isNested = isOwnerCertain && nested !== undefined && others.every((other) => other !== undefined);
  // A table can be handed to any script, and a string can become its key.
  const mayBeSet = keysSetIn(scripts).has(name) || (node.key.kind === 'word' && stringsIn(scripts).has(name));
  if ((!isCertain && !isNested && mayBeSet) || hasFallback(node) || isForAnotherKind(node)) return undefined;

  const names = namesLike(name, owners, types, isCertain && owners.some(isOwnTable));
  if (names.includes(name)) return undefined;
  const typo = typoAmong(name, names);
  const isOwn = owners.every(({ kind }) => kind === 'table');
  if (isOwn && isParameterWithDefault(node.owner)) return undefined;
  const isMisspelt = typo !== undefined && !mayBeSet && !mayBeKin(node, name, typo);
  if (!isMisspelt && !isNested && !(isCertain && isMissed(node, owners, names, types))) return undefined;
  const kind = isOwn && isMisspelt ? 'misspelt' : callOf(node) ? 'function' : 'field';
  return { node, name, owners, names, typo, nested, kind };
}

function namesLike(name: string, owners: Type, types: Types, wantsAll: boolean): string[] {
  const stored = types.program
    .storedKeys()
    .filter((key) => wantsAll || key === name || nearest(name, [key]) !== undefined);
  return owners.flatMap((owner) => namesIn(types, owner, stored));
}

/** A caller may pass a table with more fields than the default has. */
function isParameterWithDefault(owner: Expression): boolean {
  return (
    owner.kind === 'name' && owner.variable.declaration?.parent?.kind === 'function' && owner.variable.writes.length > 0
  );
}

function isLookedFor(node: Index): boolean {
  return isTested(node) || repetitionsOf(node).some(isTested);
}

/** `it.pos or it` and `it.x or it.pos.x` are meant for a unit and a position alike. */
function hasFallback(node: Index): boolean {
  const { parent, owner } = node;
  const fallback =
    parent?.kind === 'binary' && parent.operator === 'or' && parent.left === node ? parent.right : undefined;
  return (
    fallback !== undefined &&
    !isCondition(node) &&
    nodesIn(fallback).some((part) => isExpression(part) && areAlike(owner, part))
  );
}

/** So is `if it.pos then … else return it.x end`, in a function that has so far been given only units. */
function isForAnotherKind(node: Index): boolean {
  const { owner } = node;
  if (owner.kind !== 'name' || owner.variable.declaration?.parent?.kind !== 'function') return false;
  return owner.variable.reads.some(({ parent: probe }) => {
    const clause =
      probe?.kind === 'index' &&
      literalText(probe.key) === 'pos' &&
      isTested(probe) &&
      [...lineageOf(probe)].find(({ kind }) => kind === 'clause');
    return clause && (probe === node || !isWithin(node, clause));
  });
}

/** `options.cost` and `options.costId` may both be meant. */
function mayBeKin(node: Index, name: string, other: string): boolean {
  const isLonger = (other.startsWith(name) || name.startsWith(other)) && Math.abs(other.length - name.length) > 1;
  return isLonger && isLookedFor(node);
}

/** Whether the script counts on a field that is certainly not there. */
function isMissed(node: Index, owners: Type, names: readonly string[], types: Types): boolean {
  // The mod's own tables often leave a field out on purpose, and an empty one is filled where we cannot see.
  if (owners.some(isOwnTable)) return names.length > 0 && !isLookedFor(node) && needOf(types, node) !== undefined;
  // A mod may ask whether a module has a function, which depends on the version.
  return !(owners.some((owner) => owner.kind === 'gameTable' && owner.origin !== 'data') && isLookedFor(node));
}
