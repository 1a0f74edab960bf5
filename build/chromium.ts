import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import { isFile } from '../app/support/files.ts';
import { type Host, currentHost, windowsVariable } from '../app/support/host.ts';

/** Where Chrome, Edge or Chromium would be. */
export function browserPlaces(host: Host): string[] {
  if (host.platform === 'win32')
    return ['Google\\Chrome\\Application\\chrome.exe', 'Microsoft\\Edge\\Application\\msedge.exe'].flatMap((browser) =>
      ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA']
        .flatMap((name) => windowsVariable(host, name) ?? [])
        .map((folder) => path.win32.join(folder, browser)),
    );
  if (host.platform === 'darwin')
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  return ['chromium', 'google-chrome', 'microsoft-edge', 'chromium-browser'].flatMap((name) =>
    (host.env.PATH ?? '').split(':').map((folder) => path.posix.join(folder, name)),
  );
}

function findBrowser(): string | undefined {
  const places = [process.env.GROOVEBENCH_CHROMIUM, chromium.executablePath(), ...browserPlaces(currentHost())];
  return places.find((file) => file && isFile(file));
}

function run(command: string, ...args: string[]): void {
  spawnSync(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** The one that GROOVEBENCH_CHROMIUM names, else Playwright's own, else the system's. Without any, it gets one. */
export function requireBrowser(): string {
  // A container has no libraries for a downloaded browser, and its packages are ours to install.
  if (!findBrowser() && process.getuid?.() === 0) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
  }
  if (!findBrowser())
    run(
      process.execPath,
      createRequire(import.meta.url).resolve('@playwright/test/cli'),
      'install',
      '--no-shell',
      'chromium',
    );
  const found = findBrowser();
  if (!found)
    throw new Error('No browser could be found or fetched. Install Chrome, or name one in GROOVEBENCH_CHROMIUM.');
  return found;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: requireBrowser(), args: ['--disable-gpu', '--disable-quic'] });
}
