import { FileCog } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useMod, useOverview, useWorkspace } from '../workspace/hooks.ts';
import { AtlasView } from './AtlasView.tsx';
import { Frames } from './Frames.tsx';

export function SpriteView({ file: { path } }: { file: FileInfo }): ReactNode {
  const workspace = useWorkspace();
  const { data: sprite, error } = useMod('sprite', { path });
  const [view, setView] = useState<'frames' | 'atlas'>('frames');
  const meta = `${path}.meta`;
  const hasMeta = useOverview().files.some((file) => file.path === meta);
  const openSettings = async (): Promise<void> => {
    if (!hasMeta) await workspace.changes.apply({ type: 'createFile', path: meta });
    workspace.show({ path: meta });
  };
  return (
    <>
      <div className="toolbar">
        <Segmented label="View" options={{ frames: 'Frames', atlas: 'Atlas' }} value={view} onChange={setView} />
        <span className="grow muted ellipsis">{shortPath(path)}</span>
        <Button variant="quiet" icon={FileCog} onClick={openSettings}>
          {hasMeta ? 'Open its .meta' : 'Create a .meta'}
        </Button>
      </div>
      {!error && <FileProblems path={path} except="off-palette" />}
      {!sprite || error ? (
        <Pending error={error} />
      ) : view === 'frames' ? (
        <Frames path={path} sprite={sprite} />
      ) : (
        <AtlasView texture={sprite.texture} path={path} />
      )}
    </>
  );
}
