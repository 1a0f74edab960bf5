import { type Rulebook, allSteps } from '../triggers/model.ts';
import { parameterType } from '../triggers/parameter-types.ts';
import { variableUsesOf, variablesInLua } from '../triggers/variables.ts';
import type { Bindings, Reference } from './symbol.ts';

/** What the steps of triggers define and name. What a parameter is depends on the mod, so no schema can say it. */
export function bindRulebook(rulebook: Rulebook): Bindings {
  const named = allSteps(rulebook).flatMap(({ id, term, file, at, args }): Reference[] => [
    ...(term?.origin === 'mod'
      ? [{ kind: term.kind === 'action' ? 'triggerAction' : 'triggerCondition', name: id, file, span: at } as const]
      : []),
    ...args.flatMap(({ type, value, scalar }): Reference[] => {
      const kind =
        value?.is === 'text' && value.key !== undefined ? 'string' : value?.is === 'name' && parameterType(type).refers;
      return kind ? [{ kind, name: scalar.text, file, span: scalar }] : [];
    }),
  ]);
  const inLua = variablesInLua(rulebook).map((use) => ({ ...use, isSet: false }));
  const variables = [...variableUsesOf(rulebook), ...inLua].map(({ name, file, span, isSet }) => ({
    isSet,
    symbol: { kind: 'variable', name, file, span } as const,
  }));
  const definitions = variables.filter(({ isSet }) => isSet).map(({ symbol }) => symbol);
  // One that is never set has a rule of its own.
  const reads = variables.filter(({ isSet, symbol }) => !isSet && definitions.some(({ name }) => name === symbol.name));
  return { definitions, references: [...named, ...reads.map(({ symbol }) => symbol)], labels: [] };
}
