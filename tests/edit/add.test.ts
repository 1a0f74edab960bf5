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
import { copyOf } from '../helpers/files.ts';
import { ogg, tone } from '../helpers/media.ts';
import { emptyHost, makeMod, packed } from '../helpers/mods.ts';
import { RULE_SETS, played, said, liveMatchFor } from '../helpers/play.ts';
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
const ALL = ADD_KINDS.filter((kind) => kind !== 'battle').map((kind) => ({ kind }));

it.each([
  ...ALL.map((request) => [request.kind, [request]]),
  ['all, with one id', ALL],
  ['all, backwards', ALL.toReversed()],
])('add %s checks clean, and packs', async (_, requests) => {
  const root = await added(requests);
  expect(await check(root)).toEqual([]);
  const pack = await packed(root);
  expect([...pack.names('config'), ...pack.names('binary')].length).toBeGreaterThan(1);
});

it('adds all but a biome and a map to a Wargroove 2 mod, with art that takes army colours', async () => {
  const root = await added(
    ALL.filter(({ kind }) => kind !== 'biome' && kind !== 'map'),
    makeMod({ 'groovebench.yaml': 'game: wargroove-2' }),
  );
  expect(await slips(root)).toEqual([]);
  expect((await packed(root)).metadata('texture', 'units/map_units_Test')).toMatchObject({ format: 'indexed' });
});

it('refuses a map for Wargroove 2, whose tiles it cannot lay', () =>
  expect(added([{ kind: 'map', id: 'duel' }], makeMod({ 'groovebench.yaml': 'game: wargroove-2' }))).rejects.toThrow(
    'cannot make a map',
  ));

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
  [{ kind: 'sound', audio: { name: 'a.mp3', bytes: Buffer.from('ID3') } }, 'a.mp3: This is not a WAV, MP3'],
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

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  const VERBS = [
    {},
    { effect: 'damage', range: 2, amount: 100, cost: 25 },
    { effect: 'damage', targets: 'anyone' },
    { effect: 'spawn', spawns: 'dog' },
  ];

  it.each([
    [[{ kind: 'unit' }, { kind: 'terrain' }, { kind: 'action' }, { kind: 'condition' }], 4],
    [[{ kind: 'unit', from: 'knight' }], 1],
    [[{ kind: 'commander', cost: 5 }], 1],
    ...VERBS.map((verb) => [[{ kind: 'verb', unit: 'soldier', ...verb }], 1]),
  ])('%j comes with tests that pass, and exploring finds nothing', async (requests, count) => {
    const { tests, problems } = await played(await added(requests), { gameDir });
    expect(tests.length).toBeGreaterThanOrEqual(count);
    expect(tests.filter(({ passed }) => !passed)).toEqual([]);
    expect(problems.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  it('a verb that no unit has comes with a test too', async () => {
    const { tests } = await played(await added([{ kind: 'verb' }]), { gameDir, explores: false });
    expect(tests).toMatchObject([{ passed: true }]);
  });

  // The user has a hurt ally and an enemy in reach. The AI's best order is carried out.
  it.each([
    [{}, '100\t30\t100'],
    [{ effect: 'damage', range: 2, amount: 20, cost: 25 }, '90\t10\t75'],
    [{ cost: 101 }, '90\t30\t100'],
  ])('the AI plays the verb %j', async (options, outcome) => {
    const table = await liveMatchFor(await added([{ kind: 'verb', unit: 'soldier', ...options }]), gameDir);
    const play = `match:setGold(0, 100)
      local ally, enemy = match:spawn("knight", 0, 4, 2, { health = 90 }), match:spawn("knight", 1, 7, 4, { health = 30 })
      match:ai(match:spawn("soldier", 0, 4, 4), "ember", true)
      return match:unit(ally).health, match:unit(enemy).health, match:gold(0)`;
    expect(said(table, play)).toBe(outcome);
  });
});
