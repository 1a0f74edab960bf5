import { isTested, repetitionsOf } from '../../formats/lua/guards.ts';
import type { Expression } from '../../formats/lua/tree.ts';
import { functionAround, textOf } from '../../formats/lua/walk.ts';
import { describeType, excerpt } from '../../mod/lua-types/describe.ts';
import {
  type Need,
  PLAIN_TYPES,
  type Plain,
  type Type,
  gameMembers,
  isPlain,
  truthy,
} from '../../mod/lua-types/type.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { bestGuess } from '../../support/suggest.ts';
import { replaceWith } from '../fixes.ts';
import type { ScriptInView, Slip } from './script-rule.ts';

type Advice = Pick<Slip, 'hint' | 'fix'>;

/** How a script gets the second of two types from the first, where that is no field of it. */
const CONVERSIONS: Record<string, string | undefined> = {
  'unitId unit': 'Wargroove.getUnitById(…)',
  'position unit': 'Wargroove.getUnitAt(…)',
  'position unitId': 'Wargroove.getUnitIdAt(…)',
  'unitClassId unitClass': 'Wargroove.getUnitClass(…)',
};

export function isLiteral({ kind }: Expression): boolean {
  return ['string', 'number', 'boolean', 'nil'].includes(kind);
}

/** A variable that is never given a value is often left from code that is switched off, and its uses with it. */
export function isSwitchedOff(expression: Expression, { types }: ScriptInView): boolean {
  if (expression.kind === 'nil' || truthy(types.typeOf(expression)).length > 0) return false;
  const declaration = expression.kind === 'name' ? expression.variable.declaration : undefined;
  const isFromOutside = declaration !== undefined && functionAround(declaration) !== functionAround(expression);
  return isFromOutside || repetitionsOf(expression).some(isTested);
}

/** As the end of a sentence: `"unit.id" is a unit id`. */
export function whatItIs(expression: Expression, { types, show, script }: ScriptInView): string {
  if (isLiteral(expression)) return `it gets ${excerpt(script.tree.text, expression)}`;
  return `${show(expression)} is ${describeType(types.typeOf(expression))}`;
}

export function typeNameOf(type: Type): string | undefined {
  const [value] = truthy(type);
  return value?.kind === 'gameTable' ? value.name : value && isPlain(value) ? value.meaning?.name : undefined;
}

/** For a word that is none of those that the game knows here. */
export function adviceOnWord(word: Expression, { meaning }: Plain, view: ScriptInView): Advice | undefined {
  const words = meaning?.values?.filter((value) => typeof value === 'string') ?? [];
  if (word.kind !== 'string' || words.length === 0) return undefined;
  const meant = bestGuess(word.value, words);
  if (meant === undefined) return { hint: `Write ${listOf(words, { last: 'or', show: quote })}.` };
  return { hint: `Did you mean ${quote(meant)}?`, fix: replaceWith(view.script.file, word, meant, false) };
}

/** Another way to write the expression that has the wanted type: `unit.pos` for `unit`, or `unit` for `unit.id`. */
export function rewritingTo(
  expression: Expression,
  wanted: string | undefined,
  view: ScriptInView,
): Advice | undefined {
  const { types, script } = view;
  const fieldOf = (owner: Expression): string | undefined => {
    const [table] = truthy(types.typeOf(owner));
    const field = table?.kind === 'gameTable' && gameMembers(table).find(({ typeName }) => typeName === wanted);
    return field ? `${textOf(owner, script.tree)}.${field.name}` : undefined;
  };
  // A unit has many numbers and texts.
  if (wanted === undefined || wanted in PLAIN_TYPES || expression.end - expression.start > 80) return undefined;
  const owner = expression.kind === 'index' ? expression.owner : undefined;
  const text =
    (owner && typeNameOf(types.typeOf(owner)) === wanted ? textOf(owner, script.tree) : undefined) ??
    (owner && fieldOf(owner)) ??
    fieldOf(expression) ??
    CONVERSIONS[`${typeNameOf(types.typeOf(expression)) ?? ''} ${wanted}`]?.replace('…', () =>
      textOf(expression, script.tree),
    );
  if (text === undefined) return undefined;
  const { start, end } = expression;
  return {
    hint: `Did you mean ${text}?`,
    fix: { title: `Change to ${text}`, certain: false, edits: [{ start, end, text }] },
  };
}

/** What to do about a value that does not meet a need. */
export function adviceOnValue(
  expression: Expression,
  need: Need,
  otherwise: string | undefined,
  view: ScriptInView,
): Advice {
  const { game } = view.types;
  const name = need.replace(/\?$/, '');
  const [wanted] = game.named(name);
  const holder = need.startsWith('.') ? game.tablesWith().get(need.slice(1))?.[0] : name;
  if (name === 'position' && expression.kind === 'table') return { hint: 'Write a position as { x = 1, y = 2 }.' };
  if (name === 'playerId' && expression.kind === 'number')
    return { hint: `Players count from 0 to 7. ${otherwise ?? ''}`.trim() };
  return (
    (wanted && isPlain(wanted) ? adviceOnWord(expression, wanted, view) : undefined) ??
    rewritingTo(expression, holder, view) ?? { hint: otherwise ?? 'Check where this value comes from.' }
  );
}
