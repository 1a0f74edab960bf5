import { ODDITIES, odditiesOf } from '../../formats/image/oddities.ts';
import { isAseprite, roleOf } from '../../mod/assets/roles.ts';
import { asepriteOf } from '../../mod/sprites/drawings.ts';
import { CLEAR } from '../../pure/colour.ts';
import type { FileRule } from '../rule.ts';

export const unportableImage: FileRule = {
  id: 'unportable-image',
  summary: 'An image that Groovebench reads, and that the official packer fails on or loses.',
  *checkFile(file, game) {
    if (roleOf(file) !== 'sprite' || !file.isReadable()) return;
    const aseprite = isAseprite(file) ? file.attempt('', () => asepriteOf(file)).value : undefined;
    if (aseprite?.hasOnlyOldPalette) {
      yield {
        file,
        severity: 'warning',
        message:
          'The palette is only in the old chunk, as Aseprite 1.3.5 and later save it. The official packer skips that chunk, and may lose every pixel.',
        hint: 'In Aseprite, choose Sprite > Color Mode > RGB.',
      };
    } else if (aseprite?.depth === 8 && aseprite.palette.every((colour) => colour === CLEAR)) {
      const message = 'The file is indexed and has no palette, so it packs as invisible.';
      yield { file, severity: 'warning', message, hint: 'Export it again, in RGB colour mode.' };
    }
    const oddity = odditiesOf(file.bytes()).find((found) => game.art.unreadBitmaps.includes(found));
    if (oddity) {
      yield {
        file,
        severity: 'warning',
        message: `The file is ${ODDITIES[oddity]}, on which the official packer fails.`,
        hint: 'Open it in an image editor, and export it as a PNG.',
      };
    }
  },
};
