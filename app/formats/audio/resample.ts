/** Zero crossings of the sinc on each side. With the window below, aliasing stays under −90 dB. */
const HALF_WIDTH = 32;
/** Keeps the filter's transition band below the lower Nyquist frequency. */
const PASSBAND = 0.91;
/** Rates whose ratio needs more filter phases than this use the nearest one. */
const MOST_PHASES = 4096;

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function blackmanHarris(position: number): number {
  const angle = Math.PI * position;
  return 0.35875 + 0.48829 * Math.cos(angle) + 0.14128 * Math.cos(2 * angle) + 0.01168 * Math.cos(3 * angle);
}

function filterBank(phases: number, reach: number, cutoff: number): Float32Array {
  const taps = 2 * reach;
  return Float32Array.from({ length: phases * taps }, (_, index) => {
    const distance = (index % taps) - reach + 1 - Math.floor(index / taps) / phases;
    const angle = Math.PI * cutoff * distance;
    return cutoff * (angle === 0 ? 1 : Math.sin(angle) / angle) * blackmanHarris(distance / reach);
  });
}

/**
 * A polyphase windowed-sinc resampler. It adds no delay and keeps the exact duration, which loops depend on,
 * and being plain JavaScript it gives the same samples on every system.
 */
export function resample(samples: Float32Array, fromRate: number, toRate: number): Float32Array {
  const phases = Math.min(toRate / greatestCommonDivisor(fromRate, toRate), MOST_PHASES);
  const scale = Math.min(1, toRate / fromRate);
  const reach = Math.ceil(HALF_WIDTH / scale);
  const taps = 2 * reach;
  const bank = filterBank(phases, reach, PASSBAND * scale);

  const padded = new Float32Array(samples.length + taps + 1);
  padded.set(samples, reach - 1);
  const result = new Float32Array(Math.round((samples.length * toRate) / fromRate));
  for (let i = 0; i < result.length; i++) {
    const position = Math.round((i * fromRate * phases) / toRate);
    const first = Math.floor(position / phases);
    const filter = (position % phases) * taps;
    let sum = 0;
    for (let tap = 0; tap < taps; tap++) sum += (padded[first + tap] ?? 0) * (bank[filter + tap] ?? 0);
    result[i] = sum;
  }
  return result;
}
