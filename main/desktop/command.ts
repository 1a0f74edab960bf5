import fs from 'node:fs';
import path from 'node:path';
import { entryAt, hasContent, isFile, writeAtomically } from '../../app/support/files.ts';
import { type Host, localAppData } from '../../app/support/host.ts';
import { asUserError } from '../../app/support/system-error.ts';
import { UserError } from '../../app/support/user-error.ts';

/** The app's program, which can act as Node, and the folder with its package.json. */
export interface Installation {
  executable: string;
  root: string;
}

const MARK = 'Written by Groovebench.';

/** Windows has this folder on every user's PATH. */
function commandFile(host: Host): string {
  return host.platform === 'win32'
    ? path.join(localAppData(host), 'Microsoft', 'WindowsApps', 'groovebench.cmd')
    : path.join(host.home, '.local', 'bin', 'groovebench');
}

/** A batch file is read in the console's code page, so a name beyond ASCII must come from a variable or switch it. */
function batchFile(files: string[], { env }: Host): string {
  const [executable, script] = files.map((file) => {
    const variable = ['LOCALAPPDATA', 'USERPROFILE'].find((name) => env[name] && file.startsWith(`${env[name]}\\`));
    const rest = file.slice(variable && env[variable] ? env[variable].length : 0).replaceAll('%', '%%');
    return variable ? `%${variable}%${rest}` : rest;
  });
  const settings = [`set "APP=${executable ?? ''}"`, `set "SCRIPT=${script ?? ''}"`];
  const inUtf8 = [
    `for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"`,
    'chcp 65001 >nul',
    ...settings,
    'chcp %PAGE% >nul',
  ];
  return [
    ...['@echo off', `rem ${MARK}`, 'setlocal', 'set ELECTRON_RUN_AS_NODE=1'],
    ...(/^[ -~]*$/.test(settings.join('')) ? settings : inUtf8),
    ...['"%APP%" "%SCRIPT%" %*', 'exit /b %ERRORLEVEL%', ''],
  ].join('\r\n');
}

function launcherOf({ executable, root }: Installation, host: Host): string {
  const files = [executable, (host.platform === 'win32' ? path.win32 : path).join(root, 'bin', 'groovebench.js')];
  if (host.platform === 'win32') return batchFile(files, host);
  const quoted = files.map((file) => `'${file.replaceAll("'", "'\\''")}'`);
  return `#!/bin/sh\n# ${MARK}\nELECTRON_RUN_AS_NODE=1 exec ${quoted.join(' ')} "$@"\n`;
}

/** Gives the user a `groovebench` command that needs no Node, and says so. */
export function installCommand(installation: Installation, host: Host): { message: string; detail: string } {
  if (host.env.PORTABLE_EXECUTABLE_FILE ?? host.env.APPIMAGE)
    throw new UserError(
      'This copy of Groovebench runs from a temporary folder, so a command could not find it later.',
      'Use the installer on Windows, or the .tar.gz on Linux.',
    );
  const file = commandFile(host);
  if (entryAt(file) && !(isFile(file) && fs.readFileSync(file, 'utf8').includes(MARK)))
    throw new UserError(`${file} is another program's.`, 'Remove it, then try again.');
  const launcher = Buffer.from(launcherOf(installation, host));
  if (!hasContent(file, launcher)) writeAtomically(file, launcher);
  fs.chmodSync(file, 0o755);
  const isOnPath = host.platform === 'win32' || host.env.PATH?.split(':').includes(path.dirname(file));
  return {
    message: 'The groovebench command is installed.',
    detail: isOnPath ? 'Try "groovebench --help" in a terminal.' : `Add ${path.dirname(file)} to your PATH to use it.`,
  };
}

/** On Windows it comes with the app, and the uninstaller takes it away. The menu tells why, if this fails. */
export function keepCommandInstalled(installation: Installation, host: Host): void {
  try {
    if (host.platform === 'win32') installCommand(installation, host);
  } catch (error) {
    if (!asUserError(error)) throw error;
  }
}
