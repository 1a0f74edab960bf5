import type { ReactNode } from 'react';
import type { Frame } from '../../app/play/match/faults/fault.ts';
import type { SourceLine } from '../../app/pure/source-line.ts';
import { shortPath } from '../text.ts';
import { useWorkspace } from '../workspace/hooks.ts';

export function PlaceLink({ place, children }: { place: SourceLine; children?: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  return (
    <button className="link prose" onClick={() => void workspace.showLine(place)}>
      {children ?? `${shortPath(place.file)}:${place.line}`}
    </button>
  );
}

/** The calls that led to an error, innermost first. */
export function Stack({ frames = [] }: { frames?: readonly Frame[] }): ReactNode {
  return (
    frames.length > 1 && (
      <details>
        <summary className="muted">Stack</summary>
        {frames.map((frame, index) => (
          <p key={index} className="mono muted prose">
            {frame.isOwn ? <PlaceLink place={frame} /> : `${frame.file}:${frame.line}`} {frame.name}
          </p>
        ))}
      </details>
    )
  );
}
