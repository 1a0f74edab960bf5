import { isTested, repetitionsOf } from '../../formats/lua/guards.ts';
import type { Index } from '../../formats/lua/tree.ts';
import { callOf, isAssigned, literalText } from '../../formats/lua/walk.ts';
import { isFieldOfHeir, namesIn } from '../../mod/lua-types/fields.ts';
import { needOf } from '../../mod/lua-types/needs.ts';
import { type Type, type Value, isOwnTable, isUncertain, known, truthy } from '../../mod/lua-types/type.ts';
import { joined } from '../../pure/collections.ts';
import { memoized } from '../../support/memo.ts';
import { isSibling, nearest } from '../../support/suggest.ts';
import { type Script, stringsIn } from '../context.ts';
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
  if (held.some((type) => known(type).length > 0)) return undefined;

  const isCertain =
    owners.length === all.length &&
    held.every(({ length }) => length === 0) &&
    !owners.some((owner) => isFieldOfHeir(types, owner, name));
  // A table can be handed to any script, and a string can become its key.
  const mayBeSet = keysSetIn(scripts).has(name) || (node.key.kind === 'word' && stringsIn(scripts).has(name));
  if ((!isCertain && mayBeSet) || broken.mayAssign(name)) return undefined;
  const isOfGame = owners.every((owner) => !isOwnTable(owner));
  const stored = types.program.storedKeys();
  const likely =
    isCertain && !isOfGame ? stored : stored.filter((key) => key === name || nearest(name, [key]) !== undefined);
  const names = owners.flatMap((owner) => namesIn(types, owner, likely));
  if (names.includes(name)) return undefined;
  const typo = typoAmong(name, names);
  const isOwn = owners.every(({ kind }) => kind === 'table');
  const kind = isOwn && typo !== undefined && !mayBeSet ? 'misspelt' : callOf(node) ? 'function' : 'field';
  const found = { node, name, owners, names, typo, kind } as const;
  const isLookedFor = isTested(node) || repetitionsOf(node).some(isTested);
  // `options.cost` and `options.costId` may both be meant.
  const isKin =
    typo !== undefined &&
    isLookedFor &&
    (typo.startsWith(name) || name.startsWith(typo)) &&
    Math.abs(typo.length - name.length) > 1;
  if (typo !== undefined && !mayBeSet && !isKin) return found;

  // The mod's own tables often leave a field out on purpose, and an empty one is filled where we cannot see.
  const mustBeThere = names.length > 0 && !isLookedFor && needOf(types, node) !== undefined;
  // A mod may ask whether a module has a function, which depends on the version.
  const isProbe = isLookedFor && owners.some((owner) => owner.kind === 'gameTable' && owner.origin !== 'data');
  return isCertain && (isOfGame ? !isProbe : mustBeThere) ? found : undefined;
}
