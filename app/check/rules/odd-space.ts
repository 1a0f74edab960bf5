import { LOOKALIKE, howToRetype, meantBy, nameOfLookalike } from '../../formats/odd-spaces.ts';
import { type Field, fieldsOf } from '../../mod/schema/fields.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import { typesOf } from '../../pure/schema.ts';
import { type YamlScalar, entriesOf } from '../../pure/yaml-tree.ts';
import { textAt } from '../fixes.ts';
import type { FileRule } from '../rule.ts';
import { violationsOf } from '../violations.ts';

const ANY = `(?:${LOOKALIKE.source})+`;
const ANYWHERE = new RegExp(ANY);
/** A name may be a file's, which can hold such a character among its letters. */
const AT_AN_END = new RegExp(`^${ANY}|${ANY}$`);

/** Its own unquoted value and its keys, each with where such a character cannot be meant. */
function unquoted({ node, schema }: Field): [YamlScalar, RegExp][] {
  if (node.alias) return [];
  if (node.kind !== 'scalar') return entriesOf(node).map(({ key }) => [key, ANYWHERE]);
  return schema['x-format'] === 'prose' ? [] : [[node, typesOf(schema).includes('string') ? AT_AN_END : ANYWHERE]];
}

export const oddSpace: FileRule = {
  id: 'odd-space',
  summary: 'A no-break space or the like, which looks like a space and becomes part of a key or value.',
  *checkFile(file, game) {
    if (!schemaNameOf(file) || !LOOKALIKE.test(file.attempt('', file.decoded).value?.text ?? '')) return;
    const misshapen = new Set(
      violationsOf(file, game)
        .filter(({ keyword }) => keyword === 'type')
        .map(({ field }) => field.node),
    );
    for (const [scalar, pattern] of fieldsOf(file, game).flatMap(unquoted)) {
      const found = scalar.style === 'plain' ? pattern.exec(textAt(file, scalar)) : null;
      if (!found) continue;
      const at = { start: scalar.start + found.index, end: scalar.start + found.index + found[0].length };
      const character = found[0].charAt(0);
      yield {
        file,
        at,
        severity: misshapen.has(scalar) ? 'error' : 'warning',
        message: `This is ${nameOfLookalike(character)}, which the game takes for a letter of the key or value.`,
        hint: howToRetype(character),
        fix: { title: 'Retype it', certain: false, edits: [{ ...at, text: Array.from(found[0], meantBy).join('') }] },
      };
    }
  },
};
