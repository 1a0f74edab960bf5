import type { Expression } from '../../formats/lua/tree.ts';
import { listOf, quote, withArticle } from '../../pure/wording.ts';
import type { Types } from './questions.ts';
import { type Need, type Type, type Value, known, truthy } from './type.ts';

const USES: Record<Need, string | undefined> = {
  value: 'a value',
  table: 'a table',
  function: 'a function',
  text: 'a text or a number',
  length: 'a list or a text',
  comparable: 'a number',
};

const NOUNS = { nil: 'nil', boolean: 'true or false', number: 'number', string: 'text' };

function nounOf(value: Value): string {
  switch (value.kind) {
    case 'gameTable':
      return value.origin === 'data' ? inWords(value.name) : `${value.origin} ${quote(value.name)}`;
    case 'list':
      return `list of ${value.item.map((item) => `${nounOf(item).replace(/y$/, 'ie')}s`).join(' or ')}`;
    case 'table':
    case 'call':
      return 'table';
    case 'function':
    case 'gameFunction':
      return 'function';
    case 'unknown':
      return 'value';
    default:
      return value.meaning ? inWords(value.meaning.name) : NOUNS[value.kind];
  }
}

function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function describeValue(value: Value): string {
  if (value.kind === 'nil' || value.kind === 'boolean') return nounOf(value);
  return value.kind === 'gameTable' && value.origin !== 'data' ? `the ${nounOf(value)}` : withArticle(nounOf(value));
}

/** "a unit", "a list of positions". That it may also be nil is left out. */
export function describeType(type: Type): string {
  const values = [truthy(known(type)), type].find(({ length }) => length > 0) ?? [];
  return listOf([...new Set(values.map(describeValue))], { last: 'or' });
}

export function describeNeed({ game }: Types, need: Need): string {
  if (need.startsWith('.')) return `a table with the field ${quote(need.slice(1))}`;
  const name = need.replace(/\?$/, '');
  return USES[name] ?? describeType(game.named(name));
}

/** An expression as it is written, on one line and not too long to read. */
export function excerpt(text: string, { start, end }: Expression): string {
  const written = text.slice(start, Math.min(end, start + 500)).replace(/\s+/g, ' ');
  return written.length > 60 ? `${written.slice(0, 59)}…` : written;
}
