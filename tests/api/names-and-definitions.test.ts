import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../helpers/files.ts';
import { smallMap } from '../helpers/media.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';
import { cursor, opened } from '../helpers/workbench.ts';

const REQUIRE = 'local Wargroove = require "wargroove/wargroove"\n';

it('gives the names that players know to lists, pickers and completion', async () => {
  const api = opened(makeMod({ 'maps/skirmish/map-0123.map': smallMap() }));
  const { named, maps } = await api('titles');
  expect(named.unitClass).toContainEqual({ id: 'city', name: 'Village' });
  expect(maps).toEqual({ 'assets_src/maps/skirmish/map-0123.map': 'Small' });
  expect(await api('choices', { kind: 'unitClass' })).toContainEqual({ name: 'soldier', title: 'Swordsman' });
  const { options } = await api('complete', cursor('lua/a.lua', `${REQUIRE}Wargroove.spawnUnit(0, pos, "str|")`));
  expect(options.find(({ label }) => label === 'hq').knownAs).toContain('Stronghold');
});

it("finds a function of the game in its script, if the game's folder has that", async () => {
  const gameDir = tempFolder();
  const text = 'local Wargroove = {}\n\nfunction Wargroove.getUnitAt(pos) end\nreturn Wargroove\n';
  writeFiles(gameDir, { 'config/a.yaml': '', 'lua/wargroove/wargroove.lua': text.replaceAll('\n', '\r\n') });
  const api = opened(makeMod(), { host: emptyHost(), gameDir });
  const { inGame } = await api('explain', cursor('lua/a.lua', `${REQUIRE}Wargroove.getUn|itAt(pos)`));
  expect(inGame).toEqual({ kind: 'script', name: 'wargroove/wargroove', member: 'getUnitAt' });

  const asked = { module: inGame.name, member: inGame.member };
  const start = text.indexOf('getUnitAt');
  expect(await api('gameScript', asked)).toEqual({ text, span: { start, end: start + 'getUnitAt'.length } });
  expect(await api('gameScript', { module: 'wargroove/verb' })).toBeNull();
  expect(await opened(makeMod())('gameScript', asked)).toBeNull();
});
