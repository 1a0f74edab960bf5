import type { Field } from '../../mod/schema/fields.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { schemaOfKey, typesOf } from '../../pure/schema.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { YamlNode, YamlScalar } from '../../pure/yaml-tree.ts';
import { bestGuess, differsOnlyByCase, nearest } from '../../support/suggest.ts';
import { replaceWith } from '../fixes.ts';
import type { FileRule, Report } from '../rule.ts';
import { violationsOf } from '../violations.ts';

function keysOf(schema: Schema | undefined): string[] {
  return schema?.propertyNames?.enum ?? Object.keys((schema?.items ?? schema)?.properties ?? {});
}

/** Where the key would be right, if it is only indented wrongly. */
function indentationHint({ schema, parent }: Field, key: string): string | undefined {
  for (let outer = parent; outer; outer = outer.parent) {
    if (outer.node.kind === 'map' && keysOf(outer.schema).includes(key))
      return 'It belongs further out: indent it less.';
  }
  const holders = Object.entries(schema.properties ?? {}).filter(([, inner]) => keysOf(inner).includes(key));
  if (holders.length === 0 || holders.length > 3) return undefined;
  return `It belongs under ${listOf(
    holders.map(([name]) => quote(name)),
    { last: 'or' },
  )}: move it there, and indent it more.`;
}

/** Whether the value would mean under that key what it says. */
function suits(value: YamlNode, schema: Schema | undefined): boolean {
  const types = schema ? typesOf(schema) : [];
  if (types.length === 0 || value.kind === 'null') return true;
  if (value.kind !== 'scalar') return types.includes(value.kind === 'list' ? 'array' : 'object');
  const isBoolean = value.style === 'plain' && /^(true|false)$/i.test(value.text);
  return types.some((type) => {
    if (type === 'boolean') return /^(true|false|yes|no|on|off|0|1)$/i.test(value.text);
    if (type === 'integer') return /^[-+]?\d+$/.test(value.text);
    if (type === 'number') return /^[-+]?\.?\d/.test(value.text);
    return type === 'string' && !isBoolean;
  });
}

/** The key that has more than half of the name's words, as "hasBattleScreen" has of "hasBattleAnimation". */
function withMostWords(name: string, keys: readonly string[]): string | undefined {
  const wordsOf = (key: string): string[] => key.split(/_|(?=[A-Z])/).map((word) => word.toLowerCase());
  const words = wordsOf(name);
  const shared = (key: string): number => wordsOf(key).filter((word) => words.includes(word)).length;
  return keys.filter((key) => shared(key) > words.length / 2).sort((a, b) => shared(b) - shared(a))[0];
}

function report(
  file: SourceFile,
  field: Field,
  { key, value }: { key: YamlScalar; value: YamlNode },
  knowsAllKeys: boolean,
): Report {
  const name = key.text;
  const known = keysOf(field.schema);
  const unknown = {
    file,
    at: key,
    severity: 'warning',
    message: `The game does not read the key ${quote(name)} here.`,
  } as const;
  if (name === '<<')
    return { ...unknown, hint: 'It has no merge keys. Write the fields out, or alias the whole value.' };
  if (/^\.[.\s]*$/.test(name))
    return { ...unknown, severity: 'info', hint: 'The end marker is three dots, and may be left out.' };

  const sameLanguage = known.find((other) => /^[a-z]{2}-/.test(other) && other.slice(0, 2) === name.split(/[-_]/)[0]);
  const close = nearest(name, known) ?? sameLanguage;
  const misplaced = close === undefined ? indentationHint(field, name) : undefined;
  if (misplaced !== undefined) return { ...unknown, hint: misplaced };
  if (close === undefined && !knowsAllKeys) {
    return {
      ...unknown,
      severity: 'info',
      message: `The key ${quote(name)} is not one that we know here.`,
      hint: 'It may be right: our list for this game is partial.',
    };
  }
  const alike = close ?? bestGuess(name, known);
  if (alike === undefined) return { ...unknown, hint: `Remove it, or use ${listOf(known, { last: 'or', most: 12 })}.` };
  const suited = known.filter((other) => suits(value, schemaOfKey(field.schema.items ?? field.schema, other)));
  const suggestion = suited.includes(alike)
    ? alike
    : (nearest(name, suited) ?? (close === undefined ? withMostWords(name, suited) : undefined));
  if (suggestion === undefined)
    return { ...unknown, hint: `Did you mean ${quote(alike)}? That key takes another kind of value.` };
  const isFree =
    field.node.kind === 'map' &&
    [...field.node.entries.keys()].every((other) => !differsOnlyByCase(other, name) && other !== suggestion);
  return {
    ...unknown,
    hint: `Did you mean ${quote(suggestion)}?`,
    fix: replaceWith(file, key, suggestion, isFree && differsOnlyByCase(name, suggestion)),
  };
}

export const unknownKey: FileRule = {
  id: 'unknown-key',
  summary: 'A key that the game does not read: mistyped, in the wrong case, or indented wrongly.',
  *checkFile(file, game) {
    for (const { field, keyword, property = '' } of violationsOf(file, game)) {
      if (keyword !== 'additionalProperties' && keyword !== 'propertyNames') continue;
      const entry = field.node.kind === 'map' ? field.node.entries.get(property) : undefined;
      if (entry) yield report(file, field, entry, game.baseIndex !== undefined || !file.path.includes('/'));
    }
  },
};
