import type { Size } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import type { Game } from '../../games/game.ts';
import { colourToHex } from '../../pure/colour.ts';
import { countOf } from '../../pure/wording.ts';
import { KeyedMemo } from '../../support/memo.ts';
import { isAseprite } from '../assets/roles.ts';
import type { Finding, Outcome } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import { drawingsOf } from './drawings.ts';
import { type SpriteFrame, cutFrames } from './frames.ts';
import { type StrayColour, TexelWriter } from './texels.ts';
import type { SpriteSource } from './textures.ts';

/** An imported image file. */
export interface Sprite {
  source: SpriteSource;
  canvas: Size;
  frames: SpriteFrame[];
  palette?: Palette;
  strays: StrayColour[];
}

/** A photograph has thousands; a sprite that needs touching up has far fewer. */
const MOST_STRAYS_NAMED = 256;

const imported = new KeyedMemo<SourceFile, Promise<Outcome<Sprite>>>();

/** An off-palette sprite still has a value, beside its error, so that its names are known. */
export function spriteOf(source: SpriteSource, game: Game): Promise<Outcome<Sprite>> {
  return imported.get(source.file, source.key, () => importSprite(source, game));
}

async function importSprite(source: SpriteSource, game: Game): Promise<Outcome<Sprite>> {
  const { file, settings } = source;
  const { value: palette, findings = [] } = (await source.palette?.load()) ?? {};
  try {
    const drawings = await drawingsOf(file, game, settings.separation);
    const writer = new TexelWriter(
      palette,
      settings.premultiplies || isAseprite(file),
      game.art.atlas.sharesTrimBorders,
    );
    const frames = cutFrames(drawings, settings, writer);
    const strays = [...writer.strays.values()];
    const offPalette = palette && strays.length > 0 ? [offPaletteFinding(file, strays, palette)] : [];
    return {
      value: { source, canvas: drawings.canvas, frames, palette, strays },
      findings: [...findings, ...offPalette],
    };
  } catch (error) {
    return { findings: [...findings, ...file.failure('invalid-image', error).findings] };
  }
}

function offPaletteFinding(file: SourceFile, strays: readonly StrayColour[], palette: Palette): Finding {
  const lines = strays.slice(0, MOST_STRAYS_NAMED).map(({ colour, frame, at }) => {
    const nearest = palette.nearest(colour);
    return `${colourToHex(colour)} in frame ${frame + 1} at (${at.x}, ${at.y}); nearest is ${nearest ? colourToHex(nearest) : 'clear'}`;
  });
  if (strays.length > lines.length) lines.push(`and ${strays.length - lines.length} more`);
  return file.finding(undefined, {
    rule: 'off-palette',
    severity: 'error',
    message: `${countOf(strays.length, 'colour is', 'colours are')} not in the palette:`,
    details: lines,
    hint: 'Repaint those pixels with palette colours. Soft brushes and half-transparent layers make such colours.',
  });
}
