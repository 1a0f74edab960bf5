import { ByteReader, startsWith } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';

export interface ClipInfo {
  channels: number;
  sampleRate: number;
  /** In one channel. */
  samples: number;
}

const CONVERT = 'Export it as Ogg Vorbis at 48000 Hz, for instance with Audacity.';
const OTHER_CODECS: [signature: string, name: string][] = [
  ['OpusHead', 'Opus'],
  ['\x7fFLAC', 'FLAC'],
  ['Speex', 'Speex'],
];
const VORBIS_HEADER_PACKETS = 3;

interface Page {
  granule: bigint;
  packetsEnded: number;
  body: Uint8Array;
}

/** Reads an Ogg Vorbis file's properties, and makes sure that all of it is there, without decoding it. */
export function readClipInfo(bytes: Uint8Array): ClipInfo {
  if (!startsWith(bytes, 'OggS'))
    throw new FormatError('This is not an Ogg Vorbis file, the only audio the game plays.', CONVERT);
  const input = new ByteReader(bytes);
  const first = readPage(input);
  const format = readIdentification(first.body);
  let { granule, packetsEnded } = first;
  // Some taggers append data after the last page, which players ignore.
  while (startsWith(bytes, 'OggS'.slice(0, Math.max(input.remaining, 1)), input.offset)) {
    const page = readPage(input);
    packetsEnded += page.packetsEnded;
    if (page.granule > granule) granule = page.granule;
  }
  if (packetsEnded <= VORBIS_HEADER_PACKETS) throw damaged('it ends before its sound starts');
  return { ...format, samples: Number(granule) };
}

function readPage(input: ByteReader): Page {
  input.skip(6);
  const granule = input.i64();
  input.skip(12);
  const segments = input.bytes(input.u8());
  return {
    granule,
    packetsEnded: segments.filter((size) => size < 255).length,
    body: input.bytes(segments.reduce((sum, size) => sum + size, 0)),
  };
}

function readIdentification(packet: Uint8Array): Omit<ClipInfo, 'samples'> {
  if (!startsWith(packet, '\x01vorbis')) {
    const codec = OTHER_CODECS.find(([signature]) => startsWith(packet, signature))?.[1] ?? 'an unknown codec';
    throw new FormatError(`This Ogg file holds ${codec}, but the game plays only Vorbis.`, CONVERT);
  }
  const input = new ByteReader(packet);
  input.skip(11);
  const [channels, sampleRate] = [input.u8(), input.u32()];
  if (channels === 0 || sampleRate === 0) throw damaged('it has no channels or no sample rate');
  return { channels, sampleRate };
}
