import { asEscape } from '../../../pure/wording.ts';

/** YAML: what fits behind a key, or the lines below one. Those of a literal text follow a "|". */
export type Printed = string | { lines: string[]; isLiteral?: boolean };

export type PrintedEntry = [key: string, value: Printed];

const PLAIN = /^[A-Za-z_$][\w$./-]*(?: [\w$./-]+)*$/;
/** Other readers of YAML take these for something else than text. */
const NOT_TEXT = /^(null|true|false)$/i;
const UNSEEN = /[\p{Cc}\p{Cf}\p{Z}\ufffe\uffff]/gu;
const INDENT = '  ';

export function printText(text: string): string {
  if (PLAIN.test(text) && !NOT_TEXT.test(text)) return text;
  return JSON.stringify(text).replace(UNSEEN, (found) => (found === ' ' || found.length > 1 ? found : asEscape(found)));
}

export function inBrackets(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

export function inBraces(entries: readonly (readonly [string, string])[]): string {
  return entries.length === 0 ? '{}' : `{ ${entries.map(([key, value]) => `${printText(key)}: ${value}`).join(', ')} }`;
}

export function linesOf(printed: Printed): string[] {
  return typeof printed === 'string' ? [printed] : printed.lines;
}

/** A key to a line. */
export function printEntries(entries: readonly PrintedEntry[]): Printed {
  const lines = entries.flatMap(([key, value]) =>
    typeof value === 'string'
      ? `${printText(key)}: ${value}`
      : [`${printText(key)}:${value.isLiteral ? ' |' : ''}`, ...value.lines.map((line) => INDENT + line)],
  );
  return lines.length > 0 ? { lines } : '{}';
}

/** On one line, unless a value takes more. */
export function printRecord(entries: readonly PrintedEntry[]): Printed {
  const isShort = entries.every((entry): entry is [string, string] => typeof entry[1] === 'string');
  return isShort ? inBraces(entries) : printEntries(entries);
}

/** An item to a line. */
export function printItems(items: readonly Printed[]): Printed {
  const lines = items.flatMap((item) => linesOf(item).map((line, index) => (index === 0 ? '- ' : INDENT) + line));
  return lines.length > 0 ? { lines } : '[]';
}

/** With an empty line around each part that takes several. */
export function printFile(entries: readonly PrintedEntry[]): string {
  const isLong = (index: number): boolean => typeof entries[index]?.[1] === 'object';
  return entries
    .map((entry, index) => {
      const gap = index > 0 && (isLong(index) || isLong(index - 1)) ? '\n' : '';
      return `${gap}${linesOf(printEntries([entry])).join('\n')}\n`;
    })
    .join('');
}
