import { FormatError } from '../../formats/format-error.ts';
import { parseLua } from '../../formats/lua/read.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import { entriesIn } from '../gameplay-entries.ts';
import type { Mod } from '../mod.ts';
import { MAIN_LANGUAGE, translationsOf } from '../strings.ts';
import { parseExpression, parseVariable } from './expression.ts';
import type { Placeholder, Value, Written } from './model.ts';
import { type ParameterType, parameterType, wordFor } from './parameter-types.ts';

/** Braces that hold no formula with a variable are just text. */
function partsOf(text: string): (string | Placeholder)[] {
  let offset = 0;
  return text.split(/(\{[^{}]*\})/).map((written, index) => {
    offset += written.length;
    try {
      const expression = index % 2 === 1 ? parseExpression(written.slice(1, -1)) : undefined;
      return expression?.reads.length ? { written, offset: offset - written.length + 1, expression } : written;
    } catch (error) {
      if (error instanceof FormatError) return written;
      throw error;
    }
  });
}

function textValue(own: Written, mod: Mod): Value {
  const entry = translationsOf(mod).findLast(
    ({ language, key }) => language === MAIN_LANGUAGE && key === own.scalar.text,
  );
  const from = entry ? { file: entry.file, scalar: entry.value } : own;
  return { is: 'text', parts: partsOf(from.scalar.text), from, key: entry?.key };
}

/** It must be whole by itself, so that it cannot end the function that it is put in. */
function checkLua(text: string, isExpression: boolean): void {
  try {
    parseLua(isExpression ? `return ${text}` : text);
    parseLua(isExpression ? `return (${text}\n)` : `return function() ${text}\nend`);
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(error.message, error.hint) : error;
  }
}

/** No map's location can have these names. */
const RESERVED_LOCATION = /^(anywhere|any|here|-\d+)$/;

/** A name that the mod or a map has given to something is that thing, though it may look like one of our words. */
function wordValue(type: ParameterType, text: string, mod: Mod): Value | undefined {
  const word = wordFor(type, text);
  if (!word) return undefined;
  if (type.otherwise === 'location' && !RESERVED_LOCATION.test(text)) return { is: 'word', word, unlessLocation: text };
  const isOwnClass =
    type.refers === 'unitClass' &&
    text !== word.word &&
    entriesIn(mod, 'unitClasses').some(({ entry }) => textOf(field(entry, 'id')) === text);
  return isOwnClass ? undefined : { is: 'word', word };
}

/** Throws a FormatError if the text will not do for the type. */
export function readValue(typeName: string, written: Written, mod: Mod): Value {
  const { text } = written.scalar;
  const type = parameterType(typeName);
  const { otherwise: is, noun, words } = type;
  const word = wordValue(type, text, mod);
  if (word) return word;
  if (is === 'text') return textValue(written, mod);
  const isWhole = /^-?\d{1,9}$/.test(text);
  if (is === 'number' || (isWhole && ['whole', 'counter', 'flag', 'location'].includes(is ?? '')))
    return { is: 'number', expression: parseExpression(text) };
  if (is === 'variable' || is === 'counter' || is === 'flag') return { is, variable: parseVariable(text) };
  if (is === 'lua') checkLua(text, typeName === 'lua_value');
  // A wildcard is no name, even where only a name will do.
  const isWildcard =
    is === 'name' && type.refers === 'unitClass' && wordValue(parameterType('unit_class_star'), text, mod);
  if (is !== undefined && is !== 'whole' && text !== '' && !isWildcard) return { is, text };
  const offered = words.map((other) => other.word);
  throw new FormatError(
    `${quote(text)} is not ${noun}.`,
    is === undefined ? `Write ${listOf(offered, { last: 'or' })}.` : `Write ${noun} here.`,
  );
}
