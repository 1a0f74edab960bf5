import { startsWith } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { readClipInfo } from './ogg.ts';
import { resample } from './resample.ts';
import { GAME_SAMPLE_RATE, checkResampleLimits, decodeVorbis, encodeVorbis } from './vorbis.ts';

interface Sound {
  channels: Float32Array[];
  sampleRate: number;
}

async function decodeWav(bytes: Uint8Array): Promise<Sound> {
  const { WaveFile } = (await import('wavefile')).default;
  try {
    const wav = new WaveFile(bytes);
    const { chunkSize, samples: stored } = wav.data as { chunkSize: number; samples: Uint8Array };
    // A recorder that streams leaves the size at its highest.
    if (stored.length === 0 || (chunkSize > stored.length + 1 && chunkSize < LIMITS.fileBytes))
      throw damaged('its sound ends too early');
    const { numChannels, sampleRate } = wav.fmt as { numChannels: number; sampleRate: number };
    const decoders: Record<string, (() => void) | undefined> = {
      '4': () => wav.fromIMAADPCM(),
      '8a': () => wav.fromALaw(),
      '8m': () => wav.fromMuLaw(),
    };
    decoders[wav.bitDepth]?.();
    wav.toBitDepth('32f');
    const samples = wav.getSamples(true, Float32Array) as unknown as Float32Array;
    const length = Math.floor(samples.length / numChannels);
    return {
      sampleRate,
      channels: Array.from({ length: numChannels }, (_, channel) =>
        new Float32Array(length).map((__, i) => samples[i * numChannels + channel] ?? 0),
      ),
    };
  } catch (error) {
    throw error instanceof FormatError
      ? error
      : damaged(`its WAV data cannot be read (${error instanceof Error ? error.message : String(error)})`);
  }
}

function mixed(channels: readonly Float32Array[], count: 1 | 2): Float32Array[] {
  const [first = new Float32Array(), second = first] = channels;
  return count === 2
    ? [first, second]
    : [first.map((_, i) => channels.reduce((sum, channel) => sum + (channel[i] ?? 0), 0) / channels.length)];
}

/** A WAV or an Ogg as the game wants it. An Ogg that is so already is not encoded again. */
export async function toGameClip(bytes: Uint8Array, channelCount: 1 | 2): Promise<Uint8Array> {
  const isWav = startsWith(bytes, 'WAVE', 8);
  if (!isWav && !startsWith(bytes, 'OggS'))
    throw new FormatError(
      'This is neither a WAV nor an Ogg Vorbis file.',
      'Export it as one of those, for instance with Audacity.',
    );
  const info = isWav ? undefined : readClipInfo(bytes);
  if (info?.sampleRate === GAME_SAMPLE_RATE && info.channels === channelCount) return bytes;
  if (info) checkResampleLimits(info);
  const { channels, sampleRate } = info
    ? { ...info, channels: (await decodeVorbis(bytes)).map((channel) => channel.subarray(0, info.samples)) }
    : await decodeWav(bytes);
  const wanted = mixed(channels, channelCount);
  if (!(sampleRate > 0) || !wanted[0]?.length) throw damaged('it has no sound');
  checkResampleLimits({ channels: channelCount, sampleRate, samples: wanted[0].length });
  return encodeVorbis(
    sampleRate === GAME_SAMPLE_RATE ? wanted : wanted.map((channel) => resample(channel, sampleRate, GAME_SAMPLE_RATE)),
    GAME_SAMPLE_RATE,
  );
}
