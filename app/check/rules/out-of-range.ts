import { type Field, fieldsOf, labelOf } from '../../mod/schema/fields.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { field as valueOf, textOf } from '../../pure/yaml-tree.ts';
import { bestGuess } from '../../support/suggest.ts';
import { didYouMean, replaceWith, textAt } from '../fixes.ts';
import type { FileRule, Report } from '../rule.ts';
import { violationsOf } from '../violations.ts';

const ORDERED_PAIRS = [
  ['rangeMin', 'rangeMax'],
  ['minRandomElements', 'maxRandomElements'],
] as const;

const [LOWEST_PITCH, HIGHEST_PITCH] = [0.1, 2];

function expectation({ schema }: Field, keyword: string): string | undefined {
  const expectations: Record<string, string> = {
    minimum: `at least ${schema.minimum ?? ''}`,
    maximum: `at most ${schema.maximum ?? ''}`,
    minItems: `a list of ${schema.minItems ?? ''} numbers`,
    maxItems: `a list of ${schema.maxItems ?? ''} numbers`,
    pattern: 'a colour such as "#3a75c4"',
    enum: listOf(schema.enum ?? [], { last: 'or' }),
  };
  return expectations[keyword];
}

function* relations(file: SourceFile, field: Field): Generator<Report> {
  const { node } = field;
  for (const [lowKey, highKey] of node.kind === 'map' ? ORDERED_PAIRS : []) {
    const [low, high] = [valueOf(node, lowKey), valueOf(node, highKey)];
    if (Number(textOf(low)) > Number(textOf(high))) {
      const message = `"${lowKey}" is ${textOf(low) ?? ''}, more than the "${highKey}" of ${textOf(high) ?? ''}.`;
      yield { file, at: low, severity: 'warning', message, hint: `Lower it, or raise "${highKey}".` };
    }
  }
  if (
    node.kind === 'scalar' &&
    labelOf(field) === 'pitch' &&
    (Number(node.text) < LOWEST_PITCH || Number(node.text) > HIGHEST_PITCH)
  ) {
    const message = `The game keeps a pitch between ${LOWEST_PITCH} and ${HIGHEST_PITCH}, so ${quote(node.text)} is not what it plays.`;
    yield { file, at: node, severity: 'warning', message, hint: 'Change the pitch of the clip itself instead.' };
  }
}

export const outOfRange: FileRule = {
  id: 'out-of-range',
  summary: 'A value outside what its field allows, or a minimum above its maximum.',
  *checkFile(file, game) {
    for (const { field, keyword } of violationsOf(file, game)) {
      const expected = expectation(field, keyword);
      if (expected === undefined) continue;
      const { node, schema } = field;
      const suggestion = bestGuess(textOf(node) ?? '', schema.enum ?? []);
      yield {
        file,
        at: node,
        // The game reads two numbers of a pair without looking how many there are.
        severity: keyword === 'minItems' ? 'error' : keyword === 'maxItems' ? 'info' : 'warning',
        message: `${quote(labelOf(field))} must be ${expected}, not ${quote(textOf(node) ?? textAt(file, node).trim())}.`,
        hint: didYouMean(suggestion, schema.description ?? `Make it ${expected}.`),
        fix: suggestion === undefined ? undefined : replaceWith(file, node, suggestion, false),
      };
    }
    for (const field of fieldsOf(file, game))
      if (field.node.kind === 'map' || field.schema.minimum === 0) yield* relations(file, field);
  },
};
