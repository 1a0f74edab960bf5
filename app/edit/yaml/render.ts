import type { ScalarStyle } from '../../pure/yaml-tree.ts';
import type { YamlValue } from './operation.ts';

const PLAIN = /^-?[\p{L}\p{N}_./][\p{L}\p{N}_./-]*$/u;
/** Words with spaces can go unquoted too, which is kept for a value that was written so. */
const PLAIN_PROSE = /^[\p{L}\p{N}(][^\p{C}\u2028\u2029#:,[\]{}]*(?<!\s)$/u;
const NOT_TEXT = /^(null|Null|NULL|\.{3}.*)$/;
const INDENT = '  ';

export function isList(value: YamlValue): value is readonly YamlValue[] {
  return Array.isArray(value);
}

/** Whether it takes lines of its own. Short lists of numbers, such as positions, stay on one. */
export function isBlock(value: YamlValue): boolean {
  if (typeof value !== 'object') return false;
  return isList(value) ? value.some((item) => typeof item !== 'number') : Object.keys(value).length > 0;
}

/** In the style that the value had, where that can hold the text. */
export function renderText(text: string, style?: ScalarStyle): string {
  if (style === 'single' && !/[\p{C}\u2028\u2029]/u.test(text)) return `'${text.replaceAll("'", "''")}'`;
  const isPlain =
    style === undefined ? PLAIN.test(text) : style === 'plain' && (PLAIN.test(text) || PLAIN_PROSE.test(text));
  return isPlain && !NOT_TEXT.test(text) ? text : JSON.stringify(text);
}

export function renderFlow(value: YamlValue, style?: ScalarStyle): string {
  if (typeof value !== 'object') return renderText(String(value), style);
  if (isList(value)) return `[${value.map((item) => renderFlow(item)).join(', ')}]`;
  const entries = Object.entries(value).map(([key, item]) => `${renderText(key)}: ${renderFlow(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

/** Lines without indentation of their own. */
export function renderLines(value: YamlValue): string[] {
  if (typeof value !== 'object' || !isBlock(value)) return [renderFlow(value)];
  if (isList(value)) return value.flatMap(renderItem);
  return Object.entries(value).flatMap(([key, item]) =>
    isBlock(item)
      ? [`${renderText(key)}:`, ...renderLines(item).map((line) => INDENT + line)]
      : `${renderText(key)}: ${renderFlow(item)}`,
  );
}

export function renderItem(value: YamlValue): string[] {
  return renderLines(value).map((line, index) => (index === 0 ? '- ' : INDENT) + line);
}
