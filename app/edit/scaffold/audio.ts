import { toGameClip } from '../../formats/audio/convert.ts';
import { GAME_SAMPLE_RATE, encodeVorbis } from '../../formats/audio/vorbis.ts';
import { withFileName } from '../../formats/format-error.ts';
import { chime } from './chime.ts';
import type { Scaffold } from './scaffold.ts';

const PLACEHOLDERS = {
  1: { pitches: [660, 880], seconds: 0.6, gap: 0.08 },
  2: { pitches: [262, 330, 392, 330], seconds: 2, gap: 0.5 },
};

async function clipOf({ request: { audio } }: Scaffold, channels: 1 | 2): Promise<Uint8Array> {
  if (!audio)
    return encodeVorbis(
      Array.from({ length: channels }, () => chime(PLACEHOLDERS[channels])),
      GAME_SAMPLE_RATE,
    );
  return toGameClip(audio.bytes, channels).catch((error: unknown) => {
    throw withFileName(audio.name, error);
  });
}

export async function addSound(scaffold: Scaffold): Promise<void> {
  const id = scaffold.claim('cutsceneSound', scaffold.claim('audioEvent', scaffold.id));
  const clip = `sfx/${id}.ogg`;
  scaffold.file(`audio/${clip}`, await clipOf(scaffold, 1));
  scaffold.yaml(`audio_event/${id}.yaml`, { actions: [{ type: 'play', clips: [clip], group: 'sfx' }] });
  scaffold.entry('cutscene/cutscene_sfx', 'cutscene_sfx', { id, path: id });
  scaffold.string(`ui_cutscene_sfx_${id}`, scaffold.title);
  scaffold.note(`The cutscene editor offers it. A unit's "sounds" and Wargroove.playMapSound know it as "${id}".`);
}

export async function addMusic(scaffold: Scaffold): Promise<void> {
  const id = scaffold.claim('music', scaffold.id);
  const audioEvent = scaffold.claim('audioEvent', `music/${id}`);
  scaffold.file(`audio/${audioEvent}.ogg`, await clipOf(scaffold, 2));
  scaffold.yaml(`audio/${audioEvent}.ogg.meta`, { streaming: true, loopPoint: 0 });
  scaffold.yaml(`audio_event/${audioEvent}.yaml`, {
    actions: [{ type: 'play', clips: [`${audioEvent}.ogg`], group: 'music', loop: true }],
  });
  scaffold.entry('music', 'music', {
    id,
    name: scaffold.string(`music_name_${id}`, scaffold.title),
    audioEvent,
    availableOnMap: true,
  });
}
