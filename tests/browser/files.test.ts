import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { expect, openApp } from '../helpers/browser.ts';
import { SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';
import { png } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';

const SCRIPT = 'assets_src/lua/verbs/kindle.lua';

async function typeAtTop({ page, goTo, editor }, text) {
  await goTo('kindle.lua');
  await editor.click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type(text);
}

it('keeps unsaved edits through a reload and a crash', async () => {
  const folder = copyOf(SAMPLE);
  const app = await openApp(folder);
  const original = app.read(SCRIPT);
  await typeAtTop(app, '-- mine\n');
  const mod = await app.server.open(folder);
  await expect.poll(async () => (await mod('document', { path: SCRIPT })).text).toBe(`-- mine\n${original}`);
  await app.page.reload();
  await expect(app.editor).toContainText('-- mine');

  await app.server.stop('SIGKILL');
  await expect(app.page.getByRole('alert').first()).toContainText('not running any more');
  const again = await openApp(folder, { home: app.server.home });
  expect(again.read(SCRIPT)).toBe(original);
  await again.button('Save').click();
  await expect.poll(() => again.read(SCRIPT)).toBe(`-- mine\n${original}`);
});

it.each([
  ['Keep mine', /^-- mine/, '-- theirs'],
  ['Use theirs', /^-- theirs/, '-- mine'],
])('lets the modder choose "%s" in a conflict, and keeps the other in the history', async (choice, kept, lost) => {
  const app = await openApp(copyOf(SAMPLE));
  const { page, button, read, file } = app;
  await typeAtTop(app, '-- mine\n');
  await expect(button('Save')).toBeVisible();
  fs.writeFileSync(file(SCRIPT), `-- theirs\n${read(SCRIPT)}`);
  await expect(button(choice)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('changed by another program');

  await button(choice).click();
  await page.keyboard.press('ControlOrMeta+S');
  await expect(button('Save')).toBeHidden();
  expect(read(SCRIPT)).toMatch(kept);
  await button('History').click();
  await page.getByRole('row', { name: /kindle.lua/ }).click();
  await expect(page.locator('[data-mark="-"]')).toContainText(lost);
});

it('creates, renames, deletes and restores a file by keyboard alone', async () => {
  const folder = makeMod({ 'lua/other.lua': 'return {}' });
  const { page, run, editor, file } = await openApp(folder);
  const { keyboard } = page;
  const dialog = page.getByRole('dialog');
  const focusRow = async (name) => {
    const row = page.getByRole('row', { name, selected: true });
    await expect(row).toBeVisible();
    await expect(dialog).toBeHidden();
    await keyboard.press('ControlOrMeta+Shift+E');
    await expect(row).toBeFocused();
  };
  await run('New File');
  await dialog.getByRole('textbox').fill('lua/initialized/first.lua');
  await keyboard.press('Enter');
  await expect(editor).toContainText('function First.init()');

  await focusRow('first.lua');
  await keyboard.press('F2');
  await expect(dialog.getByRole('textbox')).toBeFocused();
  await keyboard.type('second\n');
  await expect(page.getByRole('navigation', { name: 'Open tabs' })).toHaveText('second.lua');
  const renamed = readFiles(folder);
  expect(Object.keys(renamed)).toContain('assets_src/lua/initialized/second.lua');

  await focusRow('second.lua');
  await keyboard.press('Delete');
  await expect(dialog).toContainText('Delete second.lua?');
  await keyboard.press('Enter');
  await expect(page.getByRole('navigation', { name: 'Open tabs' })).toBeHidden();
  expect(fs.existsSync(file('assets_src/lua/initialized'))).toBe(false);
  await keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => readFiles(folder)).toEqual(renamed);
});

it('imports a dropped file to where the game looks for it, and finds text across the mod', async () => {
  const { page, file, editor, drop } = await openApp(copyOf(SAMPLE));
  await drop(page.getByRole('region', { name: 'Editor' }), { 'dot.png': png() });
  await expect(page.getByRole('img', { name: 'The current frame' })).toBeVisible();
  expect(fs.readFileSync(file('assets_src/image/dot.png'))).toEqual(png());

  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.getByRole('searchbox', { name: 'Search the mod' }).fill('HEAL_OUT');
  await page.getByRole('row', { name: /heal_outline/ }).click();
  await expect(editor).toContainText('targetOutlineColour');
});

it("shows a mod's markup as text", async () => {
  const markup = '<img src=x onerror="document.title=1">';
  const { page, goTo, field } = await openApp(
    makeMod({
      'manifest.yaml': `id: A\nname: '${markup}'\n`,
      'config/gameplay/a.yaml': `verbs:\n  - id: '${markup}'\n    '${markup}': 1\n`,
    }),
  );
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(markup);
  await goTo('onerror');
  await expect(field('id')).toHaveValue(markup);
  await expect(page.locator('.form')).toContainText('The game does not read the key');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

it('copies a sample, packs on save, exports a zip, and manages it in the library', async () => {
  const parent = tempFolder();
  const { page, button, field, run, modsDir } = await openApp();
  await page.getByRole('button', { name: /^Lamplighter/ }).click();
  await field('Name').fill('Mine');
  await field('Put its folder in').fill(parent);
  await button('Create').click();
  await page.getByRole('button', { name: 'Pack on save: off' }).click();
  await expect(button('Pack on save: on')).toBeVisible();
  fs.appendFileSync(path.join(parent, 'Mine/manifest.yaml'), 'autor: Me\n');
  await expect(page.getByRole('contentinfo')).toContainText(/installed/i);
  const installed = readFiles(modsDir);

  const downloading = page.waitForEvent('download');
  await run('Export Zip');
  const zip = path.join(tempFolder(), (await downloading).suggestedFilename());
  await (await downloading).saveAs(zip);

  await run('Library');
  await button('Choose folder…').click();
  await page.keyboard.type(`${parent}\n`);
  await expect(page.getByRole('region', { name: 'Your mods' }).getByRole('row').last()).toContainText('"autor"');
  await button('Uninstall').click();
  await expect(button('Bring back')).toBeVisible();
  expect(readFiles(modsDir)).toEqual({});
  const choosing = page.waitForEvent('filechooser');
  await button('Install from zip…').click();
  await (await choosing).setFiles(zip);
  await expect(button('Uninstall')).toBeVisible();
  expect(readFiles(modsDir)).toEqual(installed);
});
