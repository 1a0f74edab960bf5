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

const FILES = {
  'lua/verbs/zap.lua': 'return {}',
  'lua/verbs/wait.lua': 'return {}',
  'lua/mine/verb.lua': 'return {}',
  'image/ui/icons/zap.png': '',
  'audio_event/zap.yaml': '',
  'triggers/a.yaml': 'triggers: []',
  '../tests/a.lua': '',
};

it.each([
  ['assets_src/lua/verbs/zap.lua', 'assets_src/lua/verbs/attack.lua', 'script "verbs/attack"'],
  ['lua/mine', 'lua/wargroove', 'script "wargroove/verb"'],
  ['image/ui/icons/zap.png', 'image/ui/icons/unit_action_icon_attack.png', 'unit_action_icon_attack'],
  ['audio_event/zap.yaml', 'audio_event/archerAttack.yaml', 'audio event "archerAttack"'],
])("refuses to move %s onto the game's %s", async (from, to, reason) => {
  const mod = await authoring(FILES);
  expect(() => planRename(mod, 'file', from, to)).toThrow(new RegExp(`would replace the game's .*${reason}`));
});

it("says when a file stops replacing the game's", async () => {
  const { notes } = planRename(await authoring(FILES), 'file', 'lua/verbs/wait.lua', 'lua/verbs/rest.lua');
  expect(notes).toMatchObject([
    { message: expect.stringContaining('no longer replaces the game\'s script "verbs/wait"') },
  ]);
});

it.each([
  ['triggers/a.yaml', 'triggers/b.yaml', 'triggers/b.yaml'],
  ['.\\triggers\\a.yaml', 'modes/b.yaml', 'triggers/modes/b.yaml'],
  ['tests/a.lua', 'tests/b.lua', 'tests/b.lua'],
  ['assets_src/audio_event/zap.yaml', 'triggers/zap.yaml', 'triggers/zap.yaml'],
])('moves %s to %s', async (from, to, path) => {
  const { files } = planRename(await authoring(FILES), 'file', from, to);
  expect(files.filter(({ after }) => after)).toMatchObject([{ path }]);
});
