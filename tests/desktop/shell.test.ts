import path from 'node:path';
import { expect, it } from 'vitest';
import { parseLaunch } from '../../main/desktop/arguments.ts';
import { menuTemplate } from '../../main/desktop/menus.ts';
import { readWindowState, saveWindowState } from '../../main/desktop/window-state.ts';
import { PROJECT, SAMPLE, tempFolder } from '../helpers/files.ts';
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
  ['win32', ['&File', '&Edit', '&View', '&Mod']],
  ['darwin', ['appMenu', 'Edit', 'View', 'Mod', 'windowMenu']],
])("builds the menus of %s from the renderer's commands", (platform, menus) => {
  const chosen = [];
  const template = menuTemplate([{ id: 'pack', menu: 'Mod', title: 'Pack & Install' }], platform, (id) =>
    chosen.push(id),
  );
  expect(template.map(({ label, role }) => label ?? role)).toEqual(menus);
  template[3].submenu.find(({ label }) => label === 'Pack && Install').click();
  expect(chosen).toEqual(['pack']);
});

it('npm start says so and opens the browser where Electron cannot be had', async () => {
  const env = { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: tempFolder() };
  const { url, stderr } = await startServer([SAMPLE], { command: [path.join(PROJECT, 'build/start.js')], env });
  expect((await fetch(url)).status).toBe(200);
  expect(decodeURIComponent(url.hash)).toContain('lamplighter');
  expect(stderr()).toContain('The desktop app cannot start');
});
