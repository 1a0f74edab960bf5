import type { LuaFunction } from '../../formats/lua/outline.ts';
import type { Location } from '../location.ts';

/** A field or function of a Lua table. */
export interface Member {
  name: string;
  /** If it is a function. */
  declared?: LuaFunction;
  /** What a field holds. */
  typeName?: string;
  description?: string;
  /** Whose it is, as a line of a tooltip. */
  origin?: string;
  definition?: () => Location;
  /** The script of the game that has it. */
  module?: string;
  /** What a field holds, or a function returns. */
  gives: () => Shape | undefined;
}

/** What is known of a Lua value. */
export interface Shape {
  members: ReadonlyMap<string, Member>;
  /** If it is a list. */
  item?: Shape;
}

/** Known to have no members, which is more than being unknown: a name does not overrule it. */
export const BARE: Shape = { members: new Map() };

export function extended(base: Shape | undefined, members: Member[]): Shape {
  return { ...base, members: new Map([...(base?.members ?? []), ...members.map((it) => [it.name, it] as const)]) };
}
