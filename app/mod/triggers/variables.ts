import type { Span } from '../../pure/line-index.ts';
import { memoized } from '../../support/memo.ts';
import type { SourceFile } from '../source-file.ts';
import { FACTS, HOLDERS, type Quantity } from './expression.ts';
import { type Argument, type Rulebook, type Step, type Written, allSteps } from './model.ts';

export interface QuantityUse extends Quantity {
  file: SourceFile;
  /** Of the name, in the file. */
  span: Span;
  isSet: boolean;
  isInText: boolean;
}

/** As a trigger writes it, for the current player or unit. */
export function spelt({ scope, name }: { scope: string; name: string }): string {
  return scope === 'match' ? name : `${scope}.${name}`;
}

/** Quotes and folded lines shift a text against its file, so a name is found by counting its like. */
function spanInFile({ file, scalar }: Written, name: string, offset: number): Span {
  const word = new RegExp(`\\b${name}\\b`, 'g');
  const before = scalar.text.slice(0, offset).match(word)?.length ?? 0;
  const found = [...file.decoded().text.slice(scalar.start, scalar.end).matchAll(word)][before];
  return found ? { start: scalar.start + found.index, end: scalar.start + found.index + name.length } : scalar;
}

export function quantitiesIn(argument: Argument, { term }: Step): QuantityUse[] {
  const { value } = argument;
  const use = (quantity: Quantity, from: Written = argument, offset = 0): QuantityUse => ({
    ...quantity,
    file: from.file,
    span: spanInFile(from, quantity.name, offset + quantity.span.start),
    isSet: value !== undefined && 'variable' in value && term?.kind === 'action',
    isInText: value?.is === 'text',
  });
  if (value?.is === 'number') return value.expression.reads.map((read) => use(read));
  if (value?.is === 'text')
    return value.parts.flatMap((part) =>
      typeof part === 'string' ? [] : part.expression.reads.map((read) => use(read, value.from, part.offset)),
    );
  return value && 'variable' in value ? [use(value.variable)] : [];
}

export const variableUsesOf = memoized((rulebook: Rulebook): QuantityUse[] =>
  allSteps(rulebook)
    .flatMap((step) => step.args.flatMap((argument) => quantitiesIn(argument, step)))
    .filter(({ isFact }) => !isFact),
);

const IN_LUA = new RegExp(`(?<![\\w.])(?:${HOLDERS.join('|')})(?:\\.|\\[\\\\?["'])(\\w+)`, 'g');

/** The names after "match.", "player." and so on in the steps that are Lua. */
export function variablesInLua(rulebook: Rulebook): Pick<QuantityUse, 'name' | 'file' | 'span'>[] {
  const code = allSteps(rulebook).flatMap(({ args }) => args.filter(({ value }) => value?.is === 'lua'));
  return code.flatMap((argument) =>
    Array.from(argument.scalar.text.matchAll(IN_LUA), ({ 0: whole, 1: name = '', index }) => ({
      name,
      file: argument.file,
      span: spanInFile(argument, name, index + whole.length - name.length),
    })).filter(({ name }) => !Object.values(FACTS).flat().includes(name)),
  );
}

/** A line of Lua that names a variable may set it. */
export const settingOf = memoized((rulebook: Rulebook): ((quantity: Quantity) => boolean) => {
  const set = new Set(variableUsesOf(rulebook).flatMap(({ isSet, scope, name }) => (isSet ? `${scope} ${name}` : [])));
  const lua = allSteps(rulebook).flatMap(({ args }) =>
    args.flatMap(({ value }) => (value?.is === 'lua' ? value.text : [])),
  );
  const inLua = new Set(lua.join(' ').match(/(?<=\.)\w+/g));
  return ({ isFact, scope, name }) => isFact || set.has(`${scope} ${name}`) || inLua.has(name);
});
