import { sumOf } from '../../pure/collections.ts';
import { FormatError, damaged } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { type ClipInfo, readStreams } from './ogg.ts';
import { resample } from './resample.ts';

export const GAME_SAMPLE_RATE = 48_000;

/** The engine's 0.5, on the encoder's scale of 10. */
const QUALITY = 5;
/** An encoder would pick a random stream number, and packs must be reproducible. */
const STREAM_NUMBER = 0;
const BLOCK_SAMPLES = 65_536;
const HIGHEST_SAMPLE_RATE = 768_000;

export async function decodeVorbis(bytes: Uint8Array): Promise<Float32Array[]> {
  const { OggVorbisDecoder } = await import('@wasm-audio-decoders/ogg-vorbis');
  const decoder = new OggVorbisDecoder();
  await decoder.ready;
  try {
    const { channelData, errors } = await decoder.decodeFile(bytes);
    if (errors.length === 0 && channelData[0]?.length) return channelData;
  } catch {
    // Reported below, like the errors that the decoder lists.
  } finally {
    decoder.free();
  }
  throw damaged('its Vorbis data cannot be decoded');
}

/** All of a file's streams, end to end. The decoder by itself stops after the first. */
export async function decodeClip(bytes: Uint8Array): Promise<Float32Array[]> {
  const streams = readStreams(bytes);
  const decoded: Float32Array[][] = [];
  for (const { pages, samples } of streams)
    decoded.push((await decodeVorbis(Buffer.concat(pages))).map((channel) => channel.subarray(0, samples)));
  return Array.from({ length: streams[0].channels }, (_, channel) =>
    joined(decoded.flatMap((channels) => channels[channel] ?? [])),
  );
}

function joined(parts: readonly Float32Array[]): Float32Array {
  const whole = new Float32Array(sumOf(parts, ({ length }) => length));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export async function encodeVorbis(channels: readonly Float32Array[], sampleRate: number): Promise<Buffer> {
  const { createOggEncoder } = await import('wasm-media-encoders');
  const encoder = await createOggEncoder();
  encoder.configure({
    channels: channels.length as 1 | 2,
    sampleRate,
    vbrQuality: QUALITY,
    oggSerialNo: STREAM_NUMBER,
  });
  // The encoder reuses its output buffer, so each part is copied.
  const parts: Buffer[] = [];
  for (let at = 0; at < (channels[0]?.length ?? 0); at += BLOCK_SAMPLES) {
    parts.push(Buffer.from(encoder.encode(channels.map((samples) => samples.subarray(at, at + BLOCK_SAMPLES)))));
  }
  return Buffer.concat([...parts, encoder.finalize()]);
}

/** Throws if the clip needs resampling and is beyond what we resample. */
export function checkResampleLimits({ channels, sampleRate, samples }: ClipInfo): void {
  if (sampleRate === GAME_SAMPLE_RATE) return;
  const total = channels * samples * Math.max(1, GAME_SAMPLE_RATE / sampleRate);
  if (channels > 2 || sampleRate > HIGHEST_SAMPLE_RATE || total > LIMITS.audioSamples) {
    throw new FormatError(
      `The clip (${channels} channels, ${sampleRate} Hz, ${Math.round(samples / sampleRate)} s) is too large to resample.`,
      `Export it as mono or stereo at ${GAME_SAMPLE_RATE} Hz.`,
    );
  }
}

export async function atGameSampleRate(bytes: Uint8Array, { sampleRate }: ClipInfo): Promise<Uint8Array> {
  if (sampleRate === GAME_SAMPLE_RATE) return bytes;
  const resampled = (await decodeClip(bytes)).map((channel) => resample(channel, sampleRate, GAME_SAMPLE_RATE));
  return encodeVorbis(resampled, GAME_SAMPLE_RATE);
}
