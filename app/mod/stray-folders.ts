import path from 'node:path';
import { SOURCES } from '../pure/mod-paths.ts';
import { namesIn } from '../support/files.ts';
import { nearest } from '../support/suggest.ts';
import { isSystemError } from '../support/system-error.ts';
import { type Finding, wholeFileFinding } from './finding.ts';

export const STRAY_SOURCES = 'stray-sources';

/** What shows that a folder beside the manifest holds sources, and not a README's pictures or maps to share apart. */
const SIGNS: Record<string, RegExp | undefined> = {
  lua: /\.lua$/i,
  config: /^(gameplay|strings|art)\/.*\.ya?ml$/i,
  image: /\/.*\.png$|\.ase(prite)?$/i,
  audio: /\.ogg$/i,
  audio_event: /\.ya?ml$/i,
};
/** Modders keep a copy of the game's scripts at hand, for their editor. */
const COPY_OF_GAME = 'wargroove/wargroove.lua';
const DEEPEST = 3;

function pathsBelow(folder: string, depth = DEEPEST): string[] {
  try {
    return (depth > 0 ? namesIn(folder) : []).flatMap((name) =>
      name.includes('.') ? name : pathsBelow(path.join(folder, name), depth - 1).map((inner) => `${name}/${inner}`),
    );
  } catch (error) {
    if (isSystemError(error)) return [];
    throw error;
  }
}

/** Warns of sources that lie beside `assets_src`, where packing never sees them. */
export function strayFolderFindings(root: string, names: readonly string[], manifest: string): Finding[] {
  const warning = (message: string, hint: string): Finding =>
    wholeFileFinding(manifest, { rule: STRAY_SOURCES, severity: 'warning', message, hint });
  const hasSources = names.some((name) => name.toLowerCase() === SOURCES);
  const misnamed = hasSources ? undefined : nearest(SOURCES, names);
  if (misnamed !== undefined)
    return [warning(`The folder ${misnamed} is not packed: only ${SOURCES} is.`, `Rename it to ${SOURCES}.`)];
  return names.flatMap((name) => {
    const sign = Object.hasOwn(SIGNS, name.toLowerCase()) ? SIGNS[name.toLowerCase()] : undefined;
    const inner = sign ? pathsBelow(path.join(root, name)) : [];
    if (!inner.some((file) => sign?.test(file)) || (hasSources && inner.includes(COPY_OF_GAME))) return [];
    return warning(
      `The folder ${name} is beside the manifest, so nothing in it is packed.`,
      `Move it to ${SOURCES}/${name.toLowerCase()}.`,
    );
  });
}

/** Notepad adds ".txt" to a name, and Windows hides it. */
export function unreadTestFindings(inTests: readonly { path: string }[]): Finding[] {
  return inTests
    .filter((file) => /\.lua\.txt$/i.test(file.path))
    .map((file) =>
      wholeFileFinding(file.path, {
        rule: STRAY_SOURCES,
        severity: 'warning',
        message: `${file.path} is not run: tests are the .lua files in the folder tests.`,
        hint: 'Take the ".txt" off its name. Windows may be hiding it.',
      }),
    );
}
