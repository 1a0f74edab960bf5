import type { ReactNode } from 'react';
import { countOf } from '../../app/pure/wording.ts';
import { imageUrl } from '../api/client.ts';
import { Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { Stage } from './Stage.tsx';

/** The texture that a file is packed into, with that file's frames outlined. */
export function AtlasView({ texture, path: own }: { texture: string; path: string }): ReactNode {
  const workspace = useWorkspace();
  const { data: atlas, error } = useMod('atlas', { texture });
  if (!atlas || error) return <Pending error={error} />;
  const { size, used, fileCount, sprites, key } = atlas;
  const bar = (
    <span className="ellipsis">
      Packed into <code>{texture}</code>{' '}
      <span className="muted">
        · {size.width}×{size.height} · {countOf(sprites.length, 'frame')} from {countOf(fileCount, 'file')} ·{' '}
        {Math.round(used * 100)}% full
      </span>
    </span>
  );
  return (
    <Stage size={size} bar={bar}>
      {() => (
        <>
          <img
            alt={`The atlas ${texture}: one large picture that holds many frames`}
            src={imageUrl('atlasImage', { mod: workspace.mod, texture, version: key })}
          />
          <svg viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
            {sprites.map(({ name, path, ...area }, index) => (
              <rect
                key={index}
                className={path === own ? 'own other' : 'other'}
                {...area}
                onClick={() => workspace.show({ path })}
              >
                <title>{name}</title>
              </rect>
            ))}
          </svg>
        </>
      )}
    </Stage>
  );
}
