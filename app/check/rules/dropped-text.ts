import { fieldsOf, labelOf } from '../../mod/schema/fields.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import { yamlOf } from '../../mod/yaml-file.ts';
import { typesOf } from '../../pure/schema.ts';
import { quote } from '../../pure/wording.ts';
import { textAt } from '../fixes.ts';
import type { FileRule } from '../rule.ts';

export const droppedText: FileRule = {
  id: 'dropped-text',
  summary:
    'Text that the game silently ignores: after the end of the document, or after a # that was not meant as a comment.',
  *checkFile(file, game) {
    const document = schemaNameOf(file) && yamlOf(file).value;
    if (!document) return;
    if (document.ignored) {
      yield {
        file,
        at: document.ignored,
        severity: 'warning',
        message: `The game stops reading at ${document.ignored.start === 0 ? 'a leading comma' : 'the "---" or "..." above'}, so it never sees ${quote(textAt(file, document.ignored))} or what follows.`,
        hint: 'Remove that marker, or move this text above it.',
      };
    }

    const { text } = file.decoded();
    for (const field of fieldsOf(file, game)) {
      const { node, schema } = field;
      const isUnquoted =
        node.kind === 'null' ? node.start === node.end : node.kind === 'scalar' && node.style === 'plain';
      if (!isUnquoted || node.alias || !typesOf(schema).includes('string')) continue;
      // A comment that was meant has a space after its #.
      const [whole, lost] =
        /^[ \t]*(#[^\s#].*?)[ \t]*$/m.exec(text.slice(node.end, text.indexOf('\n', node.end) >>> 0)) ?? [];
      if (whole === undefined || lost === undefined) continue;

      const colour =
        schema['x-format'] === 'colour' && node.kind === 'null' ? /^#[\da-f]{6,8}\b/i.exec(lost)?.[0] : undefined;
      const isProse = schema['x-format'] === 'prose' && (node.kind === 'null' || /^#\d/.test(lost));
      if (colour === undefined && !isProse) continue;
      const start = text.indexOf('#', node.end);
      const meant = { start: node.kind === 'null' ? start : node.start, end: start + (colour ?? lost).length };
      yield {
        file,
        at: { start, end: meant.end },
        severity: 'warning',
        message: `A # starts a comment, so ${quote(colour ?? lost)} is not part of ${quote(labelOf(field))}.`,
        hint: 'Put the whole value in double quotes.',
        fix: {
          title: 'Put it in quotes',
          certain: colour !== undefined,
          edits: [{ ...meant, text: JSON.stringify(textAt(file, meant)) }],
        },
      };
    }
  },
};
