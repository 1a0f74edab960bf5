import './art.css';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { ColourRoles } from '../../app/edit/art/ramps.ts';
import type { LookSlot } from '../../app/edit/art/request.ts';
import type { Point } from '../../app/formats/image/geometry.ts';
import { colourToHex } from '../../app/pure/colour.ts';
import { fileName } from '../../app/pure/mod-paths.ts';
import type { Upload } from '../api/transfer.ts';
import type { Applied } from '../authoring/ChangeDialog.tsx';
import { decodeFrames } from '../sprite/frames.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice, Notice, Pending } from '../ui/Notice.tsx';
import type { Close } from '../ui/overlays.tsx';
import { useRemembered } from '../ui/remembered.ts';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { ArtPreview } from './ArtPreview.tsx';
import {
  type ArtChoices,
  BackdropSetting,
  PointRow,
  ScaleSettings,
  SheetSettings,
  TagSettings,
} from './ArtSettings.tsx';
import { RampChoices, swapsOfRoles } from './RampChoices.tsx';
import { Timeline, type Timing } from './Timeline.tsx';
import { guessedRoles, tagNamedBy } from './first-choices.ts';

const FARTHEST_PIVOT = 4096;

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
  /** Starts with the art as this one tag of the sprite. */
  asTag?: string;
  close: Close<Applied>;
}

/** Enter finishes a field, which then shows the value that was taken. Only the button finishes the dialog. */
function keepEnterInField(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key !== 'Enter' || !(target instanceof HTMLInputElement)) return;
  event.preventDefault();
  target.blur();
  target.focus();
}

export function ArtDialog({ place: { alone, ...shared }, files, asTag, close }: ArtDialogProps): ReactNode {
  const { mod, changes } = useWorkspace();
  const names = usePlayerNames();
  const [isAlone, setAlone] = useState(false);
  const [choices, setChoices] = useState<ArtChoices>({ asTag });
  const [chosenRoles, setRoles] = useState<ColourRoles>();
  /** These hold only for one way of reading the art. */
  const [edited, setEdited] = useState<Partial<Timing> & { pivot?: Point }>({});
  const [playing, setPlaying] = useState<string>();

  const { path, slot } = (isAlone && alone) || shared;
  const source = { path, slot, files, ...choices };
  const { data, error, isPlaceholderData } = useMod('artDraft', source, { keepPrevious: true });
  // A size that does not fit must leave its own fields on the screen.
  const [draft, setDraft] = useState<typeof data>();
  if (data && data !== draft) {
    setDraft(data);
    if (!draft && files && asTag === undefined)
      setChoices({
        asTag: tagNamedBy(
          files.map(({ name }) => name),
          path,
          data.oldTags ?? [],
        ),
      });
  }
  const [earlier, remember] = useRemembered<Record<string, ColourRoles | undefined>>(`colour roles ${mod}`, {});
  const pictures = useMemo(
    () => decodeFrames(Uint8Array.from(atob(draft?.pictures ?? ''), (byte) => byte.charCodeAt(0)).buffer),
    [draft],
  );
  const roles = useMemo(
    () => ({ ...(files && guessedRoles(draft?.ramps ?? [], earlier[path])), ...chosenRoles }),
    [chosenRoles, files, draft, earlier, path],
  );
  const swaps = useMemo(() => swapsOfRoles(draft?.ramps ?? [], roles), [draft, roles]);

  const { tags = [], durations = [], pivot } = { ...draft, ...edited };
  const submit = {
    label: files ? 'Use this art' : 'Save',
    disabled: !data || isPlaceholderData,
    async run() {
      const applied = await changes.apply({ type: 'importArt', ...source, tags, durations, pivot, roles });
      if (files) remember({ ...earlier, [path]: { ...earlier[path], ...roles } });
      close(applied);
    },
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

  const { ramps, wanted, isStill, remarks } = draft;
  const hasNewColours = ramps.some(({ shades }) =>
    shades.every(({ colour, role }) => !role && !earlier[path]?.[colourToHex(colour)]),
  );
  const shown = tags.find(({ name }) => name === (playing ?? choices.asTag ?? 'idle')) ?? tags[0];
  const within = <Item,>(all: Item[]): Item[] => (shown ? all.slice(shown.from, shown.to + 1) : all);
  const edit = (changed: typeof edited): void => setEdited({ ...edited, ...changed });
  const onChoose = (changed: ArtChoices): void => {
    setChoices({ ...choices, ...changed });
    if ('asTag' in changed) setPlaying(undefined);
    const { tags, durations } = edited;
    const keepsFrames = !['frame', 'margin', 'spacing', 'asTag'].some((choice) => choice in changed);
    setEdited(keepsFrames ? { ...(tags && { tags }), ...(durations && { durations }) } : {});
  };
  const settings = { draft, choices, onChoose };
  return (
    <Dialog
      {...dialog}
      buttons={
        alone && (
          <label className="row grow" onKeyDown={keepEnterInField}>
            <input type="checkbox" checked={isAlone} onChange={({ target }) => setAlone(target.checked)} />
            Only for {names.of('faction', alone.slot.faction).name}
          </label>
        )
      }
    >
      <div className="art-panes" data-still={isStill} onKeyDown={keepEnterInField}>
        <ArtPreview
          {...{ draft, roles, pivot }}
          pictures={within(pictures)}
          durations={within(durations)}
          onPivot={(to) => edit({ pivot: to })}
        />
        <div className="art-settings">
          <div className="stack scroll">
            {files && (
              <>
                <TagSettings {...settings} file={files[0]?.name ?? ''} />
                <SheetSettings {...settings} />
                <ErrorNotice error={error} />
                <ScaleSettings {...settings} />
                <BackdropSetting {...settings} />
              </>
            )}
            {pivot && (
              <PointRow title="Pivot" least={-FARTHEST_PIVOT} value={pivot} onChange={(to) => edit({ pivot: to })}>
                the point that it stands on
              </PointRow>
            )}
          </div>
          <div className="stack scroll">
            {remarks.length > 0 && <Notice severity="info" message={remarks.join('\n')} />}
            {choices.asTag !== undefined && hasNewColours && (
              <Notice
                severity="warning"
                message="The roles of new colours are a guess, and may differ from those in the sprite's other tags."
                hint="Play another tag to compare."
              />
            )}
            {ramps.length > 0 ? (
              <>
                <p className="muted">
                  Army and Skin colours change with the player and the unit. Fixed ones never change. Clear ones become
                  transparent.
                </p>
                <RampChoices ramps={ramps} roles={roles} onChange={setRoles} />
              </>
            ) : (
              <p className="muted">Art in this place keeps its colours.</p>
            )}
          </div>
        </div>
        {!isStill && (
          <Timeline
            {...{ pictures, swaps, wanted, tags, durations }}
            key={JSON.stringify(draft.tags)}
            playing={shown?.name}
            onPlay={setPlaying}
            onChange={edit}
          />
        )}
      </div>
    </Dialog>
  );
}
