import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { environmentAfter, parseLaunch } from '../../main/desktop/arguments.ts';
import { settleBeforeClosing, within } from '../../main/desktop/closing.ts';
import { installCommand, keepCommandInstalled } from '../../main/desktop/command.ts';
import { saveOptionsFor } from '../../main/desktop/downloads.ts';
import { Log } from '../../main/desktop/log.ts';
import { contextMenuTemplate, menuTemplate } from '../../main/desktop/menus.ts';
import { readWindowState, saveWindowState } from '../../main/desktop/window-state.ts';
import { PROJECT, SAMPLE, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { emptyHost } from '../helpers/mods.ts';
import { startServer } from '../helpers/server.ts';

it("takes a folder as its argument, among Chromium's switches", () =>
  expect(
    parseLaunch(['--allow-file-access', '--mods-dir', 'D:\\mods', 'My Mod', '--inspect=0'], 'C:\\Work', path.win32),
  ).toEqual({ folder: 'C:\\Work\\My Mod', modsDir: 'D:\\mods' }));

it('remembers the window, unless its screen is gone', () => {
  const host = emptyHost('win32');
  const [main, second] = [0, 1920].map((x) => ({ x, y: 0, width: 1920, height: 1080 }));
  const state = { x: 2000, y: 50, width: 1000, height: 700, maximized: true };
  expect(readWindowState(host, [main])).toEqual({ width: 1280, height: 800, maximized: false });
  saveWindowState(host, state);
  expect(readWindowState(host, [main, second])).toEqual(state);
  expect(readWindowState(host, [main])).toEqual({ width: 1280, height: 800, maximized: true });
});

it.each([
  ['win32', ['&File', '&Edit', '&View', '&Mod', '&Help']],
  ['darwin', ['appMenu', 'Edit', 'View', 'Mod', 'Help', 'windowMenu']],
])("builds the menus of %s from the renderer's commands", (platform, menus) => {
  const chosen = [];
  const template = menuTemplate([{ id: 'pack', menu: 'Mod', title: 'Pack & Install' }], platform, {
    run: (id) => chosen.push(id),
  });
  expect(template.map(({ label, role }) => label ?? role)).toEqual(menus);
  template[3].submenu.find(({ label }) => label === 'Pack && Install').click();
  expect(chosen).toEqual(['pack']);
});

it('keeps the tick of a theme that is chosen again', () => {
  const theme = { id: 'dark', menu: 'View', title: 'Dark', checked: true };
  const item = { checked: false };
  menuTemplate([theme], 'win32', { run: () => undefined })[2].submenu[0].click(item);
  expect(item.checked).toBe(true);
});

it.each([
  [{ isEditable: true, editFlags: { canPaste: true, canCut: false, canCopy: false, canSelectAll: false } }, ['paste']],
  [{ isEditable: false, selectionText: 'a' }, ['copy']],
  [{ isEditable: false, selectionText: '' }, []],
])('offers what can be done on a right click at %j', (place, roles) =>
  expect(contextMenuTemplate(place).flatMap(({ role, enabled }) => (enabled === false ? [] : (role ?? [])))).toEqual(
    roles,
  ),
);

it('takes the flags of a second launch, and keeps those that it leaves out', () => {
  const running = { host: emptyHost(), modsDir: 'a', gameDir: 'b' };
  expect(environmentAfter(running, { folder: 'x', modsDir: 'a' })).toBeUndefined();
  expect(environmentAfter(running, { modsDir: 'c' })).toEqual({ ...running, modsDir: 'c' });
});

it('closes only once the page has settled, or has been silent too long', async () => {
  const events = [];
  const attempt = () => {
    let isPrevented = false;
    listener({ preventDefault: () => (isPrevented = true) });
    events.push(isPrevented ? 'held' : 'closed');
  };
  const listener = settleBeforeClosing(() => within(new Promise(() => undefined), 10), attempt);
  attempt();
  attempt();
  await expect.poll(() => events).toEqual(['held', 'held', 'closed']);
});

it('saves a download under its own kind of name', () =>
  expect(saveOptionsFor('My.zip', 'x')).toMatchObject({
    defaultPath: path.join('x', 'My.zip'),
    filters: [{ extensions: ['zip'] }],
  }));

it("logs without the user's home folder, and keeps one older file", () => {
  const host = emptyHost();
  const log = new Log(host);
  for (const size of [2 ** 20, 2 ** 20]) log.write('page', 'x'.repeat(size));
  log.write('engine', `in ${host.home}/a\n`);
  expect(fs.readdirSync(path.dirname(log.file))).toEqual(['groovebench.log', 'groovebench.old.log']);
  expect(fs.readFileSync(log.file, 'utf8')).toMatch(/^\S+ engine: in ~\/a\n$/);
});

it("writes the command for a folder beyond ASCII, and leaves another program's and a portable app alone", () => {
  const installation = { executable: 'D:\\Игры 100%\\Groovebench.exe', root: 'D:\\Игры 100%\\resources\\app' };
  const host = emptyHost('win32');
  keepCommandInstalled(installation, { ...host, env: { PORTABLE_EXECUTABLE_FILE: 'x' } });
  expect(readFiles(host.home)).toEqual({});
  keepCommandInstalled(installation, host);
  const [[file, launcher]] = Object.entries(readFiles(host.home));
  expect(String(launcher)).toContain('chcp 65001 >nul\r\nset "APP=D:\\Игры 100%%\\Groovebench.exe"');
  writeFiles(host.home, { [file]: 'mine' });
  expect(() => installCommand(installation, host)).toThrow("another program's");
});

it('npm start says so and opens the browser where Electron cannot be had', async () => {
  const env = { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: tempFolder() };
  const { url, stderr } = await startServer([SAMPLE], { command: [path.join(PROJECT, 'build/start.js')], env });
  expect((await fetch(url)).status).toBe(200);
  expect(decodeURIComponent(url.hash)).toContain('lamplighter');
  expect(stderr()).toContain('The desktop app cannot start');
});
