import { startsWith } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';
import { readClipInfo } from './ogg.ts';
import { resample } from './resample.ts';
import { GAME_SAMPLE_RATE, checkResampleLimits, decodeClip, encodeVorbis } from './vorbis.ts';
import { decodeWav, isWav } from './wav.ts';

function average(channels: readonly Float32Array[]): Float32Array {
  const [first = new Float32Array()] = channels;
  return first.map((_, i) => channels.reduce((sum, channel) => sum + (channel[i] ?? 0), 0) / channels.length);
}

/** Channels beyond left and right go into both, so that none is lost. */
function mixed(channels: readonly Float32Array[], count: 1 | 2): Float32Array[] {
  const [left = new Float32Array(), right = left, ...others] = channels;
  return count === 2 ? [average([left, ...others]), average([right, ...others])] : [average(channels)];
}

/** A WAV or an Ogg as the game wants it. An Ogg that is so already is not encoded again. */
export async function toGameClip(bytes: Uint8Array, channelCount: 1 | 2): Promise<Uint8Array> {
  if (!isWav(bytes) && !startsWith(bytes, 'OggS'))
    throw new FormatError(
      'This is neither a WAV nor an Ogg Vorbis file.',
      'Export it as one of those, for instance with Audacity.',
    );
  const info = isWav(bytes) ? undefined : readClipInfo(bytes);
  if (info?.sampleRate === GAME_SAMPLE_RATE && info.channels === channelCount) return bytes;
  if (info) checkResampleLimits(info);
  const { channels, sampleRate } = info ? { ...info, channels: await decodeClip(bytes) } : await decodeWav(bytes);
  const wanted = mixed(channels, channelCount);
  if (!(sampleRate > 0) || !wanted[0]?.length) throw damaged('it has no sound');
  checkResampleLimits({ channels: channelCount, sampleRate, samples: wanted[0].length });
  return encodeVorbis(
    sampleRate === GAME_SAMPLE_RATE ? wanted : wanted.map((channel) => resample(channel, sampleRate, GAME_SAMPLE_RATE)),
    GAME_SAMPLE_RATE,
  );
}
