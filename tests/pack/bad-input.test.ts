import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PackContents } from '../../app/inspect/contents.ts';
import { diffPacks } from '../../app/inspect/diff.ts';
import { unpack } from '../../app/inspect/unpack.ts';
import { UserError } from '../../app/support/user-error.ts';
import { SAMPLE, tempFolder, writeFiles } from '../helpers/files.ts';
import { WHITE, aseprite, campaignFile, cel, mapFile, ogg, png, solidPng, tag } from '../helpers/media.ts';
import { build, errorsOf, makeMod, packed } from '../helpers/mods.ts';

const clip = await ogg(44100);
const cutOff = (bytes) => bytes.subarray(0, Math.floor(bytes.length * 0.7));
const patched = (bytes, offset, patch) =>
  Buffer.concat([bytes.subarray(0, offset), Buffer.from(patch, 'latin1'), bytes.subarray(offset + patch.length)]);

const BAD_FILES = [
  ['image/cut.png', cutOff(solidPng(200, 200)), /cut off or damaged/],
  ['image/cut.ase', cutOff(aseprite()), /cut off or damaged/],
  ['image/empty.png', '', /not a PNG/],
  ['image/huge.png', patched(png(), 16, '\0\x01\0\0\0\x01\0\0'), /65536×65536, over the limit/],
  ['image/huge.ase', aseprite({ width: 60000, height: 60000 }), /over the limit/],
  ['image/loop.ase', aseprite({ frames: [[{ layer: 0, linkedFrame: 0 }]] }), /linked to a picture/],
  ['image/tag.ase', aseprite({ tags: [tag('run', 0, 9)] }), /"run" ends at frame 10/],
  ['audio/cut.ogg', clip.subarray(0, -40), /cut off or damaged/],
  ['audio/opus.ogg', patched(clip, 28, 'OpusHead'), /holds Opus/],
  ['audio/a.wav', 'RIFF....WAVE', /not an Ogg Vorbis/],
  ['lua/empty.lua', '', /empty/],
  ['config/alias.yaml', 'a: &x [*x]', /never ends/],
  ['config/picture.yaml', png(), /not a text file/],
  ['maps/save.map', 'HLLYSAVE........', /save folder.*encrypted/],
  ['maps/cut.map', cutOff(mapFile({ a: 1 })), /cut off or damaged/],
  ['font/a.ttf', 'x', /importer of its own for "font\/"/],
];

describe('a bad file', () => {
  it.each(BAD_FILES)('%s gets an error that names it, the cause and what to do', async (name, bytes, cause) => {
    expect(await errorsOf({ [name]: bytes })).toMatchObject([
      { file: `assets_src/${name}`, message: expect.stringMatching(cause), hint: expect.stringMatching(/\w/) },
    ]);
  });

  it('does not hide the others, even with a broken manifest', async () => {
    const errors = await errorsOf({ ...Object.fromEntries(BAD_FILES), 'manifest.yaml': 'id: [' });
    expect(errors.length).toBe(BAD_FILES.length + 1);
  });

  it('that is too large is not read', async () => {
    const root = makeMod({ 'data/big.bin': '' });
    fs.truncateSync(path.join(root, 'assets_src/data/big.bin'), 300 * 1024 ** 2);
    expect(await errorsOf(root)).toMatchObject([{ message: expect.stringContaining('over the limit of 256 MiB') }]);
  });
});

describe.skipIf(process.platform === 'win32')('a link', () => {
  const linked = (target) => {
    const root = makeMod({ 'lua/a.lua': 'x' });
    fs.symlinkSync(target, path.join(root, 'assets_src/lua/link'));
    return root;
  };

  it.each([
    ['loops through a folder', () => '..', /loops/],
    ['leads to itself', () => 'link', /leads back to itself/],
    ['leaves the mod', () => writeFiles(tempFolder(), { 'private.txt': 'x' }), /out of the mod/],
    ['is broken', () => 'nowhere', /does not exist/],
  ])('that %s is refused', async (_, target, cause) => {
    expect(await errorsOf(linked(target()))).toMatchObject([
      { file: 'assets_src/lua/link', message: expect.stringMatching(cause) },
    ]);
  });

  it('within the mod is followed', async () =>
    expect((await packed(linked('a.lua'))).names('binary')).toContain('lua/link'));
});

describe('mutated input gives only our own errors', () => {
  const mutations = (bytes) =>
    fc
      .tuple(
        fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
          minLength: 1,
          maxLength: 4,
        }),
        fc.option(fc.nat(bytes.length), { freq: 2 }),
      )
      .map(([changes, length]) => {
        const copy = Buffer.from(bytes);
        for (const [at, value] of changes) copy[at] = value;
        return copy.subarray(0, length ?? copy.length);
      });
  const frames = [[cel([[WHITE, WHITE]], { compressed: false })], [{ layer: 0, linkedFrame: 0 }], [cel()]];

  it.each([
    ['image/a.ase', aseprite({ frames, tags: [tag('a:up', 0, 1)], palette: [1, 2] }), 300],
    ['image/a.png', solidPng(8, 8), 100],
    ['audio/a.ogg', clip, 30],
    [
      'campaigns/a.cmp',
      campaignFile({ mods: [{ id: 'Test', versionHash: 'x' }], maps: [{ mapData: mapFile({ a: [1] }) }] }),
      200,
    ],
    ['audio_event/a.yaml', Buffer.from('actions:\n- type: play\n  clips: [a, "b"]\n  pitch: [1, 2]\n'), 100],
  ])('in %s', async (name, bytes, numRuns) => {
    await fc.assert(
      fc.asyncProperty(mutations(bytes), async (mutated) => {
        const { value, findings } = await build({ [name]: mutated });
        expect(value !== undefined || findings.some(({ file }) => file === `assets_src/${name}`)).toBe(true);
      }),
      { numRuns },
    );
  });

  it('in a pack', async () => {
    const { files, contents } = await packed(SAMPLE);
    await fc.assert(
      fc.asyncProperty(mutations(files.get('modAssets.dat')), async (mutated) => {
        const use = async () => {
          const damaged = new PackContents({ origin: 'test', files: new Map([...files, ['modAssets.dat', mutated]]) });
          await diffPacks(contents, damaged);
          await unpack(damaged, tempFolder());
        };
        await use().catch((error) => expect(error).toBeInstanceOf(UserError));
      }),
      { numRuns: 150 },
    );
  });
});
