import type { Call, FunctionNode, Table } from '../../formats/lua/tree.ts';
import type { Meaning, TypeName } from '../../games/script-guide.ts';

/** A literal in a script is one of these, with its value. */
export interface Plain {
  kind: 'nil' | 'boolean' | 'number' | 'string';
  value?: boolean | number | string;
  meaning?: Meaning & { name: TypeName };
}

export interface GameList {
  kind: 'list';
  item: Type;
}

/** A module of the game's or of Lua's, or a table that the game hands to scripts. */
export interface GameTable {
  kind: 'gameTable';
  name: TypeName;
  origin: 'module' | 'library' | 'data';
  /** Without those of its parent. */
  members: ReadonlyMap<string, GameMember>;
  parent?: GameTable;
  /** Whether it is known to have no others. */
  isWhole: boolean;
}

export interface GameMember {
  name: string;
  type: () => Type;
  /** What it holds, if it is no function. */
  typeName?: TypeName;
  description?: string;
  /** What it holds or gives in place of nil. */
  none?: string;
  /** The script of the game's that has it. */
  module?: string;
}

export interface GameFunction {
  kind: 'gameFunction';
  name: string;
  /** The script of the game's that has it. */
  module?: string;
  /** With `self` first, if it is a method. */
  parameters: GameParameter[];
  isMethod: boolean;
  isOfLibrary?: boolean;
  /** Absent if unknown. */
  results?: TypeName[];
}

export interface GameParameter {
  name: string;
  type?: TypeName;
  needs: readonly Need[];
}

/** A table is known by the place that makes it: its braces, or a call such as `Verb:new()`. */
export type OwnTable = Table | Call;

export type Value = Plain | GameList | GameTable | GameFunction | OwnTable | FunctionNode | { kind: 'unknown' };

/** All that an expression may be. It is empty for a field that certainly does not exist. */
export type Type = readonly Value[];

/** What is asked of a value: a type, a field such as `.health`, or one of the uses in `needs.ts`. */
export type Need = string;

export const ANYTHING: Value = { kind: 'unknown' };
export const UNKNOWN: Type = [ANYTHING];
export const NIL: Type = [{ kind: 'nil' }];
export const BOOLEAN: Type = [{ kind: 'boolean' }];
export const NUMBER: Type = [{ kind: 'number' }];
export const STRING: Type = [{ kind: 'string' }];
export const PLAIN_TYPES = { nil: NIL, boolean: BOOLEAN, number: NUMBER, string: STRING };

/** More than this tells nothing, and would cost time at every use. */
const MOST_VALUES = 24;

export function union(types: readonly Type[]): Type {
  let values = types[0] ?? [];
  for (const type of types) for (const value of type) if (!values.includes(value)) values = withValue(values, value);
  return values;
}

function withValue(values: Type, value: Value): Type {
  if (values.length < MOST_VALUES) return [...values, value];
  const fewer = [...new Set([...values, value].flatMap(withoutLiteral))];
  return fewer.length < MOST_VALUES ? fewer : UNKNOWN;
}

/** Gathers what follows from each thing that a value may be. */
export function each<Item>(items: readonly Item[], follow: (item: Item) => Type): Type {
  return items.length === 1 ? follow(items[0] as Item) : union(items.map(follow));
}

export function isPlain(value: Value): value is Plain {
  return value.kind in PLAIN_TYPES;
}

export function withoutLiteral(value: Value): Type {
  return isPlain(value) && value.value !== undefined ? PLAIN_TYPES[value.kind] : [value];
}

export function isOwnTable(value: Value): value is OwnTable {
  return value.kind === 'table' || value.kind === 'call';
}

export function isFunction(value: Value): value is FunctionNode | GameFunction {
  return value.kind === 'function' || value.kind === 'gameFunction';
}

export function isUncertain(type: Type): boolean {
  return type.includes(ANYTHING);
}

export function known(type: Type): Type {
  return isUncertain(type) ? type.filter((value) => value !== ANYTHING) : type;
}

/** Without nil and false, which often stand in until the real value is found. */
export function truthy(type: Type): Type {
  return type.every(mayBeTrue) ? type : type.filter(mayBeTrue);
}

function mayBeTrue(value: Value): boolean {
  return value.kind !== 'nil' && !(value.kind === 'boolean' && value.value === false);
}

/** The game's entry for a key, in the table or in those that it inherits from. */
export function gameMember(table: GameTable | undefined, name: string): GameMember | undefined {
  return table && (table.members.get(name) ?? gameMember(table.parent, name));
}

export function gameMembers(table: GameTable | undefined): GameMember[] {
  return table
    ? [...gameMembers(table.parent).filter(({ name }) => !table.members.has(name)), ...table.members.values()]
    : [];
}
