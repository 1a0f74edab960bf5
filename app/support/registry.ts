import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Host, windowsVariable } from './host.ts';

/** A text among the values of the first key in an exported `.reg` file, with its %VARIABLES% filled in. */
export function valueInExport(exported: Buffer, name: string, host: Host): string | undefined {
  const [, ownValues = ''] = exported
    .toString('utf16le')
    .replace(/\\\r\n +/g, '')
    .split('\r\n[');
  const line = ownValues.split('\r\n').find((other) => other.toLowerCase().startsWith(`"${name.toLowerCase()}"=`));
  const value = line?.slice(name.length + 3) ?? '';
  if (value.startsWith('"')) return value.slice(1, -1).replace(/\\(.)/g, '$1');
  if (!value.startsWith('hex(2):')) return undefined;
  return Buffer.from(value.replace(/^.*:|,/g, ''), 'hex')
    .toString('utf16le')
    .replace(/\0.*/s, '')
    .replace(/%([^%]+)%/g, (written, variable: string) => windowsVariable(host, variable) ?? written);
}

/** `reg query` prints in the console's code page, which loses most letters. `reg export` always writes UTF-16. */
export function registryValue(host: Host, key: string, name: string): string | undefined {
  const windows = windowsVariable(host, 'SystemRoot');
  if (windows === undefined || host.env.GROOVEBENCH_NO_REGISTRY) return undefined;
  const file = path.join(os.tmpdir(), `groovebench-${crypto.randomUUID()}.reg`);
  try {
    // Loaded only here, since it costs every other system's start some milliseconds.
    process
      .getBuiltinModule('node:child_process')
      // By its full path: Windows would look in the working folder first, which may be a stranger's mod.
      .execFileSync(path.join(windows, 'System32', 'reg.exe'), ['export', key, file, '/y'], {
        stdio: 'ignore',
        windowsHide: true,
      });
    return valueInExport(fs.readFileSync(file), name, host);
  } catch {
    return undefined; // There is no such key.
  } finally {
    fs.rmSync(file, { force: true });
  }
}

/** OneDrive often moves it. */
export function documentsFolder(host: Host): string {
  const key = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders';
  return (host.platform === 'win32' && registryValue(host, key, 'Personal')) || path.join(host.home, 'Documents');
}
