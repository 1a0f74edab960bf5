import { ArrowLeftRight, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { FACINGS, type LayoutUnit, terrainOn, unitOn } from '../../../app/pure/maps/layout.ts';
import { nameFromId } from '../../../app/pure/names.ts';
import { playerLabel } from '../../../app/pure/players.ts';
import { isSameTile } from '../../../app/pure/tiles.ts';
import type { TileFinding } from '../../../app/workbench/maps/map-findings.ts';
import { labelAmong } from '../../board/piece-names.ts';
import { FindingNotices } from '../../problems/FindingNotice.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { WholeNumber } from '../../ui/WholeNumber.tsx';
import { removeUnitAt } from './actions.ts';
import { useEditor, withinMap } from './editor.ts';
import { Choice } from './fields.tsx';
import { changeOfUnit, turning } from './strokes.ts';

function UnitFields({ unit }: { unit: LayoutUnit }): ReactNode {
  const editor = useEditor();
  const { players } = editor.layout;
  const change = (changes: Partial<LayoutUnit>, isTyping = false): Promise<void> =>
    editor.edit(changeOfUnit(unit, changes, editor), { isTyping });
  return (
    <div className="row">
      <Choice
        label="Owner"
        options={[...players.keys(), -1].map((seat) => ({ id: String(seat), name: playerLabel(seat) }))}
        value={String(unit.player)}
        unlisted={playerLabel(unit.player)}
        onChange={(seat) => change({ player: Number(seat) })}
      />
      <label className="row grow">
        Health
        <WholeNumber
          label="Health"
          value={unit.health}
          most={100}
          onChange={(health) => void change({ health }, true)}
        />
      </label>
      <IconButton
        icon={ArrowLeftRight}
        label={`Face ${unit.facing === FACINGS.left ? 'right' : 'left'} (F)`}
        onClick={() => change(turning(unit))}
      />
      <IconButton icon={Trash2} label="Remove the unit (Delete)" onClick={() => removeUnitAt(editor, unit.at)} />
    </div>
  );
}

/** The tile at the cursor, and the unit on it. */
export function Selection({ findings }: { findings: readonly TileFinding[] }): ReactNode {
  const editor = useEditor();
  const { layout, pieces } = editor;
  const { cursor } = withinMap(useStore(editor.hand), editor);
  const unit = unitOn(layout, cursor);
  const ground = labelAmong(pieces.terrains, terrainOn(layout, cursor) ?? '');
  const facts = [
    ...(unit ? [`on ${ground}`] : []),
    ...layout.locations.flatMap(({ name, tiles }) => (tiles.some((at) => isSameTile(at, cursor)) ? `in ${name}` : [])),
    ...layout.gizmos.flatMap(({ type, at }) => (isSameTile(at, cursor) ? nameFromId(type) : [])),
  ];
  return (
    <section className="map-selection scroll" aria-label="Selection" tabIndex={0}>
      <div className="row">
        <h3 className="ellipsis">{unit ? labelAmong(pieces.classes, unit.class) : ground}</h3>
        <span className="grow muted ellipsis" title={facts.join(' · ')}>
          {[`${cursor.x}, ${cursor.y}`, ...facts].join(' · ')}
        </span>
      </div>
      {unit && <UnitFields key={`${cursor.x} ${cursor.y}`} unit={unit} />}
      <FindingNotices findings={findings.filter(({ tile }) => tile && isSameTile(tile, cursor))} />
    </section>
  );
}
