import { FormatError } from '../../formats/format-error.ts';
import { parseLua } from '../../formats/lua/parse.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { Mod } from '../mod.ts';
import { MAIN_LANGUAGE, translationsOf } from '../strings.ts';
import { parseExpression, parseVariable } from './expression.ts';
import type { Placeholder, Value, Written } from './model.ts';
import { parameterType, wordFor } from './parameter-types.ts';

/** Braces that hold no sum of variables are just text. */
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

/** Throws a FormatError if the text will not do for the type. */
export function readValue(typeName: string, written: Written, mod: Mod): Value {
  const { text } = written.scalar;
  const type = parameterType(typeName);
  const { otherwise: is, noun, words } = type;
  const word = wordFor(type, text);
  if (word) return { is: 'word', word };
  if (is === 'text') return textValue(written, mod);
  const isWhole = /^-?\d{1,9}$/.test(text);
  if (is === 'number' || (isWhole && ['whole', 'counter', 'flag', 'location'].includes(is ?? '')))
    return { is: 'number', expression: parseExpression(text) };
  if (is === 'variable' || is === 'counter' || is === 'flag') return { is, variable: parseVariable(text) };
  if (is === 'lua') checkLua(text, typeName === 'lua_value');
  // A wildcard is no name, even where only a name will do.
  const isWildcard = is === 'name' && type.refers === 'unitClass' && wordFor(parameterType('unit_class_star'), text);
  if (is !== undefined && is !== 'whole' && text !== '' && !isWildcard) return { is, text };
  const offered = words.map((other) => other.word);
  throw new FormatError(
    `${quote(text)} is not ${noun}.`,
    is === undefined ? `Write ${listOf(offered, { last: 'or' })}.` : `Write ${noun} here.`,
  );
}
