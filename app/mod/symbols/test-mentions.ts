import type { Span } from '../../pure/line-index.ts';
import type { BaseGame } from '../base/base-game.ts';
import { scriptOf } from '../scripts.ts';
import { SourceFile } from '../source-file.ts';
import { type Rulebook, allSteps } from '../triggers/model.ts';
import { bindSnippet } from './bind-script.ts';
import type { Kind } from './kinds.ts';

/** What stands before a name in the test API. */
const OPENINGS: [Kind, RegExp][] = [
  ['unitClass', /(:spawn\(|\bclass *=) *$/],
  ['verb', /:(order|targets|reach|ai)\((\w|\([^)]*\)|:)+, *$/],
  ['terrain', /(:paint\(|\bterrain *=) *$/],
  ['triggerAction', /:act\( *$/],
  ['triggerCondition', /:holds\( *$/],
  ['trigger', /:(fired|why)\( *$/],
  ['variable', /:variable\( *$/],
  ['script', /require *\(? *$/],
];

/** Where some Lua gives a name, and whether it certainly means this kind of thing. */
interface Mention {
  file: SourceFile;
  span: Span;
  isCertain: boolean;
}

export function mentionsInTest(file: SourceFile, kind: Kind, name: string, base: BaseGame): Mention[] {
  const literals = scriptOf(file).value?.strings.filter(({ text }) => text.split(':').at(-1) === name) ?? [];
  const bound = literals.length > 0 ? bindSnippet(file, base) : [];
  return literals.flatMap(({ span }) => {
    const { line, column } = file.lines().position(span.start);
    const before = file
      .lines()
      .lineText(line)
      .slice(0, column - 1);
    const meant =
      bound.find((use) => span.start <= use.span.start && use.span.end <= span.end)?.kind ??
      OPENINGS.find(([, opening]) => opening.test(before))?.[0];
    return meant === undefined || meant === kind ? [{ file, span, isCertain: meant === kind }] : [];
  });
}

/** The Lua of a step is changed as a whole, so it is certain only if each use of the word in it is. */
export function mentionsInSteps(rulebook: Rulebook, kind: Kind, name: string, base: BaseGame): Mention[] {
  return allSteps(rulebook)
    .flatMap(({ args }) => args)
    .flatMap(({ type, value, file, scalar }) => {
      if (value?.is !== 'lua' || kind === 'variable' || !value.text.includes(name)) return [];
      const code = SourceFile.ofText('step.lua', type === 'lua_value' ? `return ${value.text}` : value.text);
      const mentions = mentionsInTest(code, kind, name, base);
      const certain = mentions.filter(({ isCertain }) => isCertain);
      const isCertain = certain.length === value.text.split(name).length - 1;
      return mentions.length > 0 ? [{ file, span: scalar, isCertain }] : [];
    });
}
