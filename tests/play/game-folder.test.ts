import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { originalAssetsIn } from '../../app/mod/base/load.ts';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, SAMPLE, copyOf, tempFolder, writeFiles } from '../helpers/files.ts';
import {
  GAME_DIR,
  ZAP_A_SOLDIER,
  executing,
  needsGame,
  played,
  playsetFor,
  said,
  liveMatchFor,
} from '../helpers/play.ts';

const OF_THE_ENGINE = ['lua/halley', 'lua/wargroove/resumable.lua'];

function without(folder, ...names) {
  for (const name of names) fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  return folder;
}

/** Our own rules, laid out as an install has the game's. */
function install(...lacking) {
  const folder = writeFiles(tempFolder(), { 'config/empty.yaml': '{}' });
  copyOf(path.join(PROJECT, 'app/play/playset/built-in-rules'), path.join(folder, 'lua'));
  return without(folder, ...OF_THE_ENGINE, ...lacking);
}

it("a folder without the engine's scripts is used, with ours in their place", async () => {
  const live = await liveMatchFor(executing('Wargroove.waitTime(1) error("late")'), install());
  expect(said(live, ZAP_A_SOLDIER)).toMatch(/^error \S+:3: late$/);
  const lists = `local F, odd = require "halley/functional", function(n) return n % 2 == 1 end
    return F.map(odd, { 1, 2 }), F.filter(odd, { 1, 2, 3 }), F.anyWith(odd, { 2 }), F.any { false, 1 }, F.all { 1, false }, F.all {}`;
  expect(said(live, lists)).toBe('{ true, false }\t{ 1, 3 }\tfalse\ttrue\tfalse\ttrue');
  expect((await playsetFor({}, install())).rules).toBe('game');
});

it.each([
  ['lua', 'no folder lua'],
  ['lua/wargroove/wargroove.lua', 'no lua/wargroove/wargroove.lua'],
  ['lua/triggers/trigger_context.lua', 'no lua/triggers/trigger_context.lua'],
])('without %s it is not used, and test and play say why', (lacking, reason) => {
  const folder = install(lacking);
  const run = (...args) => groovebench([...args, SAMPLE, '--game-dir', folder]);
  expect(JSON.parse(run('test', '--no-explore', '--format', 'json').stdout).mods).toMatchObject([
    { rules: 'built-in', fallback: expect.stringContaining(reason), findings: [{ rule: 'inconclusive' }] },
  ]);
  expect(run('play').stderr).toContain(reason);
});

it('so does a saved folder that has lost its files', () => {
  const folder = tempFolder();
  groovebench(['config', 'game-dir', folder]);
  expect(groovebench(['test', SAMPLE, '--no-explore']).stdout).toContain(
    `on the built-in rules, since ${folder} has no modpacker_bin/original_assets`,
  );
});

it("a script of the game's that the folder lacks is no fault of the mod", async () => {
  const { problems } = await played(executing('require "verbs/groove_golf"'), { gameDir: install() });
  expect(problems.map(({ rule, message }) => `${rule} ${message}`)).toEqual([
    expect.stringMatching(/^inconclusive .*its folder has no lua\/verbs\//),
    expect.stringMatching(/^inconclusive .*lua\/verbs\/groove_golf\.lua/),
  ]);
});

describe.skipIf(!GAME_DIR)(`the game's scripts${needsGame}`, () => {
  it('play a sample without those of the engine, just as with them', async () => {
    const gameDir = without(copyOf(originalAssetsIn(GAME_DIR)), ...OF_THE_ENGINE);
    const [lacking, whole] = [await played(SAMPLE, { gameDir }), await played(SAMPLE, { gameDir: GAME_DIR })];
    expect((await playsetFor(SAMPLE, gameDir)).rules).toBe('game');
    expect([lacking.tests, lacking.problems, lacking.coverage]).toEqual([whole.tests, [], whole.coverage]);
  });
});
