import { GAME_SAMPLE_RATE } from '../../formats/audio/vorbis.ts';
import { metadataOf } from '../../mod/assets/metadata.ts';
import { clipOf } from '../../mod/assets/readers.ts';
import { filesOf } from '../../mod/assets/roles.ts';
import { countOf, quote } from '../../pure/wording.ts';
import type { ModRule } from '../rule.ts';

export const audioFormat: ModRule = {
  id: 'audio-format',
  summary: 'A clip whose sample rate, channels, streaming or loop point is not as the modding guide advises.',
  *check({ mod }) {
    for (const file of filesOf(mod, 'clip')) {
      const [clip, metadata] = [clipOf(file).value, metadataOf(mod, file).value];
      if (!clip || !metadata) continue;
      const { sampleRate, channels, samples } = clip;
      const isMusic = file.assetPath.startsWith('audio/music/');
      const loopPoint = metadata.get('loopPoint');

      if (sampleRate !== GAME_SAMPLE_RATE) {
        yield {
          file,
          severity: 'warning',
          message: `The clip is ${sampleRate} Hz, so packing resamples it and encodes it again, which costs quality.`,
          hint: `Export it at ${GAME_SAMPLE_RATE} Hz.${loopPoint ? ` Its "loopPoint" counts samples at ${GAME_SAMPLE_RATE} Hz either way.` : ''}`,
        };
      }
      if ((isMusic || file.assetPath.startsWith('audio/sfx/')) && channels !== (isMusic ? 2 : 1)) {
        const advice = isMusic
          ? 'Export music in stereo.'
          : 'Export effects and voices in mono, so that the game can place them.';
        yield { file, severity: 'info', message: `The clip has ${countOf(channels, 'channel')}.`, hint: advice };
      }
      if (isMusic && metadata.get('streaming')?.text !== 'true') {
        yield {
          file,
          severity: 'info',
          message: 'This music is decoded into memory whole.',
          hint: 'Put "streaming: true" in its .meta.',
        };
      }
      const length = Math.round((samples * GAME_SAMPLE_RATE) / sampleRate);
      if (loopPoint?.origin && Number(loopPoint.text) >= length) {
        yield {
          file: loopPoint.origin.file,
          at: loopPoint.origin.span,
          severity: 'warning',
          message: `The loop point ${quote(loopPoint.text)} is past the end of the clip, which has ${length} samples.`,
          hint: `Give the sample to return to: seconds × ${GAME_SAMPLE_RATE}.`,
        };
      }
    }
  },
};
