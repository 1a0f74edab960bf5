import type { Call, Expression, Index, Variable } from '../../formats/lua/tree.ts';
import { argumentsOf, callOf, isAssigned, isCallOf, isGlobal, literalText } from '../../formats/lua/walk.ts';
import { ANY_KEY } from '../../games/script-guide.ts';
import { memoized } from '../../support/memo.ts';
import { gameField } from './game-types.ts';
import type { Program } from './program.ts';
import type { Types, UsesByOwner } from './questions.ts';
import { STRING_LIBRARY } from './standard-library.ts';
import {
  ANYTHING,
  type GameTable,
  NIL,
  NUMBER,
  type OwnTable,
  type Type,
  UNKNOWN,
  type Value,
  each,
  isOwnTable,
  known,
  truthy,
  union,
} from './type.ts';

// What tables hold: what they start with, what any script stores in them, and what they inherit.

export const mayBeOverloaded = memoized(({ scripts }: Program): boolean =>
  scripts.some(({ tree }) => /\b__(add|sub|mul|div|mod|pow|unm|idiv|concat)\b/.test(tree.text)),
);

function storedValue(types: Types, store: Index): Type {
  const { parent } = store;
  return parent?.kind === 'assignment' ? types.valueAt(parent.values, parent.targets.indexOf(store)) : UNKNOWN;
}

export function byOwner(types: Types, uses: readonly Index[]): UsesByOwner {
  const grouped = new Map<Value, Index[]>();
  for (const use of uses)
    for (const owner of types.typeOf(use.owner)) if (!grouped.get(owner)?.push(use)) grouped.set(owner, [use]);
  return grouped;
}

/** The assignments, in any script, to this key of the table. */
function storesIn(types: Types, table: Value, name: string | undefined): readonly Index[] {
  const stores = types.program.storesOf(name);
  return stores.length === 0 ? stores : (types.byOwner(stores).get(table) ?? []);
}

function mayBeStoredUnseen(types: Types, name: string): boolean {
  return storesIn(types, ANYTHING, name).length > 0;
}

/** The fields in its braces, also those that a constructor is given, as in `Verb:new { range = 2 }`. */
export function fieldsInBraces(table: OwnTable): readonly { key?: Expression; value: Expression }[] {
  const braces = table.kind === 'table' ? table : table.args[0];
  return braces?.kind === 'table' ? braces.fields : [];
}

export function metatablesOf(types: Types, table: OwnTable): Type {
  return each(types.program.callsOf('setmetatable'), ({ args }) =>
    types.valueAt(args, 0).includes(table) ? types.valueAt(args, 1) : [],
  );
}

export function parentsOf(types: Types, table: Value): Type {
  if (!isOwnTable(table)) return table.kind === 'gameTable' && table.parent ? [table.parent] : [];
  if (table.kind === 'call') return truthy(types.valueAt(argumentsOf(table), 0));
  return each(truthy(metatablesOf(types, table)), (metatable) =>
    each(truthy(types.fieldOf(metatable, '__index')), (index) => (index.kind === 'function' ? UNKNOWN : [index])),
  );
}

export function fieldOf(types: Types, owner: Value, name: string): Type {
  if (owner.kind === 'gameTable') return fieldOfGame(types, owner, name);
  if (isOwnTable(owner)) return fieldOfOwn(types, owner, name);
  if (owner.kind === 'string') return types.fieldOf(STRING_LIBRARY, name);
  return owner.kind === 'list' ? each(storesIn(types, owner, name), (store) => storedValue(types, store)) : [];
}

function fieldOfGame(types: Types, table: GameTable, name: string): Type {
  const declared = gameField(table, name)?.type();
  // To set a unit's health does not change what health is.
  if (declared && declared[0]?.kind !== 'gameFunction') return declared;
  // Scripts set the x of many tables that may be one thing or another. That is no reason to think that a unit has one.
  const isOfAnother = table.origin === 'data' && types.game.tablesWith().has(name);
  const isMeantForIt = ({ owner }: Index): boolean => !isOfAnother || truthy(types.typeOf(owner)).length === 1;
  const stored = each(storesIn(types, table, name).filter(isMeantForIt), (store) => storedValue(types, store));
  const inherited = table.parent && !table.members.has(name) ? types.fieldOf(table.parent, name) : undefined;
  const found = union([inherited ?? declared ?? [], stored]);
  if (found.length > 0) return declared ? found : union([found, NIL]);
  const mayBeStored = (): boolean => storesIn(types, table, undefined).length > 0 || mayBeStoredUnseen(types, name);
  return !table.isWhole || (!types.game.tablesWith().has(name) && mayBeStored()) ? UNKNOWN : [];
}

function fieldOfOwn(types: Types, table: OwnTable, name: string): Type {
  const stores = storesIn(types, table, name);
  const given = union([
    ...fieldsInBraces(table).flatMap(({ key, value }) => (literalText(key) === name ? [types.typeOf(value)] : [])),
    ...stores.map((store) => storedValue(types, store)),
  ]);
  if (truthy(given).length > 0) return union([given, NIL]);
  const inherited = each(types.parentsOf(table), (parent) => types.fieldOf(parent, name));
  if (inherited.length > 0) return union([given, inherited]);
  const { places, escapes, roles } = types.flowOf(table);
  const mayExist =
    given.length > 0 ||
    escapes ||
    mayBeStoredUnseen(types, name) ||
    fieldsInBraces(table).some(({ key }) => key && literalText(key) === undefined && key.kind !== 'number') ||
    places.some((place) => isStoredInByText(types, place)) ||
    roles.some((role) => role.kind === 'gameTable' && gameField(role, name)?.typeName);
  return mayExist ? UNKNOWN : [];
}

