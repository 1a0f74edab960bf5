import type { Kind } from '../../mod/symbols/kinds.ts';
import { withoutExtension } from '../../support/paths.ts';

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
function essence(kind: Kind, name: string): string {
  const trimmed = name.trim().toLowerCase();
  if (!LESSONS[kind]) return trimmed;
  const path = trimmed
    .replace(/^:img:/, '')
    .replaceAll('\\', '/')
    .replace(SOURCE_FOLDER, '');
  const bare = SOURCE_EXTENSION.test(path) ? withoutExtension(path) : path;
  return kind === 'script' ? bare.replaceAll('.', '/') : bare;
}

/** The one name that this is in another form: in another case, or with the wrong extension, folder or slashes. */
export function sameInAnotherForm(
  kind: Kind,
  name: string,
  candidates: Iterable<string>,
): { name: string; lesson: string } | undefined {
  const wanted = essence(kind, name);
  const tail = wanted.slice(wanted.lastIndexOf('/') + 1);
  const [match, other] = [...candidates].filter(
    (candidate) => candidate.toLowerCase().includes(tail) && essence(kind, candidate) === wanted,
  );
  if (match === undefined || other !== undefined) return undefined;
  const isCase = match.toLowerCase() === name.toLowerCase();
  return { name: match, lesson: (isCase ? 'Names are case-sensitive.' : LESSONS[kind]) ?? 'It has a stray space.' };
}
