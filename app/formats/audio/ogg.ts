import { sumOf } from '../../pure/collections.ts';
import { ByteReader, asBuffer, startsWith } from '../byte-reader.ts';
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
const FIRST_OF_STREAM = 2;

interface Page {
  bytes: Uint8Array;
  isFirst: boolean;
  serial: number;
  granule: bigint;
  packetsEnded: number;
  body: Uint8Array;
}

/** One of the Vorbis streams of a file, which the game plays one after another. Joining files makes several. */
export interface VorbisStream extends ClipInfo {
  pages: Uint8Array[];
}

/** Reads an Ogg Vorbis file's properties, and makes sure that all of it is there, without decoding it. */
export function readClipInfo(bytes: Uint8Array): ClipInfo {
  const streams = readStreams(bytes);
  const [{ channels, sampleRate }] = streams;
  if (streams.some((other) => other.channels !== channels || other.sampleRate !== sampleRate)) {
    throw new FormatError(
      `This Ogg file chains ${streams.length} streams that differ in sample rate or channels, and the game plays all as the first.`,
      CONVERT,
    );
  }
  return { channels, sampleRate, samples: sumOf(streams, ({ samples }) => samples) };
}

export function readStreams(bytes: Uint8Array): [VorbisStream, ...VorbisStream[]] {
  if (!startsWith(bytes, 'OggS'))
    throw new FormatError('This is not an Ogg Vorbis file, the only audio the game plays.', CONVERT);
  // The streams that play together, such as a sound and its cover picture, all begin before any goes on.
  const links: Page[][] = [];
  for (const page of pagesOf(bytes)) {
    const link = links.at(-1);
    if (!link || (page.isFirst && !link.at(-1)?.isFirst)) links.push([page]);
    else link.push(page);
  }
  const [first = [], ...others] = links;
  return [vorbisIn(first), ...others.map(vorbisIn)];
}

function vorbisIn(link: readonly Page[]): VorbisStream {
  const head = link.find(({ body }) => startsWith(body, '\x01vorbis')) ?? link[0];
  const format = readIdentification(head?.body ?? new Uint8Array());
  const pages = link.filter(({ serial }) => serial === head?.serial);
  if (sumOf(pages, ({ packetsEnded }) => packetsEnded) <= VORBIS_HEADER_PACKETS)
    throw damaged('it ends before its sound starts');
  return {
    ...format,
    samples: pages.reduce((most, { granule }) => Math.max(most, Number(granule)), 0),
    pages: pages.map(({ bytes }) => bytes),
  };
}

function* pagesOf(bytes: Uint8Array): Generator<Page> {
  const input = new ByteReader(bytes);
  while (input.remaining > 0) {
    // Some taggers append data after a stream's last page, which players skip.
    if (!startsWith(bytes, 'OggS'.slice(0, input.remaining), input.offset)) {
      const next = asBuffer(bytes).indexOf('OggS\0\x02', input.offset, 'latin1');
      if (next < 0) return;
      input.skip(next - input.offset);
    }
    const start = input.skip(5);
    const [flags, granule, serial] = [input.u8(), input.i64(), input.u32()];
    input.skip(8);
    const segments = input.bytes(input.u8());
    const body = input.bytes(sumOf(segments, (size) => size));
    yield {
      bytes: bytes.subarray(start, input.offset),
      isFirst: (flags & FIRST_OF_STREAM) !== 0,
      serial,
      granule,
      packetsEnded: segments.filter((size) => size < 255).length,
      body,
    };
  }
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
