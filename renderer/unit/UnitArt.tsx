import { ArrowUpRight, ImagePlus, Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { LookSlot } from '../../app/edit/art/request.ts';
import type { LookView, NamedArt, UnitView } from '../../app/workbench/units/unit-view.ts';
import { ArtButton } from '../art/ArtButton.tsx';
import type { ArtPlace } from '../art/ArtDialog.tsx';
import { isAsepritePath } from '../art/replace-art.tsx';
import { showAddDialog } from '../authoring/AddDialog.tsx';
import { Loop } from '../sprite/Cel.tsx';
import { armySwaps, missingTags, useFrames } from '../sprite/frames.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';

type ArtField = LookSlot['field'];

const SIDE = 72;
/** "*" is the unit's id. */
const FILE_NAMES: Record<ArtField, string> = {
  mapAnimation: 'map_*.ase',
  battleAnimation: 'battle_*.ase',
  smallPortrait: 'portrait_*_small.png',
  mediumPortrait: 'portrait_*_medium.png',
};

const ART_NAMES: Record<ArtField, string> = {
  mapAnimation: 'map animation',
  battleAnimation: 'battle animation',
  smallPortrait: 'small portrait',
  mediumPortrait: 'medium portrait',
};

/** New art replaces the look's own file. If the look has none, it gets one. */
function placeOf({ id: unit, looks }: UnitView, { faction, art }: LookView, field: ArtField): ArtPlace {
  const pathFor = (name: string): string => `assets_src/image/units/${unit}/${FILE_NAMES[field].replace('*', name)}`;
  const alone = { path: pathFor(`${unit}_${faction}`), slot: { unit, field, faction } };
  const own = art[field].file?.path;
  const sharers = looks.filter((other) => other.art[field].file?.path === own);
  const offer = sharers.length > 1 ? alone : undefined;
  if (own === undefined)
    return sharers.length < looks.length ? alone : { path: pathFor(unit), slot: { unit, field }, alone: offer };
  const staysAsItIs = isAsepritePath(own) || !isAsepritePath(FILE_NAMES[field]);
  return { path: staysAsItIs ? own : own.replace(/\w+$/, 'ase'), alone: offer };
}

function Idle({ path, army, label }: { path: string; army: string; label: string }): ReactNode {
  const { data: sprite } = useMod('sprite', { path });
  const { key, tags = [], durations = [], palette, wanted = [] } = sprite ?? {};
  const { from = 0, to = 0 } = tags.find(({ name }) => name.startsWith('idle')) ?? tags[0] ?? {};
  const { data: pictures = [] } = useFrames(key, { path, from, to, snapped: false });
  const swaps = useMemo(() => armySwaps(palette, army), [palette, army]);
  const missing = missingTags(wanted, tags).filter(({ isNeeded }) => isNeeded);
  return (
    <>
      <Loop pictures={pictures} durations={durations.slice(from, to + 1)} swaps={swaps} side={SIDE} label={label} />
      {missing.length > 0 && (
        <span className="lacks warning">missing: {missing.map(({ name }) => name).join(', ')}</span>
      )}
    </>
  );
}

function Slot({
  art: { file, name },
  place,
  army,
  label,
}: {
  art: NamedArt;
  place: ArtPlace;
  army: string;
  label: string;
}): ReactNode {
  const workspace = useWorkspace();
  return (
    <div className="slot">
      <ArtButton place={place} label={label}>
        {file ? (
          <Idle path={file.path} army={army} label={label} />
        ) : (
          <span className="vacant muted" title={name}>
            <ImagePlus /> {name ? "game's art" : 'add art'}
          </span>
        )}
      </ArtButton>
      {file && <IconButton icon={ArrowUpRight} label={`Open ${label}`} onClick={() => workspace.show(file)} />}
    </div>
  );
}

export function UnitArt({ unit }: { unit: UnitView }): ReactNode {
  const names = usePlayerNames();
  const workspace = useWorkspace();
  const { id, looks, pictures } = unit;
  const fields = Object.keys(FILE_NAMES) as ArtField[];
  return (
    <>
      <div className="looks">
        <table>
          <thead>
            <tr>
              <td />
              {looks.map(({ faction }) => (
                <th key={faction} scope="col">
                  {names.of('faction', faction).name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {fields.map((field) => (
              <tr key={field}>
                <th scope="row">{looks[0]?.art[field].label}</th>
                {field === 'battleAnimation' && looks.every(({ art }) => !art[field].name) ? (
                  <td colSpan={looks.length}>
                    <Button icon={Plus} onClick={() => showAddDialog(workspace, 'battle', { id })}>
                      Add a battle animation…
                    </Button>
                  </td>
                ) : (
                  looks.map((look) => (
                    <td key={look.faction}>
                      <Slot
                        art={look.art[field]}
                        place={placeOf(unit, look, field)}
                        army={look.army}
                        label={`the ${ART_NAMES[field]} for ${look.faction}`}
                      />
                    </td>
                  ))
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="pictures">
        {pictures.map(
          (art) =>
            art.file && (
              <figure key={art.label}>
                <Slot art={art} place={art.file} army={looks[0]?.army ?? ''} label={art.label} />
                <figcaption className="muted">{art.label}</figcaption>
              </figure>
            ),
        )}
      </div>
    </>
  );
}
