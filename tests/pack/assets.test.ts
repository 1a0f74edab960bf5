import { describe, expect, it } from 'vitest';
import { readClipInfo } from '../../app/formats/audio/ogg.ts';
import { resample } from '../../app/formats/audio/resample.ts';
import { decodeVorbis } from '../../app/formats/audio/vorbis.ts';
import { decodeConfigFile } from '../../app/formats/config/binary.ts';
import { decodeMapFile } from '../../app/formats/map-file.ts';
import { campaignFile, mapFile, ogg, tone } from '../helpers/media.ts';
import { errorsOf, packed, plain } from '../helpers/mods.ts';

const largestGap = (a, b, margin) =>
  a.slice(margin, -margin).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i + margin])), 0);

describe('names', () => {
  it('follow the first folder', async () => {
    const mod = await packed({
      'config/gameplay/a.YAML': 'a: 1',
      'config/strings/日本 語.yml': 'b: 2',
      'config/art/colours.yaml': '',
      'lua/a.lua': 'x',
      'other/notes.md': 'x',
    });
    expect(mod.names('config')).toEqual(['mod_Test', 'art/colours', 'gameplay/a__Test', 'strings/日本 語__Test']);
    expect(mod.names('binary')).toEqual(['lua/a.lua', 'other/notes.md']);
  });

  it('leave out what systems and editors drop', async () => {
    const litter = [
      '.DS_Store',
      'image/Thumbs.db',
      'image/._a.png',
      'config/a.yaml~',
      'lua/.gitkeep',
      'lua/.a.lua.swp',
    ];
    expect((await packed(Object.fromEntries(litter.map((name) => [name, ''])))).assetCount).toBe(1);
  });
});

describe('mod.dat', () => {
  it('describes the mod', async () => {
    const { entry } = await packed({
      'manifest.yaml': 'id: Test\nname: N\nauthor: A\ndescription: D\nremove:\n  commander: [mercia]',
      'config/gameplay/a.yaml': 'unitClasses:\n- {id: u, movement: riding, moveRange: 6}\n- {id: v, movement: flying}',
      'config/gameplay/b.yaml': 'commanders:\n- {id: c, unitClassId: u, playable: false}',
      'lua/initialized/a_b.lua': 'x',
      'lua/initialized/ab.lua': 'x',
      'lua/initialized/deeper/c.lua': 'x',
    });
    expect(entry).toEqual({
      ...{ id: 'Test', name: 'N', author: 'A', description: 'D', overwritesPalette: 'false' },
      versionHash: expect.stringMatching(/^map\d+$/),
      files: ['Test/modAssets.dat'],
      luaFiles: ['initialized/ab', 'initialized/a_b'],
      units: { u: { moveRange: 6, moveType: 'riding' }, v: { moveRange: 0, moveType: 'flying' } },
      playableCommanders: { c: 'u' },
      remove: { commander: ['mercia'] },
    });
  });

  it.each(['CON', 'nul.mod', 'a/b', '..', 'a.', 'a:b', '""'])('refuses the id %s', async (id) => {
    expect(await errorsOf({ 'manifest.yaml': `name: x\nid: ${id}` })).toMatchObject([
      { file: 'manifest.yaml', line: 2 },
    ]);
  });
});

describe('audio', () => {
  it('leaves a 48 kHz clip as it is', async () => {
    const clip = await ogg();
    const mod = await packed({ 'audio/music/a.ogg': clip, 'audio/music/a.ogg.meta': 'streaming: true' });
    expect(mod.bytes('clip', 'music/a.ogg')).toEqual(clip);
    expect(mod.metadata('clip', 'music/a.ogg')).toEqual({ streaming: 'true', channels: '1', sampleRate: '48000' });
  });

  it.each([
    [44100, 2],
    [22050, 1],
    [96000, 1],
  ])('resamples %i Hz, keeping pitch and length', async (rate, channels) => {
    const files = { 'audio/a.ogg': await ogg(rate, channels, 1) };
    const clip = (await packed(files)).bytes('clip', 'a.ogg');
    expect(readClipInfo(clip)).toEqual({ sampleRate: 48000, channels, samples: 48000 });
    expect(largestGap(tone(48000, 1), (await decodeVorbis(clip))[0], 2000)).toBeLessThan(0.05);
    expect((await packed(files)).bytes('clip', 'a.ogg')).toEqual(clip);
  });

  it('resamples cleanly, and drops what the new rate cannot hold', () => {
    expect(largestGap(resample(tone(44100, 0.1, 15000), 44100, 48000), tone(48000, 0.1, 15000), 200)).toBeLessThan(
      1e-4,
    );
    expect(largestGap(resample(tone(96000, 0.1, 30000), 96000, 48000), new Float32Array(4800), 200)).toBeLessThan(1e-4);
  });

  it('packs an event', async () => {
    const source =
      'actions:\n- {type: play, clips: [a.ogg], group: sfx, pitch: [0.5, 2], volume: 0.25, delay: 1, loop: true}';
    expect((await packed({ 'audio_event/x/y.yaml': source })).event('x/y')).toEqual([
      { type: 'play', clips: ['a.ogg'], group: 'sfx', pitch: [0.5, 2], volume: 0.25, delay: 1, loop: 'true' },
    ]);
  });

  it('reports each bad action at its line', async () => {
    const errors = await errorsOf({
      'audio_event/a.yaml': 'actions:\n- type: stop\n- type: play\n  clips: a.ogg\n  pitch: [1]',
    });
    expect(errors.map(({ line }) => line)).toEqual([2, 4, 5]);
  });
});

describe('maps and campaigns', () => {
  const stamps = (versionHash) => ({
    owningMod: { id: 'Test', versionHash },
    mods: [
      { id: 'Other', versionHash: 'map7' },
      { id: 'Test', versionHash },
    ],
  });
  const sources = (hash, more = {}) => ({
    'maps/skirmish/a.map': mapFile({ ...stamps(hash), ...more }),
    'campaigns/c.cmp': campaignFile({ ...stamps(hash), maps: [{ mapData: mapFile(stamps(hash)) }] }),
  });

  it('get the new version at every level, for this mod alone', async () => {
    const mod = await packed(sources('map1'));
    const campaign = decodeMapFile(mod.bytes('binary', 'campaigns/c.cmp'));
    const levels = [decodeMapFile(mod.bytes('binary', 'maps/skirmish/a.map')), campaign, ...campaign.maps.values()];
    expect(levels.map(({ bytes }) => plain(decodeConfigFile(bytes).root))).toMatchObject(
      [1, 2, 3].map(() => stamps(mod.versionHash)),
    );
    expect(levels.map(({ deflated }) => deflated)).toEqual([true, false, true]);
    expect(mod.contents.find('binary', 'campaigns/c.cmp').pack).toBe('maps.dat');
  });

  it('count towards the version, but their stamps do not', async () => {
    const { versionHash } = await packed(sources('map1'));
    expect((await packed(sources('map2'))).versionHash).toBe(versionHash);
    expect((await packed(sources('map1', { name: 'x' }))).versionHash).not.toBe(versionHash);
  });
});
