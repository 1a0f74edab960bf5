import { asBuffer, startsWith } from '../byte-reader.ts';
import { damaged } from '../format-error.ts';
import type { Sound } from './wav.ts';

const ID3_HEADER_SIZE = 10;

/** Taggers put their block before MP3 and FLAC alike. Its size has seven bits a byte. */
function withoutId3(bytes: Uint8Array): Uint8Array {
  if (!startsWith(bytes, 'ID3')) return bytes;
  const size = bytes.subarray(6, ID3_HEADER_SIZE).reduce((total, byte) => total * 128 + byte, 0);
  return withoutId3(bytes.subarray(ID3_HEADER_SIZE + size));
}

export function isFlac(bytes: Uint8Array): boolean {
  return startsWith(withoutId3(bytes), 'fLaC');
}

/** By the eleven set bits that start a frame, and a layer that is not AAC's. Padding may come first. */
export function isMp3(bytes: Uint8Array): boolean {
  const sound = asBuffer(withoutId3(bytes));
  const at = sound.findIndex((byte) => byte !== 0);
  const second = sound[at + 1] ?? 0;
  return sound[at] === 0xff && second >= 0xe0 && (second & 6) !== 0;
}

interface Decoded {
  channelData: Float32Array[];
  sampleRate: number;
}

/** As players do, passes over a frame that cannot be read. */
async function decodeWith(
  format: string,
  decoder: { ready: Promise<void>; free: () => void },
  decode: () => Decoded | Promise<Decoded>,
): Promise<Sound> {
  await decoder.ready;
  try {
    const { channelData, sampleRate } = await decode();
    if (channelData[0]?.length) return { channels: channelData, sampleRate };
  } catch {
    // Reported below, like a file that gives no sound.
  } finally {
    decoder.free();
  }
  throw damaged(`its ${format} data cannot be decoded`);
}

export async function decodeMp3(bytes: Uint8Array): Promise<Sound> {
  const decoder = new (await import('mpg123-decoder')).MPEGDecoder();
  return decodeWith('MP3', decoder, () => decoder.decode(withoutId3(bytes)));
}

export async function decodeFlac(bytes: Uint8Array): Promise<Sound> {
  const decoder = new (await import('@wasm-audio-decoders/flac')).FLACDecoder();
  return decodeWith('FLAC', decoder, () => decoder.decodeFile(withoutId3(bytes)));
}
