import { effectiveEntries } from '../../mod/effective.ts';
import { type Block, type Rulebook, type Step, allSteps, blocksOf, isStep } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { isMoment } from '../../mod/triggers/sentence.ts';
import { quantitiesIn } from '../../mod/triggers/variables.ts';
import { quote } from '../../pure/wording.ts';
import type { CheckContext } from '../context.ts';
import type { ModRule } from '../rule.ts';

/** A step, with what is so wherever it runs. */
interface Reached {
  step: Step;
  /** The moment of a turn to which it is bound. */
  moment?: string;
  /** Whether "this" unit comes from for_each_unit. */
  isAlive: boolean;
}

const TURN_MOMENTS = ['start_of_turn', 'end_of_turn'];

function momentOf(conditions: Block | undefined): string | undefined {
  const moment = conditions?.steps.find((step) => isMoment(step, TURN_MOMENTS));
  return moment && (isStep(moment, ...TURN_MOMENTS) ? moment.id : momentOf(moment.blocks[moment.id]));
}

/** Follows calls too. A group is gone through once for each kind of place that it is called from. */
function stepsReached({ triggers, groups }: Rulebook): Reached[] {
  const seen = new Set<string>();
  const walk = (block: Block | undefined, outer: Omit<Reached, 'step'>): Reached[] =>
    (block?.steps ?? []).flatMap((step) => {
      const isAlive = step.term?.givesUnit ? isStep(step, 'for_each_unit') : outer.isAlive;
      const inner = Object.entries(step.blocks).flatMap(([key, each]) =>
        walk(each, { isAlive, moment: (key === 'else' ? undefined : momentOf(step.blocks.if)) ?? outer.moment }),
      );
      const group = groups.find(({ id }) => isStep(step, 'call') && id === step.args[0]?.scalar.text);
      const call = JSON.stringify([group?.id, outer.moment, outer.isAlive]);
      const isNew = !seen.has(call);
      seen.add(call);
      return [{ step, ...outer }, ...inner, ...(isNew ? walk(group?.do, outer) : [])];
    });
  return triggers.flatMap((trigger) => {
    const moment = trigger.recurring === 'start_of_match' ? trigger.recurring : momentOf(trigger.when);
    return blocksOf(trigger).flatMap((block) => walk(block, { moment, isAlive: false }));
  });
}

/** The steps that are wrong in every place that they are reached from. */
function alwaysWrong(reached: readonly Reached[], isWrong: (each: Reached) => boolean): Reached[] {
  const right = new Set(reached.filter((each) => !isWrong(each)).map(({ step }) => step));
  return [...new Map(reached.filter(({ step }) => !right.has(step)).map((each) => [each.step, each])).values()];
}

const MAY_KILL = ['modify_health', 'transfer_health', 'eliminate', 'unit_teleport', 'change_unit_type', 'lua'];

/** Whether this step may be meant for deaths that no order causes: by a trigger, or by losing health each turn. */
function mayMeanOtherDeaths({ step, moment }: Reached, { mod, symbols }: CheckContext): boolean {
  if (isStep(step, 'unit_killed')) return false;
  const isDeadly = (other: Step): boolean =>
    other.term?.kind === 'action' &&
    (other.term.origin === 'mod' || isStep(other, ...MAY_KILL)) &&
    !other.args.some(({ type, value }) => type === 'operation' && value?.is === 'word' && value.word.word === 'add');
  const decays = [...effectiveEntries(mod, symbols, 'unitClass')].some(
    ([id, { value }]) =>
      Number(value.regeneration) < 0 && (id === step.args[0]?.scalar.text || symbols.own('unitClass').has(id)),
  );
  return allSteps(rulebookOf(mod)).some(isDeadly) || (moment === 'start_of_turn' && decays);
}

export const triggerDeaths: ModRule = {
  id: 'trigger-deaths',
  summary: 'A step that asks for deaths at a moment when those of fights are past, or for the killer of a living unit.',
  *check(context) {
    const reached = stepsReached(rulebookOf(context.mod));
    const isLate = ({ step, moment }: Reached): boolean =>
      moment !== undefined && isStep(step, 'for_each_lost_unit', 'unit_lost', 'unit_killed');
    for (const late of alwaysWrong(reached, isLate))
      yield {
        file: late.step.file,
        at: late.step.at,
        severity: mayMeanOtherDeaths(late, context) ? 'info' : 'warning',
        message: `At ${quote(late.moment ?? '')}, ${quote(late.step.id)} never hears of a unit that died in a fight: a death is told only just after the order that caused it.`,
        hint: 'Use it in a trigger without that moment, or with end_of_unit_turn. To act later, count the deaths in a variable there.',
      };
    const namesKiller = ({ step, isAlive }: Reached): boolean =>
      isAlive &&
      step.args.some(
        (argument) =>
          (argument.value?.is === 'word' && argument.value.word.word === 'killer') ||
          quantitiesIn(argument, step).some(({ holder }) => holder === 'killer'),
      );
    for (const { step } of alwaysWrong(reached, namesKiller))
      yield {
        file: step.file,
        at: step.at,
        severity: 'warning',
        message:
          'for_each_unit goes through living units, so "killer" is nobody here, or only whoever last hurt the unit.',
        hint: 'Use for_each_lost_unit for those that have just died, or "owner" for the player whose unit it is.',
      };
  },
};
