import type { Span } from '../../pure/line-index.ts';
import { scriptOf } from '../scripts.ts';
import type { SourceFile } from '../source-file.ts';
import type { Kind } from './kinds.ts';

/** What stands before a name in the test API. */
const OPENINGS: [Kind, RegExp][] = [
  ['unitClass', /(:spawn\(|\bclass *=|getUnitClass\() *$/],
  ['verb', /:(order|targets|reach|ai)\((\w|\([^)]*\)|:)+, *$/],
  ['terrain', /(:paint\(|\bterrain *=) *$/],
  ['triggerAction', /:act\( *$/],
  ['triggerCondition', /:holds\( *$/],
  ['trigger', /:(fired|why)\( *$/],
  ['variable', /:variable\( *$/],
  ['script', /require *\(? *$/],
];

/** Where a test gives a name, and whether it certainly means this kind of thing. */
export function mentionsInTest(
  file: SourceFile,
  kind: Kind,
  name: string,
): { file: SourceFile; span: Span; isCertain: boolean }[] {
  const literals = scriptOf(file).value?.strings.filter(({ text }) => text === name) ?? [];
  return literals.flatMap(({ span }) => {
    const { line, column } = file.lines().position(span.start);
    const before = file
      .lines()
      .lineText(line)
      .slice(0, column - 1);
    const [meant] = OPENINGS.find(([, opening]) => opening.test(before)) ?? [];
    return meant === undefined || meant === kind ? [{ file, span, isCertain: meant === kind }] : [];
  });
}
