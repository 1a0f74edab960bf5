import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planDeleteUnit } from '../../app/edit/units/delete-unit.ts';
import { damageEffects, planDamage } from '../../app/edit/units/set-damage.ts';
import { balanceView } from '../../app/workbench/tables/balance-view.ts';
import { authoring, check, gameplay } from '../helpers/check.ts';
import { readFiles } from '../helpers/files.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';
import { editing } from '../helpers/workbench.ts';

/** Every way to share: a tag, a weapon, a table by an alias; and two weapons, no tag, and a 0 at a shared tag. */
const SHARING = gameplay(`
unitClasses:
  - { id: pike, movement: walking, tags: [soldier, type.ground.light], weapons: [{ id: sword }] }
  - { id: centaur, movement: riding, tags: [soldier, knight], damageMultiplier: 2, weapons: [{ id: hoof }, { id: sling }] }
  - { id: pony, movement: riding, tags: [knight], weapons: [{ id: kick }] }
  - { id: wisp, movement: flying, weapons: [{ id: sling }] }
weapons:
  - id: hoof
    baseDamage: { land: 0.5 }
    tagDamage: { soldier: 0.6, structure: 0, commander: 0.2 }
  - id: sling
    baseDamage: { land: 1, air: 1 }
    tagDamage: { soldier: 0.3, type.air: 0.4 }
  - id: kick
    baseDamage: { land: 1 }
    tagDamage: &kicks { soldier: 0.7 }
  - { id: stamp, baseDamage: { land: 1 }, tagDamage: *kicks }
modifyingUnitClasses:
  - { id: giant, replace: { weapons: [{ id: sword }] } }
  - { id: wagon, replace: { weapons: [{ id: stamp }] } }
`);

function tableOf({ mod, symbols }) {
  const { attackers, defenders } = balanceView(mod, symbols);
  return new Map(
    attackers.flatMap(({ id, cells }) => cells.map(({ damage }, at) => [`${id} ${defenders[at].id}`, damage])),
  );
}

/** Applies the change, and gives the percentage of each cell that it changed. */
async function changedBy(root, ...asked) {
  const before = await authoring(root);
  new ModWriter(root, emptyHost()).apply(planDamage(before, ...asked));
  const was = tableOf(before);
  const changed = [...tableOf(await authoring(root))].filter(([cell, now]) => Math.abs(now - was.get(cell)) > 1e-4);
  return Object.fromEntries(changed.map(([cell, now]) => [cell, Number((now * 100).toFixed(1))]));
}

it('lets a new unit hit dragons, and no other flier', async () => {
  const root = makeMod();
  await editing(root).apply({ type: 'add', kind: 'unit', id: 'scout' });
  expect(await changedBy(root, 'scout', 'dragon', 0.4)).toEqual({ 'scout dragon': 40 });
  expect(await changedBy(root, 'knight', 'scout', 0.3)).toEqual({ 'knight scout': 30 });
  expect(await changedBy(root, 'knight', 'soldier', 0.5)).toEqual({ 'knight soldier': 50 });
  expect(await changedBy(root, 'archer', 'commander_koji', 0.6)).toEqual({ 'archer commander_koji': 60 });
  expect(await check(root)).toEqual([]);

  new ModWriter(root, emptyHost()).apply(planDeleteUnit(await authoring(root), 'scout'));
  expect(Object.values(readFiles(root)).join()).not.toContain('damage.scout');
});

it('changes one cell, or names beforehand each other that it changes', async () => {
  const cells = [...tableOf(await authoring(SHARING)).keys()].map((cell) => cell.split(' '));
  const attackers = ['pike', 'centaur', 'pony', 'wisp', 'wagon', 'soldier', 'turtle', 'commander_vesper', 'witch'];
  const defenders = [
    'pike',
    'centaur',
    'wisp',
    'soldier',
    'dragon',
    'hq',
    'port',
    'merman',
    'turtle',
    'commander_koji',
  ];
  const edit = fc.record({
    cell: fc.oneof(fc.constantFrom(...cells), fc.tuple(fc.constantFrom(...attackers), fc.constantFrom(...defenders))),
    percent: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 150 })),
    others: fc.constantFrom(undefined, undefined, 'change'),
  });
  const holds = async (edits) => {
    const root = makeMod(SHARING);
    for (const { cell, percent, others } of edits) {
      const asked = [...cell, percent / 100, { others }];
      const before = await authoring(root);
      const named = damageEffects(before, ...asked).cells.map(({ attacker, defender }) => `${attacker} ${defender}`);
      const { [cell.join(' ')]: set = tableOf(before).get(cell.join(' ')) * 100, ...rest } = await changedBy(
        root,
        ...asked,
      );
      expect(set).toBeCloseTo(percent, 1);
      expect(Object.keys(rest).sort()).toEqual(named.sort());
      if (!others) expect(named).toEqual([]);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 3 }), holds), { seed: 1, numRuns: 12 });
});

it('says which class gets a tag, which weapon is copied, and where else the weapon now reaches', async () => {
  const effectsOf = async (...asked) => damageEffects(await authoring(SHARING), ...asked, {});
  expect(await effectsOf('archer', 'knight', 0.2)).toMatchObject({ tagged: ['knight'], copied: [] });
  expect(await effectsOf('pike', 'dog', 0.2)).toEqual({ tagged: [], copied: ['sword'], cells: [], reached: [] });
  expect((await effectsOf('spearman', 'turtle', 0.2)).reached).toContainEqual({ defender: 'merman', group: 'water' });
});

it('sets all commanders by the tag that they share', async () => {
  const root = makeMod();
  const { damage } = await editing(root).api('unit', { id: 'knight' });
  const { defender, alike } = damage.find(({ standsFor }) => standsFor === 'All commanders');
  expect(damageEffects(await authoring(root), 'knight', defender, 0.3, { alike }).tagged).toEqual([]);
  const changed = await changedBy(root, 'knight', defender, 0.3, { alike });
  expect(Object.keys(changed).sort()).toEqual([defender, ...alike].map((id) => `knight ${id}`).sort());
  expect(changed).toMatchObject({ 'knight commander_koji': 30, 'knight commander_mercia': 30 });
});
