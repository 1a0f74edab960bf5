import type { Mod } from '../../mod/mod.ts';
import { type Field, fieldsOf, mapsAround } from '../../mod/schema/fields.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { bindYaml } from '../../mod/symbols/bind-yaml.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import { typesOf } from '../../pure/schema.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import type { Names } from '../names.ts';
import { type Assistant, type Cursor, type Suggestion, covers, explainName, suggestNames } from './assistant.ts';

/** Stands in for the word being typed, so that half-written YAML parses and the word can be found in the tree. */
export const MARK = 'groovebenchCursor';

/** Where the word at the cursor starts, and the text after it. */
export function wordAround({ text, offset }: Cursor): { from: number; rest: string } {
  const before = /[\w./-]*$/.exec(text.slice(Math.max(offset - 200, 0), offset))?.[0].replace(/^-$/, '') ?? '';
  return { from: offset - before.length, rest: text.slice(offset).replace(/^[\w./-]*/, '') };
}

function suggestKeys({ node, schema }: Field, names: Names): Suggestion[] {
  const kind = schema.propertyNames?.['x-refers'] ?? schema.propertyNames?.['x-defines'];
  const named = kind ? suggestNames(names, kind) : [];
  const declared = Object.entries(schema.properties ?? {}).map(([label, property]): Suggestion => ({
    label,
    type: 'property',
    detail: typesOf(property).join(' or '),
    info: property.description,
  }));
  return [...declared, ...named].filter(({ label }) => node.kind !== 'map' || !node.entries.has(label));
}

function suggestValues(at: Field, names: Names): Suggestion[] {
  const schema: Schema = at.schema;
  const kind = schema['x-refers'] ?? (at.key ? undefined : schema['x-defines']);
  const within = mapsAround(at)
    .map((map) => textOf(field(map, schema['x-within'] ?? '')))
    .find(Boolean);
  const words = typesOf(schema).includes('boolean') ? ['true', 'false'] : (schema.enum ?? schema.examples ?? []);
  return kind ? suggestNames(names, kind, within) : words.map((label) => ({ label, type: 'constant' }));
}

/** What differs between the kinds of file that a schema describes. */
interface Described {
  fieldsIn: (file: SourceFile, mod: Mod) => readonly Field[];
  /** The names that are written in it. */
  namesIn: (file: SourceFile, mod: Mod) => Pick<Reference, 'kind' | 'name' | 'within' | 'span'>[];
  offersKey?: (at: Field, key: string) => boolean;
  /** Where the schema cannot say. */
  valuesFor?: (at: Field, path: string, mod: Mod) => Suggestion[] | undefined;
}

export function schemaAssistant({ fieldsIn, namesIn, offersKey = () => true, valuesFor }: Described): Assistant {
  return {
    complete({ path, text, offset }, names) {
      const { from, rest } = wordAround({ path, text, offset });
      const hasColon = /^ *:/.test(rest);
      const fieldsWith = (word: string): readonly Field[] =>
        fieldsIn(SourceFile.ofText(path, text.slice(0, from) + word + rest), names.mod);

      const value = fieldsWith(MARK).find(({ node }) => textOf(node) === MARK);
      if (value && (!typesOf(value.schema).includes('object') || value.schema.examples))
        return { from, options: valuesFor?.(value, path, names.mod) ?? suggestValues(value, names) };
      const map = fieldsWith(hasColon ? MARK : `${MARK}: `).find(
        ({ node }) => node.kind === 'map' && node.entries.has(MARK),
      );
      if (!map) return undefined;
      const keys = suggestKeys(map, names).filter(({ label }) => offersKey(map, label));
      return { from, options: keys.map((key) => (hasColon ? key : { ...key, insert: `${key.label}: ` })) };
    },

    explain({ path, text, offset }, names) {
      const file = SourceFile.ofText(path, text);
      const written = namesIn(file, names.mod).find(({ span }) => covers(span, offset));
      if (written) return explainName(written, names);
      const { key, schema } = fieldsIn(file, names.mod).find((at) => at.key && covers(at.key, offset)) ?? {};
      return (
        key &&
        schema && {
          span: { start: key.start, end: key.end },
          title: `${key.text}: ${typesOf(schema).join(' or ')}`,
          body: schema.description,
        }
      );
    },
  };
}

export const yamlAssistant = schemaAssistant({
  fieldsIn: (file, { game }) => fieldsOf(file, game),
  namesIn(file, { game }) {
    const { references, definitions } = bindYaml(file, game);
    return [...references.filter(({ isImplied }) => !isImplied), ...definitions].flatMap(({ span, ...named }) =>
      span ? { ...named, span } : [],
    );
  },
});
