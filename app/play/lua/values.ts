import { isRecord } from '../../support/json.ts';

/** A value that came from Lua. A table without keys is an empty list, and a function is null. */
export type LuaValue = undefined | null | boolean | number | string | LuaValue[] | LuaTable;

export interface LuaTable {
  [key: string]: LuaValue;
}

/** Thrown by a function that Lua called, it is an error at the calling line. */
export class LuaError extends Error {}

const KEYWORDS =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

function stringLiteral(text: string): string {
  // eslint-disable-next-line no-control-regex -- these are what a literal cannot hold
  const escaped = text.replace(/["\\\x00-\x1f\x7f]/g, (character) =>
    '"\\'.includes(character) ? `\\${character}` : `\\${String(character.charCodeAt(0)).padStart(3, '0')}`,
  );
  return `"${escaped}"`;
}

/** A reply that is asked for often enough to be written only once. */
export class Written {
  readonly source: string;

  constructor(value: unknown) {
    this.source = toLua(value);
  }
}

/** Plain data as Lua source, fit for people to read. */
export function toLua(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (typeof value === 'number') return Number.isNaN(value) ? '0/0' : `${Math.sign(value)}/0`;
  if (Array.isArray(value)) return braced(value.map(toLua));
  if (value instanceof Written) return value.source;
  if (!isRecord(value)) return 'nil';
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return braced(fields.map(([key, field]) => `${keyLiteral(key)} = ${toLua(field)}`));
}

function keyLiteral(key: string): string {
  return /^[a-z_]\w*$/i.test(key) && !KEYWORDS.test(key) ? key : `[${stringLiteral(key)}]`;
}

function braced(items: string[]): string {
  return items.length > 0 ? `{ ${items.join(', ')} }` : '{}';
}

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
