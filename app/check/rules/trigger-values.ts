import type { Mod } from '../../mod/mod.ts';
import { FACTS } from '../../mod/triggers/expression.ts';
import { type Argument, type Step, allSteps } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { spelt, variableUsesOf } from '../../mod/triggers/variables.ts';
import { quote } from '../../pure/wording.ts';
import { differsOnlyByCase } from '../../support/suggest.ts';
import { replaceWith } from '../fixes.ts';
import type { ModRule, Report } from '../rule.ts';
import { type Doubt, cutTextDoubt, locationDoubt, numberDoubt, wordDoubt } from '../triggers/doubtful-values.ts';

/** What a modder may try to change by setting a variable, and the action that does change it. */
const ACTIONS_FOR = new Map(
  Object.entries({ gold: 'modify_gold', money: 'modify_gold', health: 'modify_health', groove: 'modify_groove' }),
);

function* reportsOf(mod: Mod, doubtOf: (argument: Argument, step: Step) => Doubt | undefined): Generator<Report> {
  for (const step of allSteps(rulebookOf(mod)))
    for (const argument of step.args) {
      const { file, scalar: at } = argument;
      const doubt = doubtOf(argument, step);
      if (!doubt) continue;
      const { meant, ...words } = doubt;
      const fix = meant === undefined ? undefined : replaceWith(file, at, meant, false);
      yield { file, at, severity: 'warning', ...words, fix };
    }
}

export const triggerValue: ModRule = {
  id: 'trigger-value',
  summary: 'A value in a trigger that is read otherwise than meant, such as a chance of 0.25, or 1.000 for a thousand.',
  *check({ mod }) {
    yield* reportsOf(
      mod,
      (argument, step) => numberDoubt(argument, step) ?? wordDoubt(argument) ?? cutTextDoubt(argument),
    );
    for (const { id, file, at, players } of rulebookOf(mod).triggers)
      if (players?.length === 0)
        yield {
          file,
          at,
          severity: 'warning',
          message: `${quote(id)} is for no player, so it never fires.`,
          hint: 'Choose its players, or leave "players" out for all.',
        };
  },
};

export const triggerLocation: ModRule = {
  id: 'trigger-location',
  summary:
    "A near miss of anywhere, here or one of the game's own locations, which is taken for a map's; or anywhere, in a step that needs tiles.",
  check: ({ mod }) => reportsOf(mod, (argument, step) => locationDoubt(argument, step, mod)),
};

export const triggerVariable: ModRule = {
  id: 'trigger-variable',
  summary: 'A variable that is set in place of another, or of something that the game keeps, such as gold.',
  *check({ mod }) {
    const uses = variableUsesOf(rulebookOf(mod));
    const settings = uses.filter(({ isSet }) => isSet);
    for (const [index, use] of settings.entries()) {
      const name = spelt(use);
      const place = { file: use.file, at: use.span, severity: 'warning' } as const;
      const others = [...FACTS[use.scope].map((fact) => ({ ...use, name: fact })), ...settings.slice(0, index)];
      const first = others.map(spelt).find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
      const action = ACTIONS_FOR.get(use.name.toLowerCase());
      if (action !== undefined && !uses.some((other) => !other.isSet && spelt(other) === name))
        yield {
          ...place,
          message: `${quote(name)} is a variable of the mod's own, so setting it changes nothing in the game.`,
          hint: `Use the action ${action}.`,
        };
      else if (differsOnlyByCase(first, name))
        yield {
          ...place,
          message: `${quote(name)} is another variable than ${quote(first)}: capitals count.`,
          hint: 'Spell the two alike, or give this one another name.',
        };
    }
  },
};
