import './art.css';
import type { ReactNode } from 'react';
import { useDrop } from '../ui/use-drop.ts';
import { useWorkspace } from '../workspace/hooks.ts';
import type { ArtPlace } from './ArtDialog.tsx';
import { chooseArt, dropOnArt } from './replace-art.tsx';

/** A picture that is replaced by a click, or by a drop on it. */
export function ArtButton({
  place,
  label,
  children,
}: {
  place: ArtPlace;
  label: string;
  children: ReactNode;
}): ReactNode {
  const workspace = useWorkspace();
  return (
    <button
      type="button"
      className="art-button"
      aria-label={`Replace ${label}`}
      title="Click to choose new art, or drop it here"
      onClick={() => void chooseArt(workspace, place)}
      {...useDrop(dropOnArt(workspace, place))}
    >
      {children}
    </button>
  );
}
