import { toGameClip } from '../formats/audio/convert.ts';
import { withFileName } from '../formats/format-error.ts';
import { isApng } from '../formats/image/apng.ts';
import { bitmapType } from '../formats/image/bitmap.ts';
import { isWebp } from '../formats/image/gif-and-webp.ts';
import { homeOf } from '../mod/assets/homes.ts';
import { roleOf } from '../mod/assets/roles.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { reelOf } from '../mod/sprites/reel.ts';
import {
  MAPS,
  SOURCES,
  canHold,
  extensionOf,
  fileName,
  folderOf,
  isTextMap,
  withoutExtension,
} from '../pure/mod-paths.ts';
import { countOf } from '../pure/wording.ts';
import { UserError } from '../support/user-error.ts';
import { writeArt } from './art/import-art.ts';
import type { GivenFile } from './art/read-art.ts';
import { adviseOnSize } from './art/resize.ts';
import { targetOf } from './art/target.ts';
import type { Authoring } from './authoring.ts';
import { type ChangeSet, Changes, type Note } from './changes.ts';

/** The packer gives art its palette and atlas by these folders. */
const ART_HOMES: [name: RegExp, folder: string][] = [
  [/^(map|battle|small|portrait)_/i, 'image/units'],
  [/portrait/i, 'image/portraits'],
  [/icon/i, 'image/ui/icons'],
];

const stemOf = (path: string): string => withoutExtension(fileName(path)).toLowerCase();

const isPicture = (extension: string): boolean => homeOf(extension)?.folder === 'image';
const isSound = (extension: string): boolean => homeOf(extension)?.folder === 'audio';

function folderFor(name: string): string {
  if (isTextMap(`${MAPS}/${name}`)) return MAPS;
  const home = homeOf(extensionOf(name));
  const isLoose = home?.folder === 'image' && !name.includes('/');
  const byName = isLoose ? ART_HOMES.find(([pattern]) => pattern.test(name))?.[1] : undefined;
  if (home) return `${SOURCES}/${byName ?? home.usualFolder ?? home.folder}`;
  throw new UserError(
    `${name} is of no kind that the game reads.`,
    'To import it all the same, drop it on a folder in the Files list.',
  );
}

/** The one image or clip that a file is a new version of, by its name. */
function namesakeOf(mod: Mod, name: string, folder: string | undefined): SourceFile | undefined {
  const extension = extensionOf(name);
  const role = isPicture(extension) ? 'sprite' : isSound(extension) ? 'clip' : undefined;
  const alike = mod.sources.filter(
    (file) =>
      roleOf(file) === role &&
      stemOf(file.path) === stemOf(name) &&
      (folder === undefined ? !name.includes('/') : folderOf(file.path) === folderOf(`${folder}/${name}`)),
  );
  const same = alike.filter((file) => file.extension === extension);
  const [only, another] = same.length > 0 ? same : alike;
  return another ? undefined : only;
}

/** A picture that is copied as it is. One that cannot be read is for `check` to report. */
async function notesOnSize(authoring: Authoring, path: string, file: GivenFile): Promise<Note[]> {
  try {
    const advice = adviseOnSize(await reelOf(file.bytes, authoring.mod.game), await targetOf(authoring, { path }));
    return advice ? [{ file: path, message: `${advice.message} To scale it, drop it on its picture in the app.` }] : [];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

async function bringIn(
  changes: Changes,
  authoring: Authoring,
  file: GivenFile,
  folder: string | undefined,
): Promise<void> {
  const { mod } = authoring;
  const { name, bytes } = file;
  const extension = extensionOf(name);
  const owner = extension === '.meta' ? withoutExtension(name) : name;
  const namesake = namesakeOf(mod, owner, folder);
  const chosen = folder !== undefined && canHold(folder, owner) ? folder : folderFor(owner);
  const placed = namesake?.path ?? `${chosen}/${owner}`;
  const named = (error: unknown): never => {
    throw withFileName(name, error);
  };
  const isArt = isPicture(extension) && /^[^/]+\/(image|sprite)\//.test(placed);
  // The game would take the first frame of these, and nothing more. It cannot read WebP at all.
  const mayMove = bitmapType(bytes) === 'GIF' || isApng(bytes) || isWebp(bytes);
  const isAnimated = isArt && mayMove && (await reelOf(bytes, mod.game).catch(named)).frames.length > 1;
  if (isSound(extension) && extension !== '.ogg' && placed.startsWith(`${SOURCES}/audio/`)) {
    const clip = await toGameClip(bytes, /\/(music|ambien\w+)\//i.test(placed) ? 2 : 1).catch(named);
    changes.write(`${withoutExtension(placed)}.ogg`, clip);
  } else if (isAnimated || (isArt && (extensionOf(placed) !== extension || isWebp(bytes) || extension === '.apng'))) {
    const kind = isAnimated || /^\.ase/.test(extension) ? '.ase' : namesake ? undefined : '.png';
    const path = kind && !/^\.ase/.test(extensionOf(placed)) ? withoutExtension(placed) + kind : placed;
    const { remarks } = await writeArt(changes, authoring, { path, files: [file] });
    changes.notes.push(...remarks.map(({ message }) => ({ file: path, message })));
  } else {
    changes.write(extension === '.meta' ? `${placed}.meta` : placed, bytes);
    if (isArt) changes.notes.push(...(await notesOnSize(authoring, placed, file)));
  }
}

/**
 * Without a folder, a file replaces its namesake, or else goes where the game looks for its kind. One that cannot be
 * taken stops no other.
 */
export async function planImport(
  authoring: Authoring,
  files: readonly GivenFile[],
  folder?: string,
): Promise<ChangeSet> {
  const changes = new Changes(authoring.mod);
  const failures: UserError[] = [];
  for (const file of files) {
    try {
      await bringIn(changes, authoring, file, folder);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(error);
    }
  }
  if (failures[0] && failures.length === files.length) throw failures[0];
  changes.notes.push(...failures.map(({ message, hint }) => ({ message: `${message} ${hint}`, isFailure: true })));
  const taken = files.length - failures.length;
  return changes.finish(`Import ${files.length === 1 ? (files[0]?.name ?? '') : countOf(taken, 'file')}`);
}
