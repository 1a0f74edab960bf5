import { expect, it } from 'vitest';
import { gameplay } from '../helpers/check.ts';
import { readFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { editing } from '../helpers/workbench.ts';

const FILE = 'assets_src/config/gameplay/a.yaml';
const own = (cost) => `unitClasses:\r\n    -   id: pike  # ours\r\n        cost: ${cost}   # gold\r\n`;
const changed = (...entries) => `modifyingUnitClasses:\n${entries.map((entry) => `  - { ${entry} }\n`).join('')}`;

it.each([
  ["the mod's own class", 'pike', own(150), own(520)],
  [
    "one of the game's, whose cost the mod changes",
    'knight',
    changed('id: knight, replace: { cost: 1 }', 'id: knight, replace: { moveRange: 2 }'),
    changed('id: knight, replace: { cost: 520 }', 'id: knight, replace: { moveRange: 2 }'),
  ],
  [
    "one of the game's, of which the mod changes something else",
    'knight',
    changed('id: knight, replace: { moveRange: 2 }'),
    changed('id: knight, replace: { moveRange: 2, cost: 520 }'),
  ],
  [
    "the mod's own class, whose cost a later change replaces",
    'pike',
    `unitClasses: [{ id: pike, cost: 1 }]\n${changed('id: pike, replace: { cost: 2 }')}`,
    `unitClasses: [{ id: pike, cost: 1 }]\n${changed('id: pike, replace: { cost: 520 }')}`,
  ],
])('sets the cost of %s, and touches nothing else', async (_, id, before, after) => {
  const root = makeMod(gameplay(before));
  const { api, apply } = editing(root);
  const change = await apply({ type: 'setCost', id, cost: 520 });
  expect(String(readFiles(root)[FILE])).toBe(after);
  await api('undo', { id: change.id });
  expect(String(readFiles(root)[FILE])).toBe(before);
});

it("sets the cost of one of the game's units that the mod left alone", async () => {
  const { api, apply } = editing(makeMod());
  expect(await apply({ type: 'setCost', id: 'knight', cost: 520 })).toMatchObject({
    title: 'Set the cost of Knight to 520',
    paths: ['assets_src/config/gameplay/unit_changes.yaml'],
  });
  expect((await api('pieces')).classes.find(({ id }) => id === 'knight').cost).toBe(520);
});

it('refuses a unit that is gone', async () => {
  await expect(editing(makeMod()).apply({ type: 'setCost', id: 'pike', cost: 1 })).rejects.toThrow('no unit class');
});
