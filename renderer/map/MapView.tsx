import { Pencil, Play, Scale } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import { isMapText } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { FileInfo } from '../../app/workbench/overview.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { Board } from '../board/Board.tsx';
import { TileFacts } from '../board/TileFacts.tsx';
import { Triggers } from '../board/Triggers.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { Button } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';

function Preview({ board, pieces }: { board: BoardView; pieces: Pieces }): ReactNode {
  const [cursor, setCursor] = useState({ x: 0, y: 0 });
  return (
    <div className="split grow">
      <Board board={board} pieces={pieces} cursor={cursor} onCursor={setCursor} />
      <div className="beside-board column">
        <TileFacts board={board} pieces={pieces} tile={cursor} />
        <Triggers triggers={board.triggers} />
      </div>
    </div>
  );
}

async function editAsText(workspace: Workspace, path: string, name: string): Promise<void> {
  const request = { type: 'editAsText', path } as const;
  const applied = await confirmChange(workspace, `Edit ${name} as text`, 'Replace it with text', request, 'files');
  const written = applied?.paths.find(isMapText);
  if (written === undefined) return;
  workspace.tabs.close(path);
  workspace.tabs.open(written);
}

/** A map, or a campaign's maps, before the first turn. No script runs until Play is pressed. */
export function MapView({ file: { path } }: { file: FileInfo }): ReactNode {
  const workspace = useWorkspace();
  const { playtest, simulator } = workspace;
  const [index, setIndex] = useState(0);
  const { data: map, error } = useMod('map', { path });
  const { data: pieces } = useMod('pieces', {});
  const preview = useMod('mapPreview', { path, index });
  if (!map || error) return <Pending error={error} />;
  const { name, board } = preview.data ?? {};
  const facts = board ? [`${board.width}×${board.height} tiles`, countOf(board.players.length, 'player')] : [];
  return (
    <>
      <div className="toolbar">
        <h2 className="ellipsis">{map.name || 'Untitled map'}</h2>
        {map.maps.length > 0 && (
          <select aria-label="Map" value={index} onChange={({ target }) => setIndex(Number(target.value))}>
            {map.maps.map((inner, at) => (
              <option key={at} value={at}>
                {inner.name || 'Untitled map'}
              </option>
            ))}
          </select>
        )}
        <span className="grow muted ellipsis" title="Packing stamps it with the mod's new version.">
          {[...facts, `made with ${map.mods.join(', ') || 'no mod'}`].join(' · ')}
        </span>
        <Button icon={Pencil} onClick={() => editAsText(workspace, path, map.name || 'this map')}>
          Edit as text…
        </Button>
        {name !== undefined && (
          <>
            <Button icon={Scale} onClick={() => simulator.judgeMap(name)}>
              Is it fair?
            </Button>
            <Button icon={Play} onClick={() => playtest.playMap(name)}>
              Play
            </Button>
          </>
        )}
      </div>
      <FileProblems path={path} />
      {board && pieces ? <Preview key={index} board={board} pieces={pieces} /> : <Pending error={preview.error} />}
    </>
  );
}
