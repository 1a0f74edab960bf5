import type { Kind } from '../../mod/symbols/kinds.ts';
import { withoutExtension } from '../../pure/mod-paths.ts';

const SOURCE_EXTENSION = /\.(ase|aseprite|png|gif|jpe?g|bmp|ya?ml|lua|ogg|wav|mp3)$/i;
const SOURCE_FOLDER = /^\.?\/?(assets_src\/)?((image|sprite|audio|audio_event|lua)\/)?/;

const LESSONS: Partial<Record<Kind, string>> = {
  animation: 'An animation is named by its path under image/, without extension.',
  image: 'An image is named by its path under image/: with .png, but without .ase.',
  script: 'A script is named by its path under lua/, with / and without .lua.',
  audioEvent: 'An audio event is named by its path under audio_event/, without extension.',
  clip: 'A clip is named by its path under audio/, with .ogg.',
  sheet: 'A sheet is named by its atlas, or by its path under image/ without extension.',
  sprite: 'The sprite of a PNG is ":img:" and its path under image/, with .png.',
};

/** What is left of a name without all that modders get wrong about its form. */
export function essence(kind: Kind, name: string): string {
  const trimmed = name.trim().toLowerCase();
  if (!LESSONS[kind]) return trimmed;
  const path = trimmed
    .replace(/^:img:/, '')
    .replaceAll('\\', '/')
    .replace(SOURCE_FOLDER, '');
  const bare = SOURCE_EXTENSION.test(path) ? withoutExtension(path) : path;
  return kind === 'script' ? bare.replaceAll('.', '/') : bare;
}

/** What to learn from having written `name` for `meant`, which has the same essence. */
export function lessonOf(kind: Kind, name: string, meant: string): string {
  const isCase = meant.toLowerCase() === name.toLowerCase();
  return (isCase ? 'Names are case-sensitive.' : LESSONS[kind]) ?? 'It has a stray space.';
}
