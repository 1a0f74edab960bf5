import { labelOf } from '../../mod/schema/fields.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import { quote } from '../../pure/wording.ts';
import type { FileRule } from '../rule.ts';
import { violationsOf } from '../violations.ts';

/** Without these the game cannot even list the entry. */
const IDENTIFYING = ['id', 'class'];

export const missingField: FileRule = {
  id: 'missing-field',
  summary: 'An entry without a field that it needs.',
  *checkFile(file, game) {
    for (const { field, keyword, property = '' } of violationsOf(file, game)) {
      const { node, schema, parent } = field;
      if (keyword !== 'required' || node.kind !== 'map') continue;
      // Packing has its own errors for these.
      if (
        (schemaNameOf(file) === 'manifest' && property === 'id') ||
        (schemaNameOf(file) === 'audio-event' && property === 'type')
      )
        continue;
      const [first] = node.entries.values();
      yield {
        file,
        at: node.entries.get(property)?.key ?? first?.key ?? node,
        severity: IDENTIFYING.includes(property) ? 'error' : 'warning',
        message: `${parent ? `This entry of ${quote(labelOf(field))}` : 'The file'} has no ${quote(property)}.`,
        hint: `Add "${property}". ${schema.properties?.[property]?.description ?? ''}`.trim(),
      };
    }
  },
};
