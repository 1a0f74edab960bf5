import { type ReactNode, useState } from 'react';
import { sumOf } from '../../../app/pure/collections.ts';
import type { MapLayout } from '../../../app/pure/maps/layout.ts';
import { type Sides, resized, sizeAfter } from '../../../app/pure/maps/resize.ts';
import { countOf, listOf, quote } from '../../../app/pure/wording.ts';
import { showInMod } from '../../authoring/ChangeDialog.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { WholeNumber } from '../../ui/WholeNumber.tsx';
import type { Workspace } from '../../workspace/workspace.ts';
import { Ground, Units } from './Layers.tsx';
import { type Editor, handOf } from './editor.ts';
import { Choice } from './fields.tsx';
import { terrainsOf } from './palette.ts';
import { BARE_GROUND } from './strokes.ts';
import { keysOf } from './tools.ts';

const SIDES = { top: 'Top', left: 'Left', right: 'Right', bottom: 'Bottom' };

function lossesOf({ layout: before, pieces }: Editor, after: MapLayout): string[] {
  const kept = new Set(after.units.map(({ index }) => index));
  const units = before.units.filter(({ index }) => !kept.has(index));
  const kinds = [
    ...new Set(units.map((unit) => pieces.classes.find(({ id }) => id === unit.class)?.name ?? unit.class)),
  ];
  const shrunk = before.locations.flatMap(({ name, tiles }, index) => {
    const lost = tiles.length - (after.locations[index]?.tiles.length ?? 0);
    return lost > 0 ? { name, lost } : [];
  });
  const lostTiles = sumOf(shrunk, ({ lost }) => lost);
  const counted = (count: number, noun: string, more = ''): string[] =>
    count > 0 ? [countOf(count, noun) + more] : [];
  return [
    ...counted(units.length, 'unit', ` (${listOf(kinds)})`),
    ...counted(lostTiles, 'tile', ` of ${listOf(shrunk.map(({ name }) => quote(name)))}`),
    ...counted(before.gizmos.length - after.gizmos.length, 'gizmo'),
    ...counted(before.decorations.length - after.decorations.length, 'decoration'),
  ];
}

function ResizeDialog({ editor, close }: { editor: Editor; close: () => void }): ReactNode {
  const { layout, pieces, choices } = editor;
  const [sides, setSides] = useState<Sides>({ left: 0, top: 0, right: 0, bottom: 0 });
  const [terrain, setTerrain] = useState(BARE_GROUND);
  const { width, height } = sizeAfter(layout, sides);
  const most = choices.largestSide;
  const after = Math.min(width, height) > 0 && Math.max(width, height) <= most && resized(layout, sides, terrain);
  const losses = after ? lossesOf(editor, after) : [];
  const run = async (): Promise<void> => {
    const { x, y } = handOf(editor).cursor;
    await editor.edit([{ type: 'resize', sides, terrain }]);
    editor.hand.setState({ cursor: { x: Math.max(x + sides.left, 0), y: Math.max(y + sides.top, 0) } });
    close();
  };
  return (
    <Dialog
      title="Resize the map"
      onClose={close}
      submit={{ label: `Resize to ${width}×${height}`, disabled: !after || !Object.values(sides).some(Boolean), run }}
    >
      <div className="resize-outcome" role="status">
        {after ? (
          losses.length > 0 ? (
            <Notice severity="warning" message={`This falls off: ${losses.join('; ')}.`} />
          ) : (
            <Notice
              severity="info"
              message="Say how many tiles to add on each side."
              hint={
                Object.values(sides).some((count) => count < 0)
                  ? 'Only terrain falls off.'
                  : 'A number below 0 takes tiles away.'
              }
            />
          )
        ) : (
          <Notice severity="error" message={`A map has 1 to ${most} tiles across and down.`} />
        )}
      </div>
      <div className="resize">
        {keysOf(SIDES).map((side) => (
          <label key={side} style={{ gridArea: side }}>
            {SIDES[side]}
            <WholeNumber
              label={SIDES[side]}
              value={sides[side]}
              least={-most}
              most={most}
              onChange={(count) => setSides({ ...sides, [side]: count })}
            />
          </label>
        ))}
        {after && (
          <svg className="piece-picture" viewBox={`0 0 ${width} ${height}`} aria-hidden>
            <Ground layout={after} pieces={pieces} />
            <Units {...{ width, height, pieces }} units={after.units} players={after.players} />
          </svg>
        )}
      </div>
      <label className="row">
        New tiles are
        <Choice label="New tiles are" options={terrainsOf(editor)} value={terrain} onChange={setTerrain} />
      </label>
    </Dialog>
  );
}

export function askForSize(workspace: Workspace, editor: Editor): Promise<unknown> {
  return showInMod(workspace, (close) => <ResizeDialog editor={editor} close={close} />);
}
