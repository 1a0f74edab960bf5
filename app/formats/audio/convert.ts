import { startsWith } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';
import { decodeFlac, decodeMp3, isFlac, isMp3 } from './compressed.ts';
import { readClipInfo } from './ogg.ts';
import { resample } from './resample.ts';
import { GAME_SAMPLE_RATE, checkResampleLimits, decodeClip, encodeVorbis } from './vorbis.ts';
import { type Sound, decodeWav, isWav } from './wav.ts';

function average(channels: readonly Float32Array[]): Float32Array {
  const [first = new Float32Array()] = channels;
  return first.map((_, i) => channels.reduce((sum, channel) => sum + (channel[i] ?? 0), 0) / channels.length);
}

/** Channels beyond left and right go into both, so that none is lost. */
function mixed(channels: readonly Float32Array[], count: 1 | 2): Float32Array[] {
  const [left = new Float32Array(), right = left, ...others] = channels;
  return count === 2 ? [average([left, ...others]), average([right, ...others])] : [average(channels)];
}

async function decodeOgg(bytes: Uint8Array): Promise<Sound> {
  const info = readClipInfo(bytes);
  checkResampleLimits(info);
  return { sampleRate: info.sampleRate, channels: await decodeClip(bytes) };
}

const isOgg = (bytes: Uint8Array): boolean => startsWith(bytes, 'OggS');

const DECODERS = [
  [isWav, decodeWav],
  [isOgg, decodeOgg],
  [isFlac, decodeFlac],
  [isMp3, decodeMp3],
] as const;

/** A sound as the game wants it. An Ogg that is so already is not encoded again. */
export async function toGameClip(bytes: Uint8Array, channelCount: 1 | 2): Promise<Uint8Array> {
  const [, decode] = DECODERS.find(([fits]) => fits(bytes)) ?? [];
  if (!decode)
    throw new FormatError(
      'This is not a WAV, MP3, FLAC or Ogg Vorbis file.',
      'Export it as one of those, for instance with Audacity.',
    );
  const info = isOgg(bytes) ? readClipInfo(bytes) : undefined;
  if (info?.sampleRate === GAME_SAMPLE_RATE && info.channels === channelCount) return bytes;
  const { channels, sampleRate } = await decode(bytes);
  const wanted = mixed(channels, channelCount);
  if (!(sampleRate > 0) || !wanted[0]?.length) throw damaged('it has no sound');
  checkResampleLimits({ channels: channelCount, sampleRate, samples: wanted[0].length });
  return encodeVorbis(
    sampleRate === GAME_SAMPLE_RATE ? wanted : wanted.map((channel) => resample(channel, sampleRate, GAME_SAMPLE_RATE)),
    GAME_SAMPLE_RATE,
  );
}
