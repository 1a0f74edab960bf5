import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import { briefNameAndId } from '../../app/pure/names.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { withArticle } from '../../app/pure/wording.ts';
import type { Piece, Pieces } from '../../app/workbench/playtest/pieces.ts';
import { showPicker } from '../commands/CommandPalette.tsx';
import { IconButton } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import type { Brush } from './state.ts';

/** Until another is chosen, the mod's own. */
export function chosenOf(brush: Brush, { classes, terrains }: Pieces, { players }: BoardView): Required<Brush> {
  const among = (pieces: Piece[], chosen: string | undefined, usual: string): string =>
    (pieces.find(({ id }) => id === chosen) ?? pieces.find(({ isOwn }) => isOwn))?.id ?? usual;
  return {
    tool: brush.tool,
    unitClass: among(classes, brush.unitClass, 'soldier'),
    terrain: among(terrains, brush.terrain, 'forest'),
    player: Math.min(brush.player, players.length - 1),
  };
}

interface PieceSelectProps {
  label: string;
  pieces: (Piece & { isStructure?: boolean; isCommander?: boolean })[];
  value: string;
  onChange: (id: string) => void;
}

function PieceSelect({ label, pieces, value, onChange }: PieceSelectProps): ReactNode {
  const sorted = pieces.toSorted((a, b) => a.name.localeCompare(b.name));
  const finding = `Find ${withArticle(label.toLowerCase())} by its name or id`;
  const picks = sorted.map(({ id, name, otherNames = [] }) => ({
    name,
    detail: [id, ...otherNames].join(', '),
    run: () => onChange(id),
  }));
  const groups = Map.groupBy(sorted, ({ isOwn, isStructure, isCommander }) =>
    isOwn ? 'This mod' : isStructure ? 'Structures' : isCommander ? 'Commanders' : 'The game',
  );
  return (
    <>
      <select
        className="piece-select"
        aria-label={label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {(['This mod', 'The game', 'Structures', 'Commanders'] as const)
          .filter((group) => groups.has(group))
          .map((group) => (
            <optgroup key={group} label={group}>
              {groups.get(group)?.map((piece) => (
                <option key={piece.id} value={piece.id}>
                  {briefNameAndId(piece)}
                </option>
              ))}
            </optgroup>
          ))}
      </select>
      <IconButton icon={Search} label={finding} onClick={() => showPicker(finding, picks)} />
    </>
  );
}

/** What a click on the board does. */
export function BrushBar({ board, pieces, hint }: { board: BoardView; pieces: Pieces; hint: string }): ReactNode {
  const { store } = useWorkspace().playtest;
  const brush = chosenOf(
    useStore(store, (state) => state.brush),
    pieces,
    board,
  );
  const change = (changed: Partial<Brush>): void => store.setState({ brush: { ...brush, ...changed } });
  return (
    <div className="toolbar brush-bar">
      <Segmented
        label="Tool"
        options={{ play: 'Play', unit: 'Place', terrain: 'Paint' }}
        value={brush.tool}
        onChange={(tool) => change({ tool })}
      />
      {brush.tool === 'unit' && (
        <>
          <PieceSelect
            label="Unit"
            pieces={pieces.classes}
            value={brush.unitClass}
            onChange={(unitClass) => change({ unitClass })}
          />
          <select
            aria-label="Owner"
            value={brush.player}
            onChange={({ target }) => change({ player: Number(target.value) })}
          >
            {[...board.players.keys(), -1].map((id) => (
              <option key={id} value={id}>
                {playerLabel(id, board.players)}
              </option>
            ))}
          </select>
        </>
      )}
      {brush.tool === 'terrain' && (
        <PieceSelect
          label="Terrain"
          pieces={pieces.terrains}
          value={brush.terrain}
          onChange={(terrain) => change({ terrain })}
        />
      )}
      <span className="grow muted ellipsis" title={hint}>
        {hint}
      </span>
    </div>
  );
}
