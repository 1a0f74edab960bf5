import { type ReactNode, useId, useState } from 'react';
import type { ArtSource } from '../../app/edit/art/request.ts';
import type { Point, Size } from '../../app/formats/image/geometry.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { ArtDraftView } from '../../app/workbench/art/art-draft.ts';
import { Chip } from '../palette/colours.tsx';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { WholeNumber } from '../ui/WholeNumber.tsx';
import { tagNameFor } from './first-choices.ts';

const LARGEST = 4096;

/** What the artist decided about reading the art. The rest is guessed. */
export interface ArtChoices extends Pick<ArtSource, 'frame' | 'margin' | 'spacing' | 'backdrop' | 'asTag' | 'move'> {
  scale?: Size;
}

interface SettingsProps {
  draft: ArtDraftView;
  choices: ArtChoices;
  onChoose: (changed: ArtChoices) => void;
}

interface PairProps<Value> {
  title: string;
  value: Value;
  onChange: (value: Value) => void;
  children: ReactNode;
}

function PairRow<Key extends string>({
  title,
  value,
  onChange,
  children,
  parts,
  sign,
  least,
}: PairProps<Record<Key, number>> & { parts: [Key, Key]; sign: string; least: number }): ReactNode {
  const [first, second] = parts.map((part) => (
    <WholeNumber
      key={part}
      label={`${title} ${part.length === 1 ? part.toUpperCase() : part}`}
      least={least}
      most={LARGEST}
      value={value[part]}
      onChange={(number) => onChange({ ...value, [part]: number })}
    />
  ));
  return (
    <div className="setting">
      <h3>{title}</h3>
      {first}
      <span className="by">{sign}</span>
      {second}
      <span className="muted">{children}</span>
    </div>
  );
}

export function PointRow({ least = 0, ...pair }: PairProps<Point> & { least?: number }): ReactNode {
  return <PairRow {...pair} parts={['x', 'y']} sign="," least={least} />;
}

function SizeRow(pair: PairProps<Size>): ReactNode {
  return <PairRow {...pair} parts={['width', 'height']} sign="×" least={1} />;
}

export function SheetSettings({ draft: { sheet, given, isStill }, choices, onChoose }: SettingsProps): ReactNode {
  if (!sheet || isStill) return null;
  const { frame = sheet.grid.frame, margin = sheet.grid.margin, spacing = sheet.grid.spacing } = choices;
  return (
    <>
      <SizeRow title="Frame" value={frame} onChange={(to) => onChoose({ frame: to, scale: undefined })}>
        {countOf(given.count, 'frame')} in {sheet.width}×{sheet.height}
      </SizeRow>
      <PointRow title="Margin" value={margin} onChange={(to) => onChoose({ margin: to })}>
        before the first frame
      </PointRow>
      <PointRow title="Spacing" value={spacing} onChange={(to) => onChoose({ spacing: to })}>
        between frames
      </PointRow>
    </>
  );
}

export function ScaleSettings({ draft, choices: { scale }, onChoose }: SettingsProps): ReactNode {
  const { given, advice, wantedSize } = draft;
  const shown = scale ?? given.size;
  const inProportion = ({ width, height }: Size): Size => {
    const factor = width === shown.width ? height / given.size.height : width / given.size.width;
    const times = (length: number): number => Math.max(Math.round(length * factor), 1);
    return { width: times(given.size.width), height: times(given.size.height) };
  };
  return (
    <>
      <SizeRow title="Size" value={shown} onChange={(to) => onChoose({ scale: inProportion(to) })}>
        {scale ? (
          <Button onClick={() => onChoose({ scale: undefined })}>Do not scale</Button>
        ) : wantedSize ? (
          `${wantedSize.isUpTo ? 'up to ' : ''}${wantedSize.width}×${wantedSize.height} suits here`
        ) : (
          'change it to scale the art'
        )}
      </SizeRow>
      {advice && (
        <Notice severity="warning" message={advice.message}>
          <Button onClick={() => onChoose({ scale: advice.size })}>
            Scale to {advice.size.width}×{advice.size.height}
          </Button>
        </Notice>
      )}
    </>
  );
}

export function BackdropSetting({ draft: { backdrop }, choices, onChoose }: SettingsProps): ReactNode {
  return (
    backdrop && (
      <label className="row">
        <input
          type="checkbox"
          checked={choices.backdrop ? choices.backdrop === 'clear' : backdrop.isCleared}
          onChange={({ target }) => onChoose({ backdrop: target.checked ? 'clear' : 'keep' })}
        />
        Make the backdrop transparent <Chip colour={backdrop.colour} />
      </label>
    )
  );
}

export function TagSettings({
  draft,
  choices: { asTag, move },
  onChoose,
  file,
}: SettingsProps & { file: string }): ReactNode {
  const listId = useId();
  const [typed, setTyped] = useState<string>();
  if (!draft.oldTags) return null;
  const known = [...new Set([...draft.wanted.map(({ name }) => name), ...draft.oldTags])];
  return (
    <>
      <Segmented
        label="Use the art as"
        options={{ whole: 'The whole sprite', tag: 'One tag of it' }}
        value={asTag === undefined ? 'whole' : 'tag'}
        onChange={(use) => onChoose({ asTag: use === 'tag' ? tagNameFor(file, known) : undefined, move: undefined })}
      />
      {asTag === undefined && draft.oldTags.length > 1 && (
        <p className="muted">This replaces the frames of all its {draft.oldTags.length} tags.</p>
      )}
      {asTag !== undefined && (
        <>
          <div className="setting">
            <h3>Tag</h3>
            <input
              className="grow"
              aria-label="Tag"
              list={listId}
              spellCheck={false}
              value={typed ?? asTag}
              onBlur={() => setTyped(undefined)}
              onChange={({ target: { value } }) => {
                setTyped(value);
                if (value.trim() !== '') onChoose({ asTag: value.trim() });
              }}
            />
            <datalist id={listId}>
              {known.map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
          </div>
          <PointRow
            title="Move"
            least={-LARGEST}
            value={move ?? { x: 0, y: 0 }}
            onChange={(to) => onChoose({ move: to })}
          >
            its frames right and down
          </PointRow>
        </>
      )}
    </>
  );
}
