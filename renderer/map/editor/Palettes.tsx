import { Search } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { type Named, nameAndId } from '../../../app/pure/names.ts';
import { TerrainTile } from '../../board/Terrain.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Unit } from './Layers.tsx';
import { take } from './actions.ts';
import { useEditor } from './editor.ts';
import { Owners } from './fields.tsx';
import { findInPalette } from './keys.tsx';
import { terrainsOf, unitGroupsOf } from './palette.ts';
import { useHand } from './use-hand.ts';

interface SwatchProps {
  /** The name of its radio buttons. */
  group: string;
  piece: Named;
  isTaken: boolean;
  onTake: () => void;
  /** Its picture, on a square of 24. */
  children: ReactNode;
}

function showIfTaken(input: HTMLInputElement | null): void {
  if (input?.checked) input.scrollIntoView({ block: 'nearest' });
}

function Swatch({ group, piece, isTaken, onTake, children }: SwatchProps): ReactNode {
  return (
    <label className="map-option" title={nameAndId(piece)}>
      {/* A click on the one that is taken still changes from the eraser to the brush. */}
      <input
        ref={isTaken ? showIfTaken : undefined}
        type="radio"
        name={group}
        checked={isTaken}
        readOnly
        onClick={onTake}
      />
      <svg className="piece-picture" viewBox="0 0 24 24" aria-hidden>
        {children}
      </svg>
      {piece.name}
    </label>
  );
}

export function Unpaintable({ game }: { game: string }): ReactNode {
  return (
    <Notice
      severity="info"
      message={`Groovebench does not know the pictures of ${game}'s tiles, so it cannot paint or resize this map.`}
      hint="Do that in the game's editor, and then export the map again, which makes a new text without the changes made here. Units, players, locations and settings can be changed here."
    />
  );
}

export function TerrainPalette(): ReactNode {
  const editor = useEditor();
  const { terrain } = useHand('terrain');
  const group = useId();
  if (editor.unpaintable !== undefined) return <Unpaintable game={editor.unpaintable} />;
  return (
    <div className="swatch-grid" role="radiogroup" aria-label="Terrain to paint">
      {terrainsOf(editor).map((piece) => (
        <Swatch
          key={piece.id}
          {...{ group, piece }}
          isTaken={piece.id === terrain}
          onTake={() => take(editor, 'terrain', { terrain: piece.id })}
        >
          <TerrainTile id={piece.id} piece={piece} />
        </Swatch>
      ))}
    </div>
  );
}

export function UnitPalette(): ReactNode {
  const editor = useEditor();
  const { layout, pieces, hand } = editor;
  const { unitClass, owner } = useHand('unitClass', 'owner');
  const group = useId();
  return (
    <>
      <div className="row pinned">
        <Owners label="Owner of new units" value={owner} onChange={(seat) => hand.setState({ owner: seat })} />
        <IconButton icon={Search} label="Find a unit (/)" onClick={() => findInPalette(editor)} />
      </div>
      <div className="stack" role="radiogroup" aria-label="Unit to place">
        {unitGroupsOf(editor).map(([title, members]) => (
          <div key={title} className="swatch-grid">
            <h3 className="caption">{title}</h3>
            {members.map((piece) => (
              <Swatch
                key={piece.id}
                {...{ group, piece }}
                isTaken={piece.id === unitClass}
                onTake={() => take(editor, 'units', { unitClass: piece.id })}
              >
                <g transform="scale(24)">
                  <Unit
                    unit={{ class: piece.id, player: owner, at: { x: 0, y: 0 }, facing: 0, health: 100 }}
                    players={layout.players}
                    pieces={pieces}
                  />
                </g>
              </Swatch>
            ))}
          </div>
        ))}
      </div>
    </>
  );
}