function isStoredInByText(types: Types, place: Expression): boolean {
  const { parent } = place;
  if (parent?.kind !== 'index' || parent.owner !== place || !isAssigned(parent)) return false;
  return literalText(parent.key) === undefined && types.typeOf(parent.key).some(({ kind }) => kind !== 'number');
}

/** Which function of Lua's `table` it calls. */
export function tableFunctionOf({ callee }: Call): string | undefined {
  return callee.kind === 'index' && isGlobal(callee.owner, 'table') ? literalText(callee.key) : undefined;
}

export function itemsOf(types: Types, owner: Value): Type {
  if (owner.kind === 'list') return union([owner.item, NIL]);
  if (owner.kind === 'gameTable') return gameField(owner, undefined)?.type() ?? UNKNOWN;
  if (!isOwnTable(owner)) return UNKNOWN;
  const { places, escapes } = types.flowOf(owner);
  const added = places.map((place): Type => {
    const { parent } = place;
    if (parent?.kind === 'index' && parent.owner === place && isAssigned(parent)) return storedValue(types, parent);
    const isInserted = parent?.kind === 'call' && tableFunctionOf(parent) === 'insert' && parent.args[0] === place;
    return isInserted ? types.valueAt(parent.args, parent.args.length - 1) : [];
  });
  const items = union([...fieldsInBraces(owner).map(({ value }) => types.typeOf(value)), ...added]);
  const mayHoldMore = escapes || truthy(items).length === 0 || types.parentsOf(owner).length > 0;
  return union([items, mayHoldMore ? UNKNOWN : NIL]);
}

/** A script may put other items in a list of the game's, or give one of its tables a metatable. */
export function unlessReshaped({ reads }: Variable, type: Type): Type {
  const isList = type.some(({ kind }) => kind === 'list');
  if (!isList && !type.some((value) => value.kind === 'gameTable' && value.origin === 'data')) return type;
  const reshapes = (read: Expression): boolean => {
    const { parent } = read;
    if (isCallOf(parent, 'setmetatable')) return parent.args[0] === read;
    return isList && parent?.kind === 'index' && parent.owner === read && isAssigned(parent);
  };
  return reads.some(reshapes) ? union([type, UNKNOWN]) : type;
}

export function keysOf(owner: Value): Type {
  return owner.kind === 'list' ? NUMBER : UNKNOWN;
}

/** The names of all that a table is known to have. To look for only some of those that scripts store is much quicker. */
export function namesIn(
  types: Types,
  owner: Value,
  stored = types.program.storedKeys(),
  seen = new Set<Value>(),
): string[] {
  if (seen.has(owner)) return [];
  seen.add(owner);
  if (owner.kind === 'string') return namesIn(types, STRING_LIBRARY, stored, seen);
  const written = isOwnTable(owner)
    ? fieldsInBraces(owner).flatMap(({ key }) => literalText(key) ?? [])
    : [...(owner.kind === 'gameTable' ? owner.members.keys() : [])].filter((name) => name !== ANY_KEY);
  const inherited = types.parentsOf(owner).flatMap((parent) => namesIn(types, parent, stored, seen));
  return [...new Set([...inherited, ...written, ...stored.filter((name) => storesIn(types, owner, name).length > 0)])];
}

/** Whether a table that is made from this one, as by `Parent:new { … }`, has the field. `self` may well be that one. */
export function isFieldOfHeir(types: Types, table: Value, name: string): boolean {
  if (isOwnTable(table) && truthy(known(types.fieldOf(table, '__index'))).length > 0) return true;
  return types.program.readsOf('new').some((callee) => {
    const call = callOf(callee);
    return call && types.typeOf(callee.owner).includes(table) && definitionOf(types, call, name);
  });
}

/** The key with which the mod gives a table this field, or gives it to one that the table inherits from. */
export function definitionOf(
  types: Types,
  owner: Value,
  name: string,
  seen = new Set<Value>(),
): Expression | undefined {
  if (seen.has(owner)) return undefined;
  seen.add(owner);
  const written = isOwnTable(owner) ? fieldsInBraces(owner).find(({ key }) => literalText(key) === name) : undefined;
  const inherited = (): Expression | undefined =>
    types
      .parentsOf(owner)
      .map((parent) => definitionOf(types, parent, name, seen))
      .find(Boolean);
  return (written ?? storesIn(types, owner, name)[0])?.key ?? inherited();
}

/** The game's tables and lists that this one is, stands for or inherits from. */
function modelsAndListsOf(types: Types, owner: Value, seen = new Set<Value>()): Type {
  if (owner.kind === 'list' || owner.kind === 'gameTable') return [owner];
  if (!isOwnTable(owner) || seen.has(owner)) return [];
  seen.add(owner);
  return each([...types.flowOf(owner).roles, ...types.parentsOf(owner)], (it) => modelsAndListsOf(types, it, seen));
}

export function modelsOf(types: Types, owner: Value): GameTable[] {
  return modelsAndListsOf(types, owner).filter((model) => model.kind === 'gameTable');
}

/** What the game expects to find under this key of the table, and calls or reads. */
export function slotsOf(types: Types, owner: Value, name: string | undefined): Type {
  return each(modelsAndListsOf(types, owner), (model) => {
    if (model.kind === 'gameTable') return gameField(model, name)?.type() ?? [];
    return model.kind === 'list' && name === undefined ? model.item : [];
  });
}
