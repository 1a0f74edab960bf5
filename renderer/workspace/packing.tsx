import { countOf, formatSize } from '../../app/pure/wording.ts';
import type { BuildState } from '../../app/workbench/builds.ts';
import { call } from '../api/client.ts';
import { download } from '../api/transfer.ts';
import { showGameFolders } from '../home/GameFolders.tsx';
import { shortPath } from '../text.ts';
import { ask } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { toast } from '../ui/Toasts.tsx';
import { showReleaseNotes } from './ReleaseNotes.tsx';
import type { Workspace } from './workspace.ts';

const MOST_ERRORS_SHOWN = 4;

const headline = ({ message }: { message: string }): string => message.replace(/:?\n[^]*/, '.');

export function describeBuild(build: BuildState): { message: string; hint?: string; severity?: 'error' | 'warning' } {
  switch (build.state) {
    case 'running':
      return { message: `Packing ${build.progress?.label ?? ''}…` };
    case 'installed':
      return {
        message: `${build.changed ? 'Installed' : 'Already installed'}: ${countOf(build.assetCount, 'asset')}, ${formatSize(build.size)}, in ${build.seconds.toFixed(1)} s`,
        hint: build.folder,
      };
    case 'packed':
      return {
        message: `Packed: ${countOf(build.assetCount, 'asset')}, ${formatSize(build.size)}`,
        hint: build.outDir,
      };
    case 'no-mods-folder':
      return {
        severity: 'warning',
        message: "Packed, but not installed: the game's mods folder was not found.",
        hint: `The files are in ${build.outDir}`,
      };
    case 'stopped':
      return {
        severity: 'error',
        message: `Not packed: ${countOf(build.errors.length, 'error')} stopped it.`,
        hint: build.errors.slice(0, 1).map((error) => `${shortPath(error.file)}: ${headline(error)}`)[0],
      };
    case 'cancelled':
      return { message: 'Packing was cancelled. Nothing was installed.' };
    case 'failed':
      return { severity: 'error', message: `Not installed. ${build.message}`, hint: build.hint };
  }
}

/** Saves all, and asks first if there are errors. */
async function isReadyToPack({ mod, documents, store }: Workspace): Promise<boolean> {
  await documents.save();
  const errors = (await call('findings', { mod, settled: true })).filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return true;
  const body = (
    <>
      <p>The game may crash, or the mod may not pack at all.</p>
      {errors.slice(0, MOST_ERRORS_SHOWN).map((error, index) => (
        <Notice
          key={index}
          severity="error"
          message={headline(error)}
          hint={shortPath(error.file) + (error.span ? `:${error.line}` : '')}
        />
      ))}
    </>
  );
  const answer = await ask(`The mod has ${countOf(errors.length, 'error')}`, body, 'Show problems', 'Pack anyway');
  if (answer === 'Show problems') store.setState({ showsProblems: true });
  return answer === 'Pack anyway';
}

export async function packAndInstall(workspace: Workspace): Promise<void> {
  if (!(await isReadyToPack(workspace))) return;
  const build = await call('pack', { mod: workspace.mod });
  if (build.state === 'stopped') workspace.store.setState({ showsProblems: true });
  if (build.state !== 'cancelled')
    toast({
      ...describeBuild(build),
      action: build.state === 'no-mods-folder' ? { label: 'Set folder…', run: showGameFolders } : undefined,
    });
}

export async function exportZip(workspace: Workspace, id: string): Promise<void> {
  if (!(await isReadyToPack(workspace))) return;
  download(`${id}.zip`, await call('zip', { mod: workspace.mod }));
  const notes = await call('releaseNotes', { mod: workspace.mod });
  if (notes) await showReleaseNotes(notes);
}
