import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { encodeConfigFile } from '../../app/formats/config/binary.ts';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { GAMES } from '../../app/games/games.ts';
import { check, gameplay } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { tempFolder, writeFiles } from '../helpers/files.ts';
import { node } from '../helpers/media.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';

const paletteOf = (id) => {
  const { picture } = GAMES[id].art.stockPalette();
  return { 'image/palettes/wargroove_palette.png': encodePng(picture, bytesOf(picture.pixels), 4) };
};
const SECOND = { 'groovebench.yaml': 'game: wargroove-2' };
const FIELD = gameplay('weapons:\n  - id: a\n    tagDamageOverwrite: b');

it.each([
  ['as --game says', 1, SECOND, { game: 'wargroove-1' }],
  ['as groovebench.yaml says', 2, { ...SECOND, ...paletteOf('wargroove-1') }],
  [
    'by its palette paths',
    2,
    { 'image/a.png.meta': 'palette: "palettes/wargroove_palette.png"', ...paletteOf('wargroove-1') },
  ],
  [
    'by its palette paths',
    1,
    { 'image/_dir.meta': '- data:\n    palette: image/palettes/wargroove_palette.png', ...FIELD },
  ],
  [
    'by the format of its campaigns',
    2,
    { 'campaigns/a.cmp': encodeConfigFile({ version: 3, positions: true, root: node({}) }) },
  ],
  ['by fields that only that game has', 2, FIELD],
  ['by its palette', 2, paletteOf('wargroove-2')],
  ['by its palette', 1, paletteOf('wargroove-1')],
  ['by the mods folder', 2, {}, { modsDir: '/x/Chucklefish/Wargroove2/mods' }],
  ['by default', 1, {}],
])('%s, a mod is for Wargroove %i', (gameReason, number, files, options = {}) => {
  const mod = open(makeMod(files), options);
  expect([mod.game.id, mod.gameReason]).toEqual([`wargroove-${number}`, gameReason]);
});

it('goes by an earlier build, and by the only game installed', () => {
  const mod = makeMod();
  const host = emptyHost('win32', { APPDATA: writeFiles(tempFolder(), { 'Chucklefish/Wargroove2/save': '' }) });
  expect(open(mod, { host })).toMatchObject({ game: { id: 'wargroove-2' }, gameReason: 'the only game installed' });
  groovebench(['pack', mod, '--game', 'wargroove-2']);
  expect(groovebench(['pack', mod]).stdout).toContain('for Wargroove 2 (by its earlier build)');
});

it("never installs a mod in the other game's folder", () => {
  const [first, second] = [makeMod({ 'manifest.yaml': 'id: One\nname: One' }), makeMod(SECOND)];
  const [byPlace, byContent] = [path.join(tempFolder(), 'Chucklefish/Wargroove/mods'), path.join(tempFolder(), 'mods')];
  groovebench([first, '--mods-dir', byContent]);
  groovebench(['pack', second]);
  for (const modsDir of [byPlace, byContent]) {
    for (const source of [second, path.join(second, 'assets')])
      expect(groovebench(['install', source, '--mods-dir', modsDir])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('is a mod for Wargroove 2'),
      });
    expect(fs.existsSync(path.join(modsDir, 'Test'))).toBe(false);
  }
});

it('lists, uninstalls and rolls back in the folder of either game', () => {
  const [env, modsDir] = [{ GROOVEBENCH_HOME: tempFolder() }, path.join(tempFolder(), 'second')];
  const run = (...args) => groovebench(args, { env });
  run('config', 'mods-dir', path.join(tempFolder(), 'first'));
  run('config', 'mods-dir', modsDir, '--game', 'wargroove-2');
  run(makeMod(SECOND));
  expect(run('list').stdout).toMatch(/^Wargroove: .*\nNo mods.*\nWargroove 2: .*\n.*\nTest +Test +[\da-f]{16}/);
  expect([run('uninstall', 'Test').status, run('rollback', 'Test').status, fs.readdirSync(modsDir)]).toEqual([
    0,
    0,
    ['Test'],
  ]);
});

it("judges a Wargroove 2 mod by the user's copy of that game, or not at all", async () => {
  const files = {
    ...SECOND,
    ...gameplay('modifyingUnitClasses:\n  - id: frog\n  - id: soldier'),
    'lua/initialized/combat.lua': 'require "wargroove/combat"\nreturn { init = print }',
  };
  expect((await check(files)).map(({ rule }) => rule)).toEqual(['base-game-unchecked']);
  const gameDir = writeFiles(tempFolder(), {
    'modpacker_bin/original_assets/config/gameplay/a.yaml': 'unitClasses:\n  - id: frog',
    'modpacker_bin/original_assets/lua/wargroove/combat.lua': 'return {}',
  });
  expect((await check(files, { gameDir })).map(({ message }) => message)).toEqual([
    'There is no unit class "soldier".',
  ]);
});

it("takes the types for Wargroove 2 from the user's scripts, and none from the first game", async () => {
  const files = {
    ...SECOND,
    'lua/initialized/a.lua': `local W = require "wargroove/wargroove" local V = require("wargroove/verb"):new()
function V:execute(unit) print(unit.itemId, W.getUnitAt(unit, 1, 2).x) end
W.distance(1, { x = 1 })
W.distance({ x = 1 })
print(W.distance(a, a).x, V.near(V.other))
V:Near(a)
return { init = function() a = V end }`,
  };
  const lines = async (options) =>
    (await check(files, options))
      .filter(({ file }) => file.endsWith('.lua'))
      .map(({ line, rule }) => `${line} ${rule}`);
  expect(await lines()).toEqual([]);
  const gameDir = writeFiles(tempFolder(), {
    'config/gameplay/a.yaml': 'unitClasses:\n  - id: frog',
    'lua/wargroove/wargroove.lua':
      'local W = {} function W.getUnitAt(...) return find(...) end function W.distance(a, b) return a.x - b.x end return W',
    'lua/wargroove/verb.lua':
      'local V = {} function V:near(a) return a end function V:new() return setmetatable({}, self) end return V',
  });
  expect(await lines({ gameDir })).toEqual([
    '3 wrong-argument',
    '4 wrong-argument',
    '5 wrong-value',
    '5 unknown-function',
    '6 unknown-function',
  ]);
});
