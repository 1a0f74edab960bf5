import { fileName } from '../../app/pure/mod-paths.ts';
import { call } from '../api/client.ts';
import { type Upload, chooseUploads, download, droppedUploads } from '../api/transfer.ts';
import { type Applied, showInMod } from '../authoring/ChangeDialog.tsx';
import { importFiles } from '../explorer/dropping.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import type { Drop } from '../ui/use-drop.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { ArtDialog, type ArtPlace } from './ArtDialog.tsx';
import { tagNameFor } from './first-choices.ts';

const ART_FILES = ['.png', '.gif', '.apng', '.webp', '.ase', '.aseprite', '.json', '.jpg', '.jpeg', '.bmp'];

export function isAsepritePath(path: string): boolean {
  return /\.ase(prite)?$/i.test(path);
}

/** Without files, it edits the tags, timing and colours of what is there. */
export async function editArt(
  workspace: Workspace,
  { path, slot, alone }: ArtPlace,
  files?: Upload[],
  asTag?: string,
): Promise<void> {
  await showInMod<Applied>(workspace, (close) => (
    <ArtDialog place={{ path, slot, alone }} files={files} asTag={asTag} close={close} />
  ));
}

const chooseArtFiles = (): Promise<Upload[]> => chooseUploads({ accept: ART_FILES.join(), multiple: true });

export async function chooseArt(workspace: Workspace, place: ArtPlace): Promise<void> {
  await editArt(workspace, place, await chooseArtFiles());
}

export async function chooseArtForTag(workspace: Workspace, place: ArtPlace, knownTags: string[]): Promise<void> {
  const files = await chooseArtFiles();
  if (files[0]) await editArt(workspace, place, files, tagNameFor(files[0].name, knownTags));
}

/** What is dropped with the art, and is none, is imported as it would be anywhere else. */
export function dropOnArt(workspace: Workspace, place: ArtPlace): Drop {
  return async (dropped) => {
    const { art, rest = [] } = Object.groupBy(await droppedUploads(dropped), ({ name }) =>
      ART_FILES.some((extension) => name.toLowerCase().endsWith(extension)) ? 'art' : 'rest',
    );
    if (art) await editArt(workspace, place, art);
    await importFiles(workspace, rest);
  };
}

export function exportMenu({ mod }: Workspace, path: string): MenuItem[] {
  const save = async (part: 'png' | 'json'): Promise<void> =>
    download(fileName(path).replace(/\w+$/, part), await call('exportSheet', { mod, path, part }));
  return [
    { title: 'Export All Frames as One PNG', run: () => save('png') },
    { title: 'Export Its Tags and Timing (JSON)', run: () => save('json') },
  ];
}

export function artMenu(workspace: Workspace, place: ArtPlace): MenuItem[] {
  return [{ title: 'Replace Art…', run: () => chooseArt(workspace, place) }];
}
