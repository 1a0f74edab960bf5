import type { ReactNode } from 'react';
import type { DiffLine } from '../../app/edit/preview.ts';

export function Diff({ lines }: { lines: readonly DiffLine[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <pre className="diff">
      {lines.map(({ mark, text }, index) => (
        <div key={index} data-mark={mark}>
          {mark} {text}
        </div>
      ))}
    </pre>
  );
}
