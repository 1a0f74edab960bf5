import { Ellipsis, Film, ImagePlus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { chooseArt, chooseArtForTag, dropOnArt, editArt, exportMenu, isAsepritePath } from '../art/replace-art.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { Pending } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useDrop } from '../ui/use-drop.ts';
import { useMod, useOverview, useWorkspace } from '../workspace/hooks.ts';
import { AtlasView } from './AtlasView.tsx';
import { Frames } from './Frames.tsx';
import { TerrainView } from './TerrainView.tsx';

export function SpriteView({ file: { path } }: { file: FileInfo }): ReactNode {
  const workspace = useWorkspace();
  const { data: sprite, error } = useMod('sprite', { path });
  const [view, setView] = useState('frames');
  const meta = `${path}.meta`;
  const hasMeta = useOverview().files.some((file) => file.path === meta);
  const openSettings = async (): Promise<void> => {
    if (!hasMeta) await workspace.changes.apply({ type: 'createFile', path: meta });
    workspace.show({ path: meta });
  };
  const hasTerrain = (sprite?.tilesets.length ?? 0) > 0;
  const views: Record<string, string> = { frames: 'Frames', ...(hasTerrain && { terrain: 'Terrain' }), atlas: 'Atlas' };
  const knownTags = [...(sprite?.wanted ?? []), ...(sprite?.tags ?? [])].map(({ name }) => name);
  const more = [
    { title: hasMeta ? 'Open Its Settings File (.meta)' : 'Create a Settings File (.meta)', run: openSettings },
  ];
  return (
    <div className="column grow" {...useDrop(dropOnArt(workspace, { path }))}>
      <div className="toolbar">
        <Segmented label="View" options={views} value={view} onChange={setView} />
        <span className="grow muted ellipsis">{shortPath(path)}</span>
        {isAsepritePath(path) && (
          <>
            <Button variant="quiet" icon={Film} onClick={() => editArt(workspace, { path })}>
              Tags and timing
            </Button>
            <Button
              variant="quiet"
              icon={Plus}
              title="Add a GIF or a strip as one more animation, and keep the others"
              onClick={() => chooseArtForTag(workspace, { path }, knownTags)}
            >
              Add a tag…
            </Button>
          </>
        )}
        <Button icon={ImagePlus} onClick={() => chooseArt(workspace, { path })}>
          Replace…
        </Button>
        <IconButton
          icon={Ellipsis}
          label="Export, and more"
          aria-haspopup="menu"
          onClick={({ currentTarget }) => showMenu(currentTarget, exportMenu(workspace, path), more)}
        />
      </div>
      {!error && <FileProblems path={path} except="off-palette" />}
      {!sprite || error ? (
        <Pending error={error} />
      ) : view === 'atlas' ? (
        <AtlasView texture={sprite.texture} path={path} />
      ) : view === 'terrain' && hasTerrain ? (
        <TerrainView path={path} sprite={sprite} />
      ) : (
        <Frames path={path} sprite={sprite} />
      )}
    </div>
  );
}
