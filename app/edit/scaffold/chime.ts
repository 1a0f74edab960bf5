import { GAME_SAMPLE_RATE } from '../../formats/audio/vorbis.ts';

/** Notes that start `gap` seconds apart, and ring on. */
export function chime({
  pitches,
  seconds,
  gap,
  decay = 7,
}: {
  pitches: readonly number[];
  seconds: number;
  gap: number;
  decay?: number;
}): Float32Array {
  return Float32Array.from({ length: seconds * GAME_SAMPLE_RATE }, (_, sample) =>
    pitches.reduce((sum, pitch, note) => {
      const time = sample / GAME_SAMPLE_RATE - note * gap;
      return time < 0
        ? sum
        : sum + 0.3 * Math.min(time * 200, 1) * Math.exp(-decay * time) * Math.sin(2 * Math.PI * pitch * time);
    }, 0),
  );
}
