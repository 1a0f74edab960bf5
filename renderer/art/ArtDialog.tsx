import './art.css';
import { type ReactNode, useMemo, useState } from 'react';
import type { ColourRoles } from '../../app/edit/art/ramps.ts';
import type { LookSlot } from '../../app/edit/art/request.ts';
import type { Point, Size } from '../../app/formats/image/geometry.ts';
import { fileName } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { Upload } from '../api/transfer.ts';
import type { Applied } from '../authoring/ChangeDialog.tsx';
import { decodeFrames } from '../sprite/frames.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice, Pending } from '../ui/Notice.tsx';
import { WholeNumber } from '../ui/WholeNumber.tsx';
import type { Close } from '../ui/overlays.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { ArtPreview } from './ArtPreview.tsx';
import { RampChoices, guessedRoles, swapsOfRoles } from './RampChoices.tsx';
import { Timeline, type Timing } from './Timeline.tsx';

const FARTHEST_PIVOT = 9999;

/** Where art is written. */
export interface ArtPlace {
  path: string;
  slot?: LookSlot;
  /** For art that factions share: where it goes if it is for one of them. */
  alone?: { path: string; slot: Required<LookSlot> };
}

interface ArtDialogProps {
  place: ArtPlace;
  /** Without any, the art that is there is edited. */
  files?: Upload[];
  close: Close<Applied>;
}

export function ArtDialog({ place: { alone, ...shared }, files, close }: ArtDialogProps): ReactNode {
  const { changes } = useWorkspace();
  const [isAlone, setAlone] = useState(false);
  const [frame, setFrame] = useState<Size>();
  const [chosenRoles, setRoles] = useState<ColourRoles>();
  /** These hold only for one way of cutting. */
  const [edited, setEdited] = useState<Partial<Timing> & { pivot?: Point }>({});
  const [playing, setPlaying] = useState<string>();

  const { path, slot } = (isAlone && alone) || shared;
  const source = { path, slot, files, frame };
  const { data, error, isPlaceholderData } = useMod('artDraft', source, { keepPrevious: true });
  // A size that does not fit must leave its own fields on the screen.
  const [draft, setDraft] = useState(data);
  if (data && data !== draft) setDraft(data);
  const pictures = useMemo(
    () => decodeFrames(Uint8Array.from(atob(draft?.pictures ?? ''), (byte) => byte.charCodeAt(0)).buffer),
    [draft],
  );
  const roles = useMemo(
    () => chosenRoles ?? (files ? guessedRoles(draft?.ramps ?? []) : {}),
    [chosenRoles, files, draft],
  );
  const swaps = useMemo(() => swapsOfRoles(draft?.ramps ?? [], roles), [draft, roles]);

  const { tags = [], durations = [], pivot } = { ...draft, ...edited };
  const submit = {
    label: files ? 'Use this art' : 'Save',
    disabled: !data || isPlaceholderData,
    run: async () => close(await changes.apply({ type: 'importArt', ...source, tags, durations, pivot, roles })),
  };
  const dialog = {
    title: `${files ? 'New art for' : 'Tags and timing of'} ${fileName(path)}`,
    size: 'widest',
    onClose: close,
    submit,
  } as const;
  if (!draft)
    return (
      <Dialog {...dialog}>
        <Pending error={error} />
      </Dialog>
    );

  const { sheet, canvas, ramps, wanted, isStill } = draft;
  const shown = tags.find(({ name }) => name === (playing ?? 'idle')) ?? tags[0];
  const within = <Item,>(all: Item[]): Item[] => (shown ? all.slice(shown.from, shown.to + 1) : all);
  const edit = (changed: typeof edited): void => setEdited({ ...edited, ...changed });
  const cut = (size: Partial<Size>): void => {
    setFrame({ ...(frame ?? canvas), ...size });
    setEdited({});
  };
  return (
    <Dialog
      {...dialog}
      buttons={
        alone && (
          <label className="row grow">
            <input type="checkbox" checked={isAlone} onChange={({ target }) => setAlone(target.checked)} />
            Only for {alone.slot.faction}
          </label>
        )
      }
    >
      <div className="art-panes" data-still={isStill}>
        <ArtPreview
          {...{ draft, roles, pivot }}
          pictures={within(pictures)}
          durations={within(durations)}
          onPivot={(to) => edit({ pivot: to })}
        />
        <div className="art-settings stack scroll">
          {sheet && !isStill && (
            <div className="row">
              <h3>Frame</h3>
              <WholeNumber
                label="Frame width"
                most={sheet.width}
                value={(frame ?? canvas).width}
                onChange={(width) => cut({ width })}
              />
              ×
              <WholeNumber
                label="Frame height"
                most={sheet.height}
                value={(frame ?? canvas).height}
                onChange={(height) => cut({ height })}
              />
              <span className="muted">
                {countOf(pictures.length, 'frame')} in {sheet.width}×{sheet.height}
              </span>
            </div>
          )}
          <ErrorNotice error={error} />
          {pivot && (
            <div className="row">
              <h3>Pivot</h3>
              <WholeNumber
                label="Pivot X"
                least={-FARTHEST_PIVOT}
                most={FARTHEST_PIVOT}
                value={pivot.x}
                onChange={(x) => edit({ pivot: { ...pivot, x } })}
              />
              ,
              <WholeNumber
                label="Pivot Y"
                least={-FARTHEST_PIVOT}
                most={FARTHEST_PIVOT}
                value={pivot.y}
                onChange={(y) => edit({ pivot: { ...pivot, y } })}
              />
              <span className="muted">the point that it stands on</span>
            </div>
          )}
          {ramps.length > 0 ? (
            <RampChoices ramps={ramps} roles={roles} onChange={setRoles} />
          ) : (
            <p className="muted">Art in this place keeps its colours.</p>
          )}
        </div>
        {!isStill && (
          <Timeline
            {...{ pictures, swaps, wanted, tags, durations }}
            key={pictures.length}
            playing={shown?.name}
            onPlay={setPlaying}
            onChange={edit}
          />
        )}
      </div>
    </Dialog>
  );
}
