import { isLuaName } from '../../formats/lua/literal.ts';
import { STANDARD_MODULES } from '../../mod/scripts.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import { FACTS, HOLDERS } from '../../mod/triggers/expression.ts';
import { type Rulebook, allSteps } from '../../mod/triggers/model.ts';
import { parameterType, wordFor } from '../../mod/triggers/parameter-types.ts';
import { BRANCH_KEYS, TRIGGER_ID, rulebookOf } from '../../mod/triggers/read.ts';
import { variableUsesOf, variablesInLua } from '../../mod/triggers/variables.ts';
import { PLAIN_VOCABULARY, type StepKind } from '../../mod/triggers/vocabulary.ts';
import { folderOf } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { differsOnlyByCase } from '../../support/suggest.ts';
import type { Authoring } from '../authoring.ts';

/** Why a new name would break the mod, or change what it means. */
type Objection = (to: string, from: string, rulebook: Rulebook) => string | false;

const asTriggerId: Objection = (to) => !TRIGGER_ID.test(to) && 'it may have only letters, digits and underscores';

const asStep =
  (kind: StepKind): Objection =>
  (to) =>
    (PLAIN_VOCABULARY[kind].has(to) || BRANCH_KEYS.includes(to.toLowerCase())) &&
    'that word has a meaning of its own in triggers';

const asVariable: Objection = (to, _, rulebook) => {
  const isAmong = (names: string[]): boolean => names.some((name) => name.toLowerCase() === to.toLowerCase());
  if (!/^\w+$/.test(to)) return 'it may have only a to z, digits and underscores';
  if (!isLuaName(to) || isAmong(HOLDERS)) return 'that word has a meaning of its own in formulas';
  if (isAmong(Object.values(FACTS).flat())) return 'the game keeps a number of that name';
  const named = [...variableUsesOf(rulebook), ...variablesInLua(rulebook)];
  return named.some(({ name }) => name === to) && 'a trigger uses that name already';
};

const asScript: Objection = (to, from) => {
  if (STANDARD_MODULES.includes(to)) return 'Lua has a library of that name';
  const [was, becomes] = [from, to].map((name) => folderOf(name) === 'initialized');
  return (
    was !== becomes && 'the game starts just the scripts in "initialized". To move one all the same, rename its file'
  );
};

const OBJECTIONS: Partial<Record<Kind, Objection>> = {
  variable: asVariable,
  trigger: asTriggerId,
  triggerGroup: asTriggerId,
  triggerAction: asStep('action'),
  triggerCondition: asStep('condition'),
  script: asScript,
  unitClass: (to) =>
    wordFor(parameterType('unit_class_star'), to) !== undefined && 'that word has a meaning of its own in triggers',
  string: (to, _, rulebook) =>
    allSteps(rulebook).some(({ args }) =>
      args.some(({ value, scalar }) => value?.is === 'text' && scalar.text === to),
    ) && 'a trigger shows that word, and would show this string in its place',
};

/** Finishes "It cannot be renamed so:", if that is so. */
export function objectionTo({ mod, symbols }: Authoring, kind: Kind, from: string, to: string): string | undefined {
  if (symbols.base.has(kind, to) || symbols.base.mayHaveKept(kind, to)) return 'the game has one of that name';
  const twin = symbols.names(kind).find((name) => name !== from && differsOnlyByCase(name, to));
  if (twin !== undefined) return `it differs only in its capitals from ${quote(twin)}`;
  return OBJECTIONS[kind]?.(to, from, rulebookOf(mod)) || undefined;
}
