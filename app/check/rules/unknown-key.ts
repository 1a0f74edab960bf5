import type { Field } from '../../mod/schema/fields.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { YamlScalar } from '../../pure/yaml-tree.ts';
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

function report(file: SourceFile, field: Field, key: YamlScalar, knowsAllKeys: boolean): Report {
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
  const suggestion = close ?? bestGuess(name, known);
  if (suggestion === undefined)
    return { ...unknown, hint: `Remove it, or use ${listOf(known, { last: 'or', most: 12 })}.` };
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
      if (entry) yield report(file, field, entry.key, game.baseIndex !== undefined || !file.path.includes('/'));
    }
  },
};
