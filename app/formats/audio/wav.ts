import { asBuffer, startsWith } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { FormatError, damaged } from '../format-error.ts';
import { LIMITS } from '../limits.ts';

export interface Sound {
  channels: Float32Array[];
  sampleRate: number;
}

/** Offsets in the "fmt " chunk. */
const FORMAT = { channels: 2, blockSize: 12, bits: 14, size: 16 };
const FORMAT_FIELD_SIZES = [2, 2, 4, 4, 2, 2, 2, 2, 4, 2];

export function isWav(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'WAVE', 8);
}

export async function decodeWav(bytes: Uint8Array): Promise<Sound> {
  const { default: decode } = await import('@audio/decode-wav');
  // A copy of its own, since the decoder slices it to align it, which copies nothing of a Buffer.
  const plain = new Uint8Array(asPlainWav(asBuffer(bytes)));
  try {
    const { channelData, sampleRate } = decode(plain);
    return { channels: channelData, sampleRate };
  } catch (error) {
    throw new FormatError(
      `The sound in this WAV cannot be read (${error instanceof Error ? error.message : String(error)}).`,
      'Export it as a 16-bit PCM WAV or as Ogg Vorbis, for instance with Audacity.',
    );
  }
}

/** Only the format and the samples, little-endian. The decoder knows no RIFX or RF64, and no chunk of odd size. */
function asPlainWav(file: Buffer): Uint8Array {
  const isBigEndian = startsWith(file, 'RIFX');
  const chunks = new Map<string, Buffer>();
  for (let at = 12; at + 8 <= file.length && !chunks.has('data');) {
    const size = isBigEndian ? file.readUInt32BE(at + 4) : file.readUInt32LE(at + 4);
    // A recorder that streams leaves the size at its highest.
    if (at + 8 + size > file.length + 1 && size < LIMITS.fileBytes) throw damaged('its sound ends too early');
    chunks.set(file.toString('latin1', at, at + 4), Buffer.from(file.subarray(at + 8, at + 8 + size)));
    at += 8 + size + (size % 2);
  }
  const [format, samples] = [chunks.get('fmt '), chunks.get('data')];
  if (!format || format.length < FORMAT.size || !samples?.length) throw damaged('it has no sound');

  if (isBigEndian) reverseEach(format, (index) => FORMAT_FIELD_SIZES[index] ?? 1);
  const sampleSize = format.readUInt16LE(FORMAT.blockSize) / format.readUInt16LE(FORMAT.channels);
  if (!(sampleSize >= 1 && Number.isInteger(sampleSize))) throw damaged('its channels do not fit its blocks');
  if (isBigEndian) reverseEach(samples, () => sampleSize);
  // 12 or 20 bits stand at the top of 16 or 24.
  if (format.readUInt16LE(FORMAT.bits) > 8 && sampleSize <= 8) format.writeUInt16LE(sampleSize * 8, FORMAT.bits);

  const out = new ByteWriter().text('RIFF').u32(0).text('WAVEfmt ').u32(format.length).bytes(format);
  return out.text('data').u32(samples.length).bytes(samples).finish();
}

function reverseEach(bytes: Buffer, sizeOf: (index: number) => number): void {
  for (let at = 0, index = 0; at < bytes.length; at += sizeOf(index++))
    bytes.subarray(at, at + sizeOf(index)).reverse();
}
