import { call } from '../api/client.ts';
import { goToMod } from '../route.ts';
import { prompt } from '../ui/Dialog.tsx';

/** By the system's dialog where there is one. A page is never told a folder's path, so in a browser it is typed. */
export async function chooseFolder(
  title: string,
  onChosen: (folder: string) => unknown,
  initial?: string,
): Promise<void> {
  if (!window.desktop)
    return prompt({ title, label: 'Full path of the folder', action: 'Choose', initial, run: onChosen });
  const folder = await window.desktop.chooseFolder(title);
  if (folder !== undefined) await onChosen(folder);
}

export function chooseAndOpenMod(): Promise<void> {
  return chooseFolder('Open a mod', async (folder) => goToMod((await call('open', { folder })).root));
}
