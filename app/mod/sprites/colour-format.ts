import type { PixelFormat } from '../../formats/assets.ts';
import { isAseprite } from '../assets/roles.ts';
import type { SourceFile } from '../source-file.ts';
import type { SpriteSettings } from './settings.ts';

/** How the engine labels a source's pixels, before any palette. */
export function colourFormatOf({ file, settings }: { file: SourceFile; settings: SpriteSettings }): PixelFormat {
  return settings.grid || (settings.metadata.get('format') === 'rgba' && !isAseprite(file))
    ? 'rgba'
    : 'rgba_premultiplied';
}
