import path from 'node:path';
import { writeThroughLinks } from '../support/files.ts';
import { type Host, userFolder } from '../support/host.ts';
import { readStored } from '../support/stored-json.ts';

const VERSION = 1;
export const THEMES = ['system', 'light', 'dark'] as const;

export interface Preferences {
  theme: (typeof THEMES)[number];
  packOnSave: boolean;
  /** Folders of mods, the latest first. */
  recent: string[];
  libraryFolder?: string;
}

function fileOf(host: Host): string {
  return path.join(userFolder(host, 'config'), 'workbench.json');
}

export function readPreferences(host: Host): Preferences {
  const { theme, packOnSave, recent, libraryFolder } = readStored(fileOf(host)) ?? {};
  return {
    theme: THEMES.find((known) => known === theme) ?? 'system',
    packOnSave: packOnSave === true,
    recent: Array.isArray(recent) ? recent.filter((folder) => typeof folder === 'string') : [],
    libraryFolder: typeof libraryFolder === 'string' ? libraryFolder : undefined,
  };
}

/** Keys that we do not know stay. */
export function savePreferences(host: Host, changed: Partial<Preferences>): Preferences {
  writeThroughLinks(
    fileOf(host),
    `${JSON.stringify({ version: VERSION, ...readStored(fileOf(host)), ...changed }, null, 2)}\n`,
  );
  return readPreferences(host);
}
