import { expect, it } from 'vitest';
import { planRename } from '../../app/edit/rename/rename.ts';
import { authoring } from '../helpers/check.ts';

const MOD = {
  'config/gameplay/a.yaml':
    'unitClasses: [{ id: ogre }]\ntriggerActions: [{ id: gift }]\ntriggerConditions: [{ id: dark }]',
  'config/strings/en-GB.yaml': 'en-GB: { greeting: Hi }',
  'lua/helper.lua': 'return {}',
  'lua/initialized/gift.lua': 'local Gift = {}\nfunction Gift.populate(dst) dst.gift = print end\nreturn Gift',
  'triggers/a.yaml': `triggers:
  - id: first
    do:
      - increase: [player.score, bonus]
      - set: [lives, 1]
      - message: [Welcome]
      - lua: ["match.best = math.max(match.best, player.score, P2['score'], other.score)"]
groups: [{ id: reward }]`,
};

const REFUSED = {
  'variable score': ['end', 'gold', 'Turn', 'größe', 'a.b', 'a-b', 'player', 'bonus', 'best', 'Lives'],
  'trigger first': ['a.b'],
  'triggerGroup reward': ['a.b'],
  'triggerAction gift': ['set', 'if', 'else', 'end', 'a.b', 'a-b', 'größe'],
  'triggerCondition dark': ['any', 'chance', 'do'],
  'unitClass ogre': ['this', 'Anything', 'any_unit', 'Soldier'],
  'string greeting': ['Welcome'],
  'script helper': ['math', 'initialized/helper'],
  'script initialized/gift': ['gift'],
};

it.each(Object.entries(REFUSED))('refuses to rename the %s to %j', async (what, names) => {
  const mod = await authoring(MOD);
  const [kind, from] = what.split(' ');
  for (const to of names) expect(() => planRename(mod, kind, from, to), to).toThrow(/cannot be called|cannot stand/);
  const harmless = from.replace(/\w+$/, 'other');
  expect(planRename(mod, kind, from, harmless).files.length).toBeGreaterThan(0);
});

it("follows a variable into a trigger's Lua", async () => {
  const { files } = planRename(await authoring(MOD), 'variable', 'score', 'points');
  expect(Buffer.from(files[0].after).toString()).toContain("player.points, P2['points'], other.score)");
});
