import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { joinChunks, splitChunks } from '../../app/formats/aseprite/chunks.ts';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { toGameClip } from '../../app/formats/audio/convert.ts';
import { readClipInfo } from '../../app/formats/audio/ogg.ts';
import { decodeClip } from '../../app/formats/audio/vorbis.ts';
import { decodeWav } from '../../app/formats/audio/wav.ts';
import { decodeBitmap } from '../../app/formats/image/bitmap.ts';
import { rgba } from '../../app/pure/colour.ts';
import { examples } from '../helpers/check.ts';
import { OFF_PALETTE, aseprite, cel, ogg, png, tone } from '../helpers/media.ts';
import { makeMod, packed } from '../helpers/mods.ts';
import { opened } from '../helpers/workbench.ts';

/** From pairs of a size in bytes and a number. */
function fields(pairs, order = 'LE') {
  const bytesOf = ([size, value]) => {
    const bytes = Buffer.alloc(size);
    bytes[`writeUInt${order}`](value, 0, size);
    return bytes;
  };
  return Buffer.concat(pairs.map(bytesOf));
}

describe('WAV', () => {
  const SAMPLES = [0, 0.25, -0.5, 0.75];
  const integers =
    (size, order = 'LE') =>
    (bytes, sample) =>
      bytes[`writeInt${order}`](sample * 2 ** (size * 8 - 1), 0, size);

  /** Each channel has the samples. An odd chunk comes first, as a title may give. */
  function wav({ codec, size, write, bits = size * 8, channels = 2, isExtensible, order = 'LE', samples = SAMPLES }) {
    const chunk = (name, body) =>
      Buffer.concat([Buffer.from(name), fields([[4, body.length]], order), body, Buffer.alloc(body.length % 2)]);
    const block = channels * size;
    const format = [
      [2, isExtensible ? 0xfffe : codec],
      [2, channels],
      [4, 48_000],
      [4, 48_000 * block],
      [2, block],
      [2, bits],
    ];
    if (isExtensible) format.push([2, 22], [2, bits], [4, 0], [2, codec], [6, 0], [6, 0], [2, 0]);
    const data = samples.flatMap((sample) =>
      Array.from({ length: channels }, (_, channel) => {
        const bytes = Buffer.alloc(size);
        write(bytes, sample, channel);
        return bytes;
      }),
    );
    const chunks = [
      chunk('JUNK', Buffer.from('odd')),
      chunk('fmt ', fields(format, order)),
      chunk('data', Buffer.concat(data)),
    ];
    return chunk(order === 'LE' ? 'RIFF' : 'RIFX', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
  }

  const FLOAT = { codec: 3, size: 4, write: (bytes, sample) => bytes.writeFloatLE(sample) };
  const FORMS = {
    'float of 32 bits': FLOAT,
    'float of 64 bits': { codec: 3, size: 8, write: (bytes, sample) => bytes.writeDoubleLE(sample) },
    '8 bits': { codec: 1, size: 1, write: (bytes, sample) => bytes.writeUInt8(128 + sample * 128) },
    '20 bits in 24': { codec: 1, size: 3, bits: 20, write: integers(3) },
    '32 bits': { codec: 1, size: 4, write: integers(4) },
    'big-endian': { codec: 1, size: 2, order: 'BE', write: integers(2, 'BE') },
  };

  describe.each([false, true])('extensible: %s', (isExtensible) =>
    it.each(Object.entries(FORMS))('reads %s', async (_, form) => {
      const channel = SAMPLES.map((sample) => expect.closeTo(sample, 1.7));
      const { channels, sampleRate } = await decodeWav(wav({ ...form, isExtensible }));
      expect([channels.map((samples) => [...samples]), sampleRate]).toEqual([[channel, channel], 48_000]);
    }),
  );

  it('keeps the centre of surround sound in stereo', async () => {
    const write = (bytes, sample, channel) => bytes.writeFloatLE(channel === 2 ? sample : 0);
    const clip = await toGameClip(wav({ ...FLOAT, write, channels: 3, samples: [...tone(48_000, 0.1)] }), 2);
    expect((await decodeClip(clip)).map((samples) => Math.max(...samples))).toEqual(
      Array(2).fill(expect.closeTo(0.25, 1)),
    );
  });

  it('refuses a codec that it lacks', () =>
    expect(decodeWav(wav({ ...FLOAT, codec: 0x55 }))).rejects.toThrow('cannot be read (Unsupported WAV format: 0x55)'));
});

describe('chained Ogg', () => {
  it('is converted whole, also with a tag between its streams', async () => {
    const chain = Buffer.concat([await ogg(44_100, 1, 0.2), Buffer.from('TAG A title'), await ogg(44_100, 1, 0.3)]);
    expect(readClipInfo(await toGameClip(chain, 2))).toEqual({ channels: 2, sampleRate: 48_000, samples: 24_000 });
  });

  it('is refused if its streams differ', async () => {
    const chain = Buffer.concat([await ogg(48_000, 2), await ogg(48_000, 1)]);
    expect(() => readClipInfo(chain)).toThrow('chains 2 streams that differ');
  });
});

describe("Aseprite's old palette", () => {
  const withPalette = (type, data) => {
    const file = splitChunks(aseprite({ depth: 8, frames: [[cel([[[1]]])]] }));
    file.frames[0].chunks.unshift({ type, data: Uint8Array.from(data) });
    return joinChunks(file);
  };

  it('is read in packets that skip colours, with eight bits or six', () => {
    const packets = [2, 0, 1, 1, 63, 0, 0, 2, 1, 0, 21, 63];
    const colours = (type) => [1, 4].map((index) => readAseprite(withPalette(type, packets)).palette[index]);
    expect(colours(0x04)).toEqual([rgba(63, 0, 0), rgba(0, 21, 63)]);
    expect(colours(0x11)).toEqual([rgba(255, 0, 0), rgba(0, 85, 255)]);
  });

  it('can be snapped', async () => {
    const root = makeMod({ 'image/units/a.ase': withPalette(0x04, [1, 0, 1, 1, ...OFF_PALETTE.slice(0, 3)]) });
    await opened(root)('apply', {
      request: { type: 'snap', path: 'assets_src/image/units/a.ase', roles: { '#e10131': 'army' } },
    });
    expect(await (await packed(root)).texels('units/a', ':img:units/a')).toEqual([2]);
  });
});

/** Two pixels of one bit, from a palette of three bytes a colour. */
const os2Bmp = (headerSize = 12) =>
  Buffer.concat([
    Buffer.from('BM'),
    fields([
      [4, 36],
      [4, 0],
      [4, 32],
      [4, headerSize],
      [2, 2],
      [2, 1],
      [2, 1],
      [2, 1],
    ]),
    Buffer.from([1, 2, 3, 4, 5, 6, 0b0100_0000, 0, 0, 0]),
  ]);

it('reads an OS/2 BMP with a palette, and names the later header that it cannot read', async () => {
  expect([...(await decodeBitmap(os2Bmp())).pixels]).toEqual([rgba(3, 2, 1), rgba(6, 5, 4)]);
  await expect(decodeBitmap(os2Bmp(64))).rejects.toThrow('OS/2 2.0 header');
});

const progressive = { 'image/a.jpg': await sharp(png()).jpeg({ progressive: true }).toBuffer() };
const badChecksum = Buffer.from(png());
badChecksum[29] ^= 1;

examples('unportable-image', {
  fails: {
    'a progressive JPEG': [progressive, /progressive JPEG/],
    'a wrong checksum': [{ 'image/a.png': badChecksum }, /wrong checksum/],
    'a BMP of one bit': [{ 'image/a.bmp': os2Bmp() }, /one bit a pixel/],
    'no palette at all': [{ 'image/a.ase': aseprite({ depth: 8, frames: [[cel([[[1]]])]] }) }, /packs as invisible/],
  },
  passes: {
    'a plain JPEG': { 'image/a.jpg': await sharp(png()).jpeg().toBuffer() },
    'data after the end of a PNG': { 'image/a.png': Buffer.concat([png(), Buffer.from('more')]) },
    'what Wargroove 2 can read': { ...progressive, 'groovebench.yaml': 'game: wargroove-2' },
  },
});
