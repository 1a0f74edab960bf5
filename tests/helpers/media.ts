import { createMp3Encoder } from 'wasm-media-encoders';
import { writeAseprite } from '../../app/formats/aseprite/write.ts';
import { encodeVorbis } from '../../app/formats/audio/vorbis.ts';
import { encodeConfigFile } from '../../app/formats/config/binary.ts';
import { compress, deflateFramed } from '../../app/formats/deflate.ts';
import { encodePng } from '../../app/formats/image/png.ts';

export const CLEAR = [0, 0, 0, 0];
export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];
/** Column 2 of the stock palette, in the red and the blue army's rows. */
export const ARMY_RED = [0xe0, 0x00, 0x31, 255];
export const ARMY_BLUE = [0x1d, 0x81, 0xe4, 255];
export const OFF_PALETTE = [0xe1, 0x01, 0x31, 255];

/** From rows of [r, g, b, a]. */
export const png = (rows = [[WHITE]]) =>
  encodePng({ width: rows[0].length, height: rows.length }, Uint8Array.from(rows.flat(2)), 4);

export function solidPng(width, height, colour = WHITE) {
  return encodePng({ width, height }, Buffer.alloc(width * height * 4, Uint8Array.from(colour)), 4);
}

export const layer = (options = {}) => ({
  name: 'Layer',
  visible: true,
  background: false,
  isGroup: false,
  level: 0,
  blendMode: 0,
  opacity: 255,
  ...options,
});

/** From rows of pixels in the file's colour depth. */
export function cel(rows = [[WHITE]], options = {}) {
  const bytes = Uint8Array.from(rows.flat(2));
  const { compressed = true } = options;
  const size = { width: rows[0].length, height: rows.length };
  return {
    layer: 0,
    x: 0,
    y: 0,
    opacity: 255,
    ...size,
    compressed,
    data: compressed ? compress(bytes) : bytes,
    ...options,
  };
}

export const tag = (name, from = 0, to = from, direction = 'forward') => ({ name, from, to, direction });

/** `frames` is a list of cels for each frame. */
export function aseprite({ frames = [[cel()]], ...options } = {}) {
  const defaults = { width: 4, height: 4, depth: 32, transparentIndex: 0, palette: [], layers: [layer()], tags: [] };
  return writeAseprite({
    ...defaults,
    ...options,
    frames: frames.map((cels, index) => ({ duration: 100 + index, cels })),
  });
}

export const tone = (rate, seconds, pitch = 440) =>
  Float32Array.from({ length: Math.round(rate * seconds) }, (_, i) => 0.5 * Math.sin((2 * Math.PI * pitch * i) / rate));

export const ogg = (rate = 48000, channels = 1, seconds = 0.25) =>
  encodeVorbis(
    Array.from({ length: channels }, () => tone(rate, seconds)),
    rate,
  );

export async function mp3(rate = 44100, seconds = 0.5) {
  const encoder = await createMp3Encoder();
  encoder.configure({ sampleRate: rate, channels: 1, bitrate: 128 });
  return Buffer.concat([Buffer.from(encoder.encode([tone(rate, seconds)])), encoder.finalize()]);
}

const crc = (bytes, width, polynomial) =>
  bytes.reduce((sum, byte) => {
    sum ^= byte << (width - 8);
    for (let bit = 0; bit < 8; bit++) sum = ((sum << 1) ^ (sum >> (width - 1) ? polynomial : 0)) & ((1 << width) - 1);
    return sum;
  }, 0);

/** Three frames of 4096 samples: mono, 16 bits, 44.1 kHz, stored verbatim. */
export function flac() {
  const info = Buffer.from(`80000022100010000000000000000ac440f000003000${'00'.repeat(16)}`, 'hex');
  const samples = Buffer.from(Int16Array.from(tone(44100, 4096 / 44100), (sample) => sample * 32767).buffer).swap16();
  const frames = [0, 1, 2].flatMap((number) => {
    const header = [0xff, 0xf8, 0xc9, 0x08, number];
    const frame = [...header, crc(header, 8, 0x07), 0x02, ...samples];
    const sum = crc(frame, 16, 0x8005);
    return [...frame, sum >> 8, sum & 0xff];
  });
  return Buffer.concat([Buffer.from('fLaC'), info, Buffer.from(frames)]);
}

export function node(value) {
  if (value instanceof Uint8Array) return { type: 'bytes', value };
  if (Array.isArray(value)) return { type: 'list', value: value.map(node) };
  if (typeof value === 'object')
    return { type: 'map', value: new Map(Object.entries(value).map(([k, v]) => [k, node(v)])) };
  return { type: typeof value === 'number' ? 'int' : 'string', value };
}

export const campaignFile = (root) => encodeConfigFile({ version: 2, positions: true, root: node(root) });
export const mapFile = (root) => deflateFramed(campaignFile(root));

const triggerStep = (id, ...values) => ({ id, parameters: values.map((str) => ({ str })) });

/** Three tiles by two, with a soldier for each player, and a trigger that pays the first at once. */
export const smallMap = () =>
  mapFile({
    properties: { name: 'Small', size: [3, 2], biome: 'grass' },
    terrains: ['plains', 'forest'],
    cells: [0, 1, 0, 0, 0, 0].map((terrain) => ({ layers: [{ terrain: 0 }, { terrain }] })),
    players: [{ initialMoney: 300 }, {}],
    units: [
      { type: 'soldier', army: 0, pos: [0, 0], initialHealth: 40 },
      { type: 'soldier', army: 1, pos: [2, 1] },
    ],
    locations: [{ id: 0, name: 'Camp', area: [[0, 0]] }],
    triggers: [
      {
        ...{ name: 'Wages', recurring: 'once', players: [1, 0] },
        conditions: [triggerStep('unit_presence', 'P1', '4', '1', 'soldier', '0')],
        actions: [triggerStep('modify_gold', 'P1', '1', '50')],
      },
    ],
  });
