import { toGameClip } from '../../formats/audio/convert.ts';
import { withFileName } from '../../formats/format-error.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { SOUND_MOMENTS } from '../../pure/unit-words.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import type { GivenFile } from '../art/read-art.ts';
import type { Authoring } from '../authoring.ts';
import { called } from '../called.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { renderLines } from '../yaml/render.ts';
import { ownLooks } from './looks.ts';

/** Makes a clip and its event, and has each of the unit's looks play it at that moment. */
export async function planUnitSound(
  authoring: Authoring,
  unit: string,
  moment: string,
  { name, bytes }: GivenFile,
): Promise<ChangeSet> {
  const changes = new Changes(authoring.mod);
  const event = unit + capitalise(moment);
  const clip = `sfx/${event}.ogg`;
  const converted = await toGameClip(bytes, 1).catch((error: unknown) => {
    throw withFileName(name, error);
  });
  changes.write(`${SOURCES}/audio/${clip}`, converted);
  if (!authoring.symbols.own('audioEvent').has(event)) {
    const lines = renderLines({ actions: [{ type: 'play', clips: [clip], group: 'sfx' }] });
    changes.create(`${SOURCES}/audio_event/${event}.yaml`, `${lines.join('\n')}\n`);
  }
  for (const { file, path } of ownLooks(changes, authoring, unit))
    changes.editYaml(file, { type: 'set', path: [...path, 'sounds', moment], value: event });
  return changes.finish(`Set the sound ${quote(SOUND_MOMENTS[moment] ?? moment)} of ${called(authoring, unit)}`);
}
