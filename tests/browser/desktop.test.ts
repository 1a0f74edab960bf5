import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';

/** What the preload script gives the page. The test calls the listeners, as the shell would. */
const BRIDGE = `window.shell = {};
  window.desktop = { setMenus() {}, onOpenMod() {}, onCommand: (run) => (shell.command = run), onSettle: (run) => (shell.settle = run) };`;

it("has the menu's Undo undo typing in a text box, and keeps all edits before the window closes", async () => {
  const { page, run, goTo, editor, server } = await openApp(makeMod({ 'lua/a.lua': 'return {}' }), {
    beforeLoad: BRIDGE,
  });
  await goTo('a.lua');
  await editor.pressSequentially('-- kept');
  await run('Search the Mod');
  const box = page.locator('.sidebar input:focus');
  await box.waitFor();
  await page.keyboard.insertText('word');
  await page.evaluate('shell.command("undo")');
  await expect(box).toHaveValue('');
  await expect(editor).toContainText('-- kept');

  await editor.pressSequentially(' too');
  await page.evaluate('shell.settle()');
  await server.stop();
  expect(Object.values(readFiles(server.home)).join()).toContain(' too');
});

it('shows what an export changed, and tells once that an update breaks campaigns', async () => {
  const mod = copyOf(SAMPLE);
  const { page, run, button, field } = await openApp(mod);
  const exported = () => Promise.all([page.waitForEvent('download'), run('Export Zip')]);
  const toasts = page.getByRole('region', { name: 'Notifications' });
  const install = async (files) => {
    writeFiles(mod, files);
    await button('Pack & Install').click();
    await toasts.locator('.notice', { hasText: 'Installed' }).getByRole('button', { name: 'Dismiss' }).click();
  };
  await exported();
  await install({});
  await install({ 'assets_src/lua/new.lua': 'return {}' });
  await toasts.locator('.notice', { hasText: 'campaigns' }).getByRole('button', { name: 'Dismiss' }).click();
  await install({ 'assets_src/lua/new.lua': 'return { 1 }' });
  // The second finds the same zip as the first, whose saving may have been cancelled.
  for (let time = 0; time < 2; time++) {
    await exported();
    await expect(field('Changes')).toHaveValue('Added:\n- file lua/new.lua\n');
    await button('Cancel').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await expect(toasts).not.toContainText('campaigns');
});

it('asks before it installs a zip that uses os, and shows the notices in About', async () => {
  const zip = path.join(tempFolder(), 'risky.zip');
  groovebench(['pack', makeMod({ 'lua/a.lua': 'os.execute("a")' }), '--zip', zip]);
  const { page, button, drop, run, modsDir } = await openApp();
  for (const [answer, isInstalled] of [
    ['Do not install', false],
    ['Install anyway', true],
  ]) {
    await drop(page.locator('.home'), { 'risky.zip': fs.readFileSync(zip) });
    await expect(page.getByRole('dialog')).toContainText('lua/a.lua uses os.execute.');
    expect(fs.existsSync(modsDir)).toBe(false);
    await button(answer).click();
    await expect.poll(() => fs.existsSync(path.join(modsDir, 'Test'))).toBe(isInstalled);
  }
  await run('About');
  await page.getByText('@fontsource-variable/inter').click();
  await expect(page.getByRole('dialog').getByText('SIL OPEN FONT LICENSE').first()).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
});
