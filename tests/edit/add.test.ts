import fs from 'node:fs';
import path from 'node:path';
import wavefile from 'wavefile';
import { describe, expect, it } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planAdd } from '../../app/edit/scaffold/add.ts';
import { ADD_KINDS } from '../../app/edit/scaffold/request.ts';
import { readClipInfo } from '../../app/formats/audio/ogg.ts';
import { decodeVorbis } from '../../app/formats/audio/vorbis.ts';
import index from '../../app/games/wargroove-1/base-index.json';
import { authoring, check } from '../helpers/check.ts';
import { PROJECT, copyOf } from '../helpers/files.ts';
import { runLua } from '../helpers/lua.ts';
import { ogg, tone } from '../helpers/media.ts';
import { emptyHost, makeMod, packed } from '../helpers/mods.ts';
import { corpusMod, hasShared, needsShared } from '../helpers/shared.ts';

async function added(requests, root = makeMod()) {
  for (const request of requests)
    new ModWriter(root, emptyHost()).apply(await planAdd(await authoring(root), { id: 'ember', ...request }));
  return root;
}

const fileOf = async (request, name) =>
  Buffer.from(
    (await planAdd(await authoring({}), { id: 'ember', ...request })).files.find((file) => file.path.endsWith(name))
      .after,
  );
const slips = async (root) =>
  (await check(root)).filter(({ severity }) => severity !== 'info').map(({ message }) => message);
const ALL = ADD_KINDS.map((kind) => ({ kind }));

it.each([
  ...ALL.map((request) => [request.kind, [request]]),
  ['all, with one id', ALL],
  ['all, backwards', ALL.toReversed()],
])('add %s checks clean, and packs', async (_, requests) => {
  const root = await added(requests);
  expect(await check(root)).toEqual([]);
  expect((await packed(root)).names('config').length).toBeGreaterThan(2);
});

it('adds all but a biome to a Wargroove 2 mod, with art that takes army colours', async () => {
  const root = await added(
    ALL.filter(({ kind }) => kind !== 'biome'),
    makeMod({ 'groovebench.yaml': 'game: wargroove-2' }),
  );
  expect(await slips(root)).toEqual([]);
  expect((await packed(root)).metadata('texture', 'units/map_units_Test')).toMatchObject({ format: 'indexed' });
});

it.skipIf(!hasShared)(`adds to a published mod, and keeps every line that it had${needsShared}`, async () => {
  const root = copyOf(corpusMod('wargroove-1/age-of-wargroove'));
  const strings = path.join(root, 'assets_src/config/strings/en-GB.yaml');
  const before = fs.readFileSync(strings, 'utf8').split('\n');
  await added(ALL, root);
  expect(await slips(root)).toEqual([]);
  expect(
    fs
      .readFileSync(strings, 'utf8')
      .split('\n')
      .filter((line) => !line.includes('ember')),
  ).toEqual(before.filter((line) => !line.includes('ember')));
});

it("copies any of the game's classes without a new problem", async () => {
  for (const from of Object.keys(index.entries.unitClass))
    expect(await slips(await added([{ kind: 'unit', from }])), from).toEqual([]);
});

it('gives a copy a look in each faction, and weapons of its own', async () => {
  const { units, unitClasses, weapons } = (await packed(await added([{ kind: 'unit', from: 'knight' }]))).config(
    'gameplay/units/ember__Test',
  );
  expect(units.map(({ faction }) => faction).sort()).toEqual(['cherrystone', 'felheim', 'floran', 'heavensong']);
  expect([unitClasses[0].cost, unitClasses[0].weapons, weapons[0].id]).toEqual([
    index.entries.unitClass.knight.cost,
    [{ id: 'ember_weapon' }],
    'ember_weapon',
  ]);
});

it.each([
  [{ kind: 'unit', id: 'Soldier' }, 'The game has a unit class "soldier"'],
  [{ kind: 'unit', id: '../a' }, 'will not do'],
  [{ kind: 'verb', id: 'con' }, 'Windows'],
  [{ kind: 'unit', from: 'knigt' }, 'no unit class "knigt"'],
  [{ kind: 'sound', audio: { name: 'a.mp3', bytes: Buffer.from('ID3') } }, 'a.mp3: This is neither'],
])('refuses %j', (request, message) => expect(added([request])).rejects.toThrow(message));

