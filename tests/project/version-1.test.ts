// tests/fixtures/version-1 was written by commit 47fe376, and stored-by-f5cd80c by that one. Never write them again:
// add a folder for a later version.
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { readConsoleHistory } from '../../app/cli/console-history.ts';
import { modStoreOf } from '../../app/edit/mod-store.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { savedFolders } from '../../app/games/user-settings.ts';
import { readPreferences } from '../../app/workbench/preferences.ts';
import { readWindowState } from '../../main/desktop/window-state.ts';
import { check } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { FIXTURES, SAMPLE, copyOf, readFiles } from '../helpers/files.ts';
import { emptyHost } from '../helpers/mods.ts';
import { opened } from '../helpers/workbench.ts';

const STORED = path.join(FIXTURES, 'version-1');
const STORED_LATER = path.join(FIXTURES, 'stored-by-f5cd80c');

function openedWithStore(folder) {
  const [root, host] = [copyOf(path.join(folder, 'mod')), emptyHost()];
  copyOf(path.join(folder, 'store'), modStoreOf(host, root));
  return { root, call: opened(root, { host }) };
}

it('opens the settings, the preferences and the window', () => {
  const host = emptyHost('linux', { GROOVEBENCH_HOME: STORED });
  expect(savedFolders(DEFAULT_GAME, host).modsDir).toBe('/games/wargroove/mods');
  expect(readPreferences(host)).toEqual({ theme: 'dark', packOnSave: true, recent: ['/mods/Old'] });
  const window = { x: 10, y: 20, width: 1000, height: 700 };
  expect(readWindowState(host, [window])).toEqual({ ...window, maximized: true });
});

it('opens groovebench.yaml and a baseline', async () => {
  const mod = path.join(STORED, 'mod');
  expect((await check(mod)).map(({ rule }) => rule)).toEqual(['unknown-key']);
  const { stdout } = groovebench(['check', mod, '--format', 'json', '--baseline', path.join(STORED, 'baseline.json')]);
  expect(JSON.parse(stdout).mods[0].findings).toEqual([]);
});

it('rolls back to a copy', () => {
  const mods = path.join(copyOf(STORED), 'mods');
  expect(groovebench(['rollback', 'Old', '--mods-dir', mods]).status).toBe(0);
  expect(readFiles(mods)).toEqual(readFiles(path.join(STORED, 'mods.groovebench/v1/old/previous')));
});

it('opens an unsaved edit in the code page of its language, and saves it so', async () => {
  const { root, call } = openedWithStore(STORED);
  const [file, text] = ['assets_src/config/strings/ru-RU.yaml', 'ru-RU:\n  greeting: "Привет"\n  farewell: Bye\n'];
  expect(await call('document', { path: file })).toMatchObject({ text, conflict: undefined });
  await call('save');
  expect(fs.readFileSync(path.join(root, file))).toEqual(iconv.encode(text, 'windows-1251'));
});

it('undoes from the history', async () => {
  const { root, call } = openedWithStore(STORED);
  await call('undo', (await call('history'))[0]);
  expect(fs.readFileSync(path.join(root, 'assets_src/config/gameplay/sling.yaml'), 'utf8')).toContain('id: sling');
});

it('takes back a rename that was killed between deleting and writing', async () => {
  const { root, call } = openedWithStore(path.join(STORED, 'cut-off'));
  expect((await call('status', { after: -1 })).recovery).toContain('has been taken back');
  expect(readFiles(root)).toEqual(readFiles(path.join(STORED, 'mod')));
});

it("opens the console's history", () =>
  expect(readConsoleHistory(emptyHost('linux', { GROOVEBENCH_HOME: STORED_LATER }))).toEqual(['match:gold(0)']));

it('opens typed text, and tells what changed between two exported zips', async () => {
  const [root, host] = [copyOf(SAMPLE), emptyHost()];
  copyOf(path.join(STORED_LATER, 'store'), modStoreOf(host, root));
  const call = opened(root, { host });
  expect(await call('typed')).toMatchObject([{ text: 'Rekind', request: { key: 'ui_unit_verbs_kindle' } }]);
  expect((await call('releaseNotes')).text).toContain('275');
});
