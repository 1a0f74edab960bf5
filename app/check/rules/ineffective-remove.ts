import { fieldsOf } from '../../mod/schema/fields.ts';
import { typesOf } from '../../pure/schema.ts';
import { quote } from '../../pure/wording.ts';
import type { FileRule } from '../rule.ts';

export const ineffectiveRemove: FileRule = {
  id: 'ineffective-remove',
  summary: 'A "remove" under modifyingUnitClasses of a field that is no list.',
  *checkFile(file, game) {
    for (const { key, schema, parent } of fieldsOf(file, game)) {
      const isRemoval = parent?.key?.text === 'remove' && parent.parent?.parent?.key?.text === 'modifyingUnitClasses';
      if (!key || !isRemoval || typesOf(schema).includes('array')) continue;
      yield {
        file,
        at: key,
        severity: 'warning',
        message: `"remove" only takes items from lists, and ${quote(key.text)} is no list, so this has no effect.`,
        hint: 'Give it the value that you want under "replace".',
      };
    }
  },
};
