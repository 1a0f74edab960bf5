const ESCAPES: Record<string, string | undefined> = { '"': '\\"', '\\': '\\\\', '\n': '\\n' };

/** Any text as a Lua string on one line. Letters of all languages stay as they are. */
export function luaString(text: string): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  return `"${text.replace(/["\\\p{Cc}\p{Zl}\p{Zp}]/gu, escape)}"`;
}