describe('sound', () => {
  function wav(depth, scale) {
    const file = new wavefile.WaveFile();
    const samples = Array.from(tone(44100, 0.5), (sample) => (scale ? Math.round(sample * scale) : sample));
    file.fromScratch(2, 44100, depth, [samples, samples]);
    return file.toBuffer();
  }

  it.each([
    ['16', 2 ** 15],
    ['24', 2 ** 23],
    ['32f', 0],
  ])('converts a stereo WAV of depth %s to mono at 48 kHz', async (depth, scale) => {
    const clip = await fileOf({ kind: 'sound', audio: { name: 'a.wav', bytes: wav(depth, scale) } }, '.ogg');
    expect(readClipInfo(clip)).toEqual({ channels: 1, sampleRate: 48000, samples: 24000 });
    const [[samples], wanted] = [await decodeVorbis(clip), tone(48000, 0.5)];
    expect(
      Math.max(...samples.subarray(1000, 23000).map((sample, i) => Math.abs(sample - wanted[i + 1000]))),
    ).toBeLessThan(0.05);
  });

  it('makes music stereo, and leaves an Ogg that is right as it is', async () => {
    const bytes = await ogg(48000, 1);
    expect(readClipInfo(await fileOf({ kind: 'music', audio: { name: 'a.ogg', bytes } }, '.ogg')).channels).toBe(2);
    expect(await fileOf({ kind: 'sound', audio: { name: 'a.ogg', bytes } }, '.ogg')).toEqual(bytes);
  });

  it('refuses a WAV that is cut off', () =>
    expect(
      fileOf({ kind: 'sound', audio: { name: 'a.wav', bytes: wav('16', 2 ** 15).subarray(0, 5000) } }, '.ogg'),
    ).rejects.toThrow('a.wav: The file is cut off'));
});

describe('generated Lua', () => {
  // The user has a hurt ally two tiles away, and an enemy three. The AI's best order is carried out.
  const PLAY = `
    local user, ally, enemy = place(1, 0, 4, 4, 100), place(2, 0, 4, 2, 90), place(3, 1, 7, 4, 30)
    local best, bestScore
    for _, order in ipairs(script:generateOrders(1, true)) do
      local score = script:getScore(1, order).score
      if not best or score > bestScore then best, bestScore = order, score end
    end
    if not best then return "no orders" end
    script:execute(user, best.targetPosition, "", { best.endPosition })
    return string.format("score %.0f, ally %d, enemy %d: %s", bestScore, ally.health, enemy.health, table.concat(calls, " "))`;

  it.each([
    [{}, /^score 20, ally 100, enemy 30: .*updateUnit\(#2\)/],
    [{ effect: 'damage' }, /^no orders/],
    [
      { effect: 'damage', range: 2, amount: 50, cost: 25 },
      /^score 35, ally 90, enemy 0: changeMoney\(0 -25\) .*updateUnit\(#3\)/,
    ],
    [{ effect: 'damage', range: 2, targets: 'anyone' }, /^score 40, ally 90, enemy 10/],
    [{ cost: 101 }, /^no orders/],
    [{ effect: 'spawn', spawns: 'dog' }, /^score 100, ally 90, enemy 30: spawnUnit\(0 \d,\d dog true\)/],
    [
      { kind: 'commander', cost: 5 },
      /^score 15, ally 100, enemy 30: setIsUsingGroove\(1 true\) .*playGrooveCutscene\(1\)/,
    ],
  ])('plays the verb %j', async (options, outcome) =>
    expect(runLua(String(await fileOf({ kind: 'verb', ...options }, '.lua')), PLAY)).toMatch(outcome),
  );

  it('registers and runs an action and a condition', async () => {
    expect(
      runLua(
        String(await fileOf({ kind: 'action' }, '.lua')),
        'script.init() actions.ember(context(1, 50)) return calls[1]',
      ),
    ).toBe('changeMoney(1 50)');
    expect(
      runLua(
        String(await fileOf({ kind: 'condition' }, '.lua')),
        'script.init() return tostring(conditions.ember(context(0, 100))) .. tostring(conditions.ember(context(0, 101)))',
      ),
    ).toBe('truefalse');
  });

  const sample = (file) => fs.readFileSync(path.join(PROJECT, 'sample-mods', file), 'utf8');

  it("plays the samples' scripts", () => {
    expect(runLua(sample('lamplighter/assets_src/lua/verbs/kindle.lua'), PLAY)).toMatch(/^score 20, ally 100/);
    expect(runLua(sample('beekeeper/assets_src/lua/verbs/groove_melissa.lua'), PLAY)).toMatch(
      /enemy 0: .*playMapSound\(swarm 7,4\)/,
    );
    const inCover = (x) => `tostring(criticalHits.spearman({ attackerPos = { x = ${x}, y = 0 } }))`;
    expect(
      runLua(
        sample('hold-the-line/assets_src/lua/initialized/spear_wall.lua'),
        `script.init() return ${inCover(1)} .. ${inCover(4)} .. Wargroove.getTerrainDefenceAt({ x = 4 })`,
      ),
    ).toBe('falsetrue3');
  });
});
