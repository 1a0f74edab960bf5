import { isRecord } from '../../support/json.ts';
import { KEYWORDS } from './tokens.ts';

const ESCAPES: Record<string, string | undefined> = { '"': '\\"', '\\': '\\\\', '\n': '\\n' };

/** Any text as a Lua string on one line. Letters of all languages stay as they are. */
export function luaString(text: string): string {
  if (/^\w*$/.test(text)) return `"${text}"`;
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  return `"${text.replace(/["\\\p{Cc}\p{Zl}\p{Zp}]/gu, escape)}"`;
}

/** Whether it can stand in code without quotes, as a variable or after a dot. */
export function isLuaName(text: string): boolean {
  return /^[a-z_]\w*$/i.test(text) && !KEYWORDS.has(text);
}

/** Code that stands in a literal as it is. */
export class LuaSource {
  constructor(readonly source: string) {}
}

/** Plain data as Lua source, fit for people to read. */
export function toLua(value: unknown): string {
  if (typeof value === 'string') return luaString(value);
  if (typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (typeof value === 'number') return Number.isNaN(value) ? '0/0' : `${Math.sign(value)}/0`;
  if (Array.isArray(value)) return braced(value.map(toLua));
  if (value instanceof LuaSource) return value.source;
  if (!isRecord(value)) return 'nil';
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return braced(fields.map(([key, field]) => `${isLuaName(key) ? key : `[${luaString(key)}]`} = ${toLua(field)}`));
}

function braced(items: string[]): string {
  return items.length > 0 ? `{ ${items.join(', ')} }` : '{}';
}
