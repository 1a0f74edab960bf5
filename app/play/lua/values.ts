import { toLua } from '../../formats/lua/literal.ts';
import { isRecord } from '../../support/json.ts';

/** A value that came from Lua. A table without keys is an empty list, and a function is null. */
export type LuaValue = undefined | null | boolean | number | string | LuaValue[] | LuaTable;

export interface LuaTable {
  [key: string]: LuaValue;
}

/** Thrown by a function that Lua called, it is an error at the calling line. */
export class LuaError extends Error {}

export class OutOfMemory extends Error {}

// The readers below convert as the engine does, which refuses only a position that is no table.

/** A fraction, like anything else that is no whole number, is 0. */
export function whole(value: LuaValue): number {
  const number = typeof value === 'string' ? Number(value) : value;
  return typeof number === 'number' && Number.isInteger(number) ? number | 0 : 0;
}

export function text(value: LuaValue): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function truth(value: LuaValue): boolean {
  return value !== false && value !== null && value !== undefined;
}

export function list(value: LuaValue): LuaValue[] {
  return Array.isArray(value) ? value : [];
}

export function fields(value: LuaValue): LuaTable {
  return isRecord(value) ? value : {};
}

export function describe(value: LuaValue): string {
  return typeof value === 'object' && value !== null ? 'a table' : toLua(value);
}

export function tile(value: LuaValue): { x: number; y: number } {
  if (typeof value !== 'object' || value === null)
    throw new LuaError(`a position must be a table with x and y, and the game was given ${describe(value)}`);
  const { x, y } = fields(value);
  return { x: whole(x), y: whole(y) };
}
