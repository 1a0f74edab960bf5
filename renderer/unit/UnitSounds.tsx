import { FileAudio, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { SOUND_MOMENTS } from '../../app/pure/unit-words.ts';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { SOUND_FILES, type Upload, chooseUploads, droppedUploads } from '../api/transfer.ts';
import { usePlayer, useSounds } from '../audio/sound.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { useDrop } from '../ui/use-drop.ts';
import { useOverview, useWorkspace } from '../workspace/hooks.ts';

function Sound({ id, sound: { moment, event, clip } }: { id: string; sound: UnitView['sounds'][number] }): ReactNode {
  const { changes } = useWorkspace();
  const [buffer] = useSounds([useOverview().files.find(({ path }) => path === clip)]);
  const { elapsed, play, stop } = usePlayer();
  const replace = ([file]: Upload[]): unknown => file && changes.apply({ type: 'setUnitSound', id, moment, file });
  const title = SOUND_MOMENTS[moment] ?? moment;
  return (
    <li className="row" {...useDrop(async (dropped) => replace(await droppedUploads(dropped)))}>
      <span className="moment">{title}</span>
      <code className="grow muted ellipsis">{event ?? 'none'}</code>
      {buffer &&
        (elapsed === undefined ? (
          <IconButton icon={Play} label={`Play: ${title}`} onClick={() => play([{ buffer }])} />
        ) : (
          <IconButton icon={Square} label="Stop" onClick={stop} />
        ))}
      <Button
        variant="quiet"
        icon={FileAudio}
        aria-label={`Choose a sound: ${title}`}
        onClick={async () => replace(await chooseUploads({ accept: SOUND_FILES }))}
      >
        Choose…
      </Button>
    </li>
  );
}

export function UnitSounds({ unit: { id, sounds } }: { unit: UnitView }): ReactNode {
  return (
    <ul className="sounds">
      {sounds.map((sound) => (
        <Sound key={sound.moment} id={id} sound={sound} />
      ))}
    </ul>
  );
}
