import { namedOf } from '../../mod/known-names.ts';
import { withArticle } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { addToClass } from '../units/class-lists.ts';
import type { Scaffold } from './scaffold.ts';
import { verbTest } from './test-scripts.ts';
import { type VerbDesign, verbScript } from './verb-script.ts';

function designOf(scaffold: Scaffold, id: string, isGroove: boolean): VerbDesign {
  const {
    effect = 'heal',
    targets,
    range = isGroove ? 2 : 1,
    cost = 0,
    amount = isGroove ? 50 : 20,
    spawns = 'soldier',
  } = scaffold.request;
  if (range < 1 || amount < 1)
    throw new UserError('The range and the amount must be at least 1.', 'Give a higher number.');
  if (effect === 'spawn') scaffold.require('unitClass', spawns);
  return {
    id,
    isGroove,
    effect,
    targets: targets ?? (effect === 'damage' ? 'enemies' : 'allies'),
    range,
    cost,
    amount,
    spawns,
  };
}

function summaryOf({ effect, targets, range, amount }: VerbDesign, spawned: string): string {
  const whom = { allies: 'an ally', enemies: 'an enemy', anyone: 'a unit' }[targets];
  const what = {
    heal: `Heals ${whom} by ${amount}%`,
    damage: `Takes ${amount}% health from ${whom}`,
    spawn: `Calls up ${withArticle(spawned)}`,
  }[effect];
  return `${what} ${range === 1 ? 'on the next tile' : `within ${range} tiles`}.`;
}

/** The entry, its icon, its script and its test. */
export function addVerbEntry(
  scaffold: Scaffold,
  wanted: string,
  name: string,
  isGroove: boolean,
  unit?: string,
): { verb: string; summary: string } {
  const id = scaffold.claim('verb', wanted);
  const design = designOf(scaffold, id, isGroove);
  const scriptName = scaffold.claim('script', `verbs/${id}`);
  scaffold.entry('verbs', 'verbs', {
    id,
    name,
    icon: scaffold.image(`ui/icons/unit_action_icon_${id}.png`, scaffold.draw.verbIcon()),
    scriptName,
    targetted: true,
    targetColour: design.effect === 'damage' ? 'attack_target' : 'target',
    targetOutlineColour: { heal: 'heal_outline', damage: 'attack_target_outline', spawn: 'target_outline' }[
      design.effect
    ],
    ...(design.cost > 0 && { hasResourceCost: true }),
    aiUses: true,
  });
  const { mod, symbols } = scaffold.authoring;
  const summary = summaryOf(design, namedOf(mod, symbols, 'unitClass', design.spawns).name);
  scaffold.file(`lua/${scriptName}.lua`, verbScript(design, summary));
  scaffold.test(verbTest(isGroove ? `${scaffold.title}'s groove` : scaffold.title, design, unit));
  return { verb: id, summary };
}

export function addVerb(scaffold: Scaffold): void {
  const {
    id,
    title,
    request: { unit },
  } = scaffold;
  const { verb } = addVerbEntry(scaffold, id, scaffold.string(`ui_unit_verbs_${id}`, title), false, unit);
  if (unit === undefined) scaffold.note('No unit has it yet: add it to the "verbs" of a unit class.');
  else addToClass(scaffold.changes, scaffold.authoring, scaffold.require('unitClass', unit), 'verbs', verb);
}
