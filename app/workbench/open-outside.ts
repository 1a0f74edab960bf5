import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { isFile } from '../support/files.ts';
import type { Host } from '../support/host.ts';
import { UserError } from '../support/user-error.ts';

export type Opening = 'edit' | 'reveal';

/** What the system's own program for it can only show. Opening a script by its type might run it. */
const MEDIA = /\.(ase|aseprite|png|gif|jpe?g|bmp|ogg)$/i;
const TEXT = /\.(ya?ml|meta|lua|txt|csv|json|md)$/i;

export function commandFor(
  opening: Opening,
  file: string,
  { platform, env }: Host,
  exists = isFile,
): [string, ...string[]] {
  const isText = TEXT.test(file);
  const reveals = opening === 'reveal' || !(isText || MEDIA.test(file));
  if (platform === 'darwin') return ['open', ...(reveals ? ['-R'] : isText ? ['-t'] : []), file];
  if (platform !== 'win32') return ['xdg-open', reveals ? path.posix.dirname(file) : file];
  // By their whole paths, since Windows would look in the current folder first, which may be the mod's.
  const own = (program: string): string => path.win32.join(env.SystemRoot ?? 'C:\\Windows', program);
  if (reveals || !isText) return [own('explorer.exe'), ...(reveals ? ['/select,'] : []), file];
  const code = [`${env.LOCALAPPDATA ?? ''}\\Programs`, env.ProgramFiles ?? ''].map(
    (folder) => `${folder}\\Microsoft VS Code\\Code.exe`,
  );
  return [code.find((program) => exists(program)) ?? own('System32\\notepad.exe'), file];
}

/** Opens a file in the user's program for it, or shows it in the file manager. One of no known kind is only shown. */
export async function openOutside(opening: Opening, file: string, host: Host): Promise<void> {
  const [program, ...args] = commandFor(opening, file, host);
  const child = spawn(program, args, { detached: true, stdio: 'ignore' });
  child.unref();
  await once(child, 'spawn').catch(() => {
    throw new UserError(`${program} could not be started.`, `Open it yourself: ${file}`);
  });
}
