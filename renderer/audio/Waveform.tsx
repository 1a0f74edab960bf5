import './audio.css';
import { type ReactNode, useMemo } from 'react';

const COLUMNS = 900;

export function percent(share: number): string {
  return `${(100 * share).toFixed(3)}%`;
}

export function Waveform({ buffer, channel = 0 }: { buffer: AudioBuffer; channel?: number }): ReactNode {
  const outline = useMemo(() => {
    const samples = buffer.getChannelData(channel);
    const step = samples.length / COLUMNS;
    const peaks = Array.from({ length: COLUMNS }, (_, column) =>
      samples
        .subarray(Math.floor(column * step), Math.ceil((column + 1) * step))
        .reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0.006),
    );
    const edge = (sign: number): string[] => peaks.map((peak, column) => `${column},${(sign * peak).toFixed(3)}`);
    return [...edge(1), ...edge(-1).reverse()].join(' ');
  }, [buffer, channel]);
  return (
    <svg className="waveform" viewBox={`0 -1.05 ${COLUMNS - 1} 2.1`} preserveAspectRatio="none" aria-hidden>
      <polygon points={outline} />
    </svg>
  );
}

export function Ruler({ seconds }: { seconds: number }): ReactNode {
  const step =
    [0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 30, 60].find((candidate) => seconds / candidate <= 10) ?? seconds / 10;
  return (
    <div className="ruler" aria-hidden>
      {Array.from({ length: Math.ceil((seconds * 0.95) / step) }, (_, tick) => (
        <span key={tick} style={{ left: percent((tick * step) / seconds) }}>
          {Number((tick * step).toFixed(2))} s
        </span>
      ))}
    </div>
  );
}
