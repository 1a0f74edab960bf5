import { metadataOf } from '../mod/assets/metadata.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { fileName, folderOf } from '../pure/mod-paths.ts';
import { listOf } from '../pure/wording.ts';
import { linkAt } from '../support/files.ts';
import { UserError } from '../support/user-error.ts';
import { type ChangeSet, Changes } from './changes.ts';

export function requireFile(mod: Mod, path: string): SourceFile {
  const file = mod.file(path);
  if (file) return file;
  throw new UserError(`The mod has no file ${path}.`, 'It may have been moved or deleted.');
}

export function metaPathOf(mod: Mod, file: SourceFile): string {
  return mod.source(`${file.assetPath}.meta`)?.path ?? `${file.path}.meta`;
}

/** The files of a folder, or a file with its `.meta`. */
export function filesAt(mod: Mod, path: string): string[] {
  const within = mod.filesAndTests().filter((file) => file.path.startsWith(`${path}/`));
  refuseLinkedFolders(mod, path, within);
  if (within.length > 0) return within.map((file) => file.path);
  return [path, metaPathOf(mod, requireFile(mod, path))].filter((candidate) => mod.file(candidate));
}

/** Moving or deleting its files one by one would empty the folder that it leads to. */
function refuseLinkedFolders({ root }: Mod, top: string, files: readonly SourceFile[]): void {
  const folders = new Set(files.map((file) => folderOf(file.path)));
  for (const folder of folders) {
    if (linkAt(`${root}/${folder}`) !== undefined)
      throw new UserError(`${folder} is a link to another folder.`, 'Move or delete the link in your file manager.');
    if (folder !== top) folders.add(folderOf(folder));
  }
}

export function planDelete(mod: Mod, path: string): ChangeSet {
  const changes = new Changes(mod);
  for (const file of filesAt(mod, path)) changes.remove(file);
  return changes.finish(`Delete ${fileName(path)}`);
}

/** Writes settings into a file's own `.meta`. */
export function planMetaValues(mod: Mod, path: string, values: Record<string, number | boolean>): ChangeSet {
  const file = requireFile(mod, path);
  const current = metadataOf(mod, file).value;
  const changes = new Changes(mod);
  for (const [key, value] of Object.entries(values)) {
    if (current?.get(key)?.text !== String(value))
      changes.editYaml(metaPathOf(mod, file), { type: 'set', path: [key], value });
  }
  return changes.finish(`Set ${listOf(Object.keys(values))} of ${fileName(path)}`);
}
