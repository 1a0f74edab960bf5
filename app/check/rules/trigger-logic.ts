import { type Group, type Step, allSteps, blocksOf, isStep, stepsIn } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { isMoment, sentenceOf } from '../../mod/triggers/sentence.ts';
import { EVENTS } from '../../mod/triggers/vocabulary.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { ModRule } from '../rule.ts';
import { contradictionIn } from '../triggers/contradictions.ts';

const TURN_EVENTS = EVENTS.filter((id) => id.endsWith('_turn'));

export const triggerContradiction: ModRule = {
  id: 'trigger-contradiction',
  summary: 'Conditions of a trigger that can never hold together.',
  *check({ mod }) {
    const rulebook = rulebookOf(mod);
    const lists = [
      ...rulebook.triggers.map(({ when }) => when),
      ...allSteps(rulebook).flatMap((step) => (isStep(step, 'if', 'all') && step.blocks[step.id]) || []),
    ];
    for (const clash of lists.map(({ steps }) => contradictionIn(steps) ?? [])) {
      const { file, at } = clash.at(-1) ?? {};
      const sentences = listOf(clash.map((step) => quote(sentenceOf(step))));
      if (!file) continue;
      yield {
        file,
        at,
        severity: 'warning',
        message:
          clash.length > 1
            ? `These can never be met together, as they stand here: ${sentences}.`
            : `This can never be met: ${sentences}.`,
        hint:
          clash.length > 1
            ? 'Change one, or put them under "any" if one is enough.'
            : 'Change its comparison or its number.',
      };
    }
    for (const { recurring, when } of rulebook.triggers.filter((trigger) => trigger.recurring.endsWith('_of_match')))
      for (const { id, file, at } of when.steps.filter((step) => isMoment(step, TURN_EVENTS)))
        yield {
          file,
          at,
          severity: 'warning',
          message: `A trigger that is ${quote(recurring)} is never tried at ${quote(id)}.`,
          hint: 'Remove this condition, or change "recurring".',
        };
  },
};

export const triggerNoMoment: ModRule = {
  id: 'trigger-no-moment',
  summary: 'A repeating trigger that says no moment, and so fires at every check.',
  *check({ mod }) {
    for (const { id, file, at, recurring, when, do: actions, else: otherwise } of rulebookOf(mod).triggers) {
      // A condition in Lua, ours or the mod's, may well ask for the moment.
      const mayHaveMoment =
        when.steps.some((step) => isMoment(step, EVENTS)) ||
        stepsIn(when).some((step) => !isStep(step, step.id) || step.id === 'lua');
      const endsItself = (step: Step): boolean =>
        isStep(step, 'victory', 'eliminate') || (isStep(step, 'disable') && step.args[0]?.scalar.text === id);
      const isHarmless =
        otherwise.steps.length === 0 &&
        (actions.steps.some(endsItself) || actions.steps.every((step) => isStep(step, 'for_each_lost_unit')));
      if (recurring !== 'repeat' || mayHaveMoment || isHarmless) continue;
      yield {
        file,
        at,
        severity: 'warning',
        message: `${quote(id)} has no moment, so it fires at every check: after each order, and as each turn starts and ends.`,
        hint: 'Add start_of_turn, end_of_turn or end_of_unit_turn under "when", or make it "recurring: once".',
      };
    }
  },
};

export const triggerRecursion: ModRule = {
  id: 'trigger-recursion',
  summary: 'A group of actions that calls itself, at once or through others.',
  *check({ mod }) {
    const { groups } = rulebookOf(mod);
    const callsIn = (group: Group): [Step, Group][] =>
      stepsIn(...blocksOf(group)).flatMap((step) =>
        groups
          .filter(({ id }) => isStep(step, 'call') && step.args[0]?.scalar.text === id)
          .map((called): [Step, Group] => [step, called]),
      );
    for (const group of groups) {
      for (const [{ file, at }, first] of callsIn(group)) {
        const reached = new Set([first]);
        for (const next of reached) for (const [, called] of callsIn(next)) reached.add(called);
        if (!reached.has(group)) continue;
        const way = first === group ? '' : `, through ${quote(first.id)}`;
        yield {
          file,
          at,
          severity: 'error',
          message: `The group ${quote(group.id)} calls itself${way}.`,
          hint: 'Remove this call. To repeat, use for_each_unit or for_each_player.',
        };
      }
    }
  },
};
