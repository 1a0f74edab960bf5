// The test that comes with a new thing is for someone who may never have written Lua.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planAdd } from '../../app/edit/scaffold/add.ts';
import { authoring } from '../helpers/check.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';
import { RULE_SETS, played } from '../helpers/play.ts';

const UNIT = 'assets_src/config/gameplay/units/ember.yaml';
const VERB = 'assets_src/lua/verbs/ember.lua';
const TERRAIN = 'assets_src/config/gameplay/terrain/ember.yaml';
const TRIGGER = 'triggers/ember.yaml';

async function edited(requests, name, from, to) {
  const root = makeMod();
  for (const request of [requests].flat())
    new ModWriter(root, emptyHost()).apply(await planAdd(await authoring(root), { id: 'ember', ...request }));
  const text = fs.readFileSync(path.join(root, name), 'utf8');
  expect(text).toMatch(from);
  fs.writeFileSync(path.join(root, name), text.replace(from, to));
  return root;
}

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  const failures = async (root) => {
    const { tests } = await played(root, { gameDir, explores: false });
    expect(tests.length).toBeGreaterThan(0);
    return tests.filter(({ passed }) => !passed).map(({ message }) => message);
  };

  it.each([
    [{ kind: 'unit' }, UNIT, /movement: walking/, 'movement: sailing'],
    [{ kind: 'unit' }, UNIT, /rangeMin: 1(\s+)rangeMax: 1/, 'rangeMin: 2$1rangeMax: 3'],
    [{ kind: 'unit' }, UNIT, /\bsoldier: [\d.]+/, 'soldier: 0'],
    [{ kind: 'unit', from: 'knight' }, UNIT, /moveRange: \d+/, 'moveRange: 1'],
    [{ kind: 'unit', from: 'warship' }, UNIT, /cost: \d+/, 'cost: 1'],
    [{ kind: 'unit', from: 'barracks' }, UNIT, /cost: \d+/, 'cost: 1'],
    [{ kind: 'verb', cost: 50 }, VERB, /COST = 50/, 'COST = 5000'],
    [{ kind: 'verb', effect: 'damage' }, VERB, /AMOUNT = 20/, 'AMOUNT = 100'],
    [{ kind: 'verb', effect: 'spawn', spawns: 'warship' }, VERB, /RANGE = 1/, 'RANGE = 3'],
    [[{ kind: 'unit' }, { kind: 'verb', unit: 'ember' }], UNIT, /verbs:[^]*?ember\]?/, 'verbs: []'],
    [{ kind: 'commander' }, 'assets_src/config/gameplay/grooves.yaml', /maxCharge: \d+/, 'maxCharge: 400'],
    [{ kind: 'terrain' }, TERRAIN, /walking: 1/, 'walking: 9'],
    [
      ['unit', 'terrain', 'action', 'trigger'].map((kind) => ({ kind })),
      TRIGGER,
      /- after_turns[^]*/,
      '\n    do: [victory: [P2]]',
    ],
    [{ kind: 'terrain' }, TERRAIN, /walking: 1/, 'sailing: 1'],
  ])('the test of %j passes after a change to %s: %s', async (...change) =>
    expect(await failures(await edited(...change))).toEqual([]),
  );

  it.each([
    [{ kind: 'verb' }, VERB, /Wargroove.updateUnit\(target\)/, ''],
    [{ kind: 'verb', cost: 50 }, VERB, /-COST\)/, '0)'],
    [{ kind: 'unit' }, UNIT, /id: ember\n/, 'id: other\n'],
  ])('the test of %j fails when %s is broken', async (...change) =>
    expect(await failures(await edited(...change))).toHaveLength(1),
  );

  it('plays a new trigger as it is at the time, and finds its error', async () => {
    const changed = await edited(
      { kind: 'trigger' },
      TRIGGER,
      /ember[^]*/,
      'other\n    when: [end_of_turn]\n    do: [lua: ["match.x = nil + 1"]]',
    );
    const { tests, problems } = await played(changed, { gameDir });
    expect([tests, problems]).toMatchObject([[], [{ severity: 'error', file: TRIGGER, line: 4 }]]);
  });
});
