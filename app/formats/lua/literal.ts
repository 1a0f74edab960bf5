import { KEYWORDS } from './tokens.ts';

const ESCAPES: Record<string, string | undefined> = { '"': '\\"', '\\': '\\\\', '\n': '\\n' };

/** Any text as a Lua string on one line. Letters of all languages stay as they are. */
export function luaString(text: string): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  return `"${text.replace(/["\\\p{Cc}\p{Zl}\p{Zp}]/gu, escape)}"`;
}

/** Whether it can stand in code without quotes, as a variable or after a dot. */
export function isLuaName(text: string): boolean {
  return /^[a-z_]\w*$/i.test(text) && !KEYWORDS.has(text);
}
