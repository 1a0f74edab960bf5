import { LOOKALIKE } from '../../formats/odd-spaces.ts';
import { type Field, labelOf } from '../../mod/schema/fields.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import type { SchemaType } from '../../mod/schema/schema.ts';
import { typesOf } from '../../pure/schema.ts';
import { capitalise, listOf, quote } from '../../pure/wording.ts';
import type { YamlNode } from '../../pure/yaml-tree.ts';
import type { FileRule, Report } from '../rule.ts';
import { violationsOf } from '../violations.ts';

const NOUNS: Record<SchemaType, string> = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: '"key: value" lines',
};

function describe(node: YamlNode): string {
  return node.kind === 'scalar' ? quote(node.text) : { null: 'empty', list: NOUNS.array, map: NOUNS.object }[node.kind];
}

/** A scalar that the game converts without complaint. Whether to what was meant is for misread-value. */
function isConverted(node: YamlNode, types: readonly SchemaType[]): boolean {
  if (node.kind !== 'scalar') return false;
  if (types.includes('string') || types.includes('boolean')) return true;
  if (types.includes('number')) return /^\s*[-+]?\.?\d/.test(node.text);
  return types.includes('integer') && /^\s*[-+]?[\d ]*[.,]?\d*\s*$/.test(node.text) && /\d/.test(node.text);
}

/** That rule names the cause. */
function isForOddSpace(node: YamlNode): boolean {
  return node.kind === 'scalar' && node.style === 'plain' && !node.alias && LOOKALIKE.test(node.text);
}

function hintFor(field: Field, types: readonly SchemaType[]): string {
  const { node } = field;
  if (node.kind === 'null') return 'Remove the empty item, or fill it in.';
  if (types.includes('array') && node.kind === 'scalar') return `Write it as "${labelOf(field)}: [${node.text}]".`;
  if (types.includes('array')) return 'Start each item with "- ".';
  if (types.includes('object') && node.kind === 'scalar' && field.schema.properties?.id)
    return `Write it as "- id: ${node.text}".`;
  if (types.includes('object')) return 'Write "key: value" lines, with a space after each colon and no dashes.';
  if (node.kind !== 'scalar') return 'Give one value. Text with brackets or ": " in it goes in double quotes.';
  return 'Write digits only, with a point for decimals.';
}

export const wrongType: FileRule = {
  id: 'wrong-type',
  summary: 'A value of the wrong shape, such as text for a number, or one value for a list.',
  *checkFile(file, game): Generator<Report> {
    // The packer reads these itself, and ignores what it does not refuse.
    const isReadByGame = ['gameplay', 'strings', 'colours'].includes(schemaNameOf(file) ?? '');
    for (const { field, keyword } of violationsOf(file, game)) {
      const { node, schema, parent, key } = field;
      const types = typesOf(schema);
      if (keyword !== 'type' || isConverted(node, types) || isForOddSpace(node)) continue;
      const subject = !parent ? 'the file' : key ? quote(labelOf(field)) : `an item of ${quote(labelOf(field))}`;
      const isReadAsZero = node.kind === 'scalar' && types.includes('number');
      yield {
        file,
        at: node.alias ?? node,
        severity: isReadByGame && parent && !isReadAsZero ? 'error' : 'warning',
        message: `${capitalise(subject)} must be ${listOf(
          types.map((type) => NOUNS[type]),
          { last: 'or' },
        )}, not ${describe(node)}.`,
        hint: hintFor(field, types),
      };
    }
  },
};
