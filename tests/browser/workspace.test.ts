import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { FIXTURES, SAMPLE, copyOf, readFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';

it("follows a new commander's page through an edit, a shared damage and a rename", async () => {
  const folder = makeMod({ 'lua/a.lua': 'return 1' });
  const { page, run, button, field } = await openApp(folder);
  const [dialog, tabs] = [page.getByRole('dialog'), page.getByRole('navigation', { name: 'Open tabs' })];
  await run('Add Commander');
  await field('Name').fill('Ada');
  await expect(dialog.getByText('commanders.yaml')).toBeAttached();
  await expect(dialog.getByText('commanders.yaml')).toBeHidden();
  await page.keyboard.press('Enter');
  await field('cost').fill('150');
  await expect(tabs.getByRole('img', { name: 'unsaved' })).toBeVisible();
  await expect(page.getByRole('row', { name: /^Verbs/ })).toHaveAttribute('aria-expanded', 'true');

  const before = readFiles(folder);
  await field('commander_ada against soldier').fill('40');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('against Garrison: 115 → 40');
  expect([readFiles(folder), await seriousViolations(page)]).toEqual([before, []]);
  await button('Set').click();
  await expect(dialog).toBeHidden();
  await expect(field('commander_ada against soldier')).toHaveValue('40');

  await button('Rename…').click();
  await field('New id').fill('commander_eve');
  await page.keyboard.press('Enter');
  await expect(field('commander_eve against all commanders')).toBeVisible();
  await run('Undo');
  await expect(field('commander_ada against all commanders')).toBeVisible();
  await run('Redo');
  await expect(field('commander_eve against all commanders')).toBeVisible();
});

it("gives a view the focus, finds a unit by its name, and goes to a function of the game's", async () => {
  const script = 'local Wargroove = require "wargroove/wargroove"\nreturn Wargroove.getUnitAt';
  const { page, run, goTo, field, editor } = await openApp(makeMod({ 'lua/a.lua': script }));
  await run('Balance');
  await expect(field('Find a unit')).toBeFocused();
  await goTo('village');
  await expect(page.getByRole('heading', { name: 'Village city' })).toBeVisible();
  await expect(field('Filter the entries')).toBeFocused();

  await goTo('a.lua');
  await expect(editor).toBeFocused();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('F12');
  await expect(page.locator('tr[aria-current]')).toContainText('getUnitAt');
});

it('opens the tabs and branches that commit f5cd80c kept in the window', async () => {
  const folder = copyOf(SAMPLE);
  const { page, server } = await openApp(folder);
  const { key } = await server.call('open', { folder });
  const stored = fs.readFileSync(path.join(FIXTURES, 'stored-by-f5cd80c/local-storage.json'), 'utf8');
  await page.addInitScript(`Object.assign(localStorage, ${stored.replaceAll('9ba45c40d31d', key)})`);
  await page.reload();
  await expect(page.getByRole('navigation', { name: 'Open tabs' })).toContainText(/kindle\.lua.*String table/);
  await expect(page.getByRole('row', { name: /Tests/ })).toHaveAttribute('aria-expanded', 'false');
});
