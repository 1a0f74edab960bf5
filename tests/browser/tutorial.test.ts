import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { expect, openApp } from '../helpers/browser.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';

// The steps of docs/tutorial.md, in its words.
it('goes from nothing to an installed mod with a new unit, without touching YAML', async () => {
  const parent = tempFolder();
  const { page, button, field, modsDir, clickTile, log, goTo } = await openApp();
  const dialog = page.getByRole('dialog');
  const submit = async (label, expected) => {
    await expect(dialog).toContainText(expected);
    await dialog.getByRole('button', { name: label, exact: true }).click();
    await expect(dialog).toBeHidden();
  };
  await button('New mod…').click();
  await field('Name').fill('Field Medics');
  await field('Put its folder in').fill(parent);
  await submit('Create', 'Blank');

  await button('Add').click();
  await page.getByRole('menuitem', { name: 'Unit…' }).click();
  await field('Name').fill('Medic');
  await submit('Add', 'map_medic.ase');
  await field('cost').fill('150');
  await field('unit_description_medic in en-GB').fill('Patches up friends.');
  await field('medic against knight').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('against Knight to 5%');

  await button('Give it a verb…').click();
  await page.getByRole('option', { name: 'A new verb…' }).click();
  await field('Name').fill('Bandage');
  await dialog.getByLabel('Range').fill('2');
  await expect(page.getByRole('img', { name: 'It reaches 12 tiles' })).toBeVisible();
  await submit('Add', 'local RANGE = 2');

  await button('Playtest').click();
  await button('Start on an empty board').click();
  await clickTile(2, 2, 'A Medic');
  await field('Unit').selectOption('soldier');
  await clickTile(5, 2, 'A Swordsman');
  await field('Health').fill('50');
  await page.keyboard.press('Enter');
  await expect(log).toContainText('health 100 → 50');
  await field('Play').check();
  await clickTile(2, 2, 'Choose where it goes');
  await clickTile(3, 2);
  await page.getByRole('menuitem', { name: 'Bandage' }).click();
  await page.getByText('Choose a marked target').waitFor();
  await clickTile(5, 2);
  await expect(field('Health')).toHaveValue('70');

  await button('Save as test').click();
  await field('What it shows').fill('A medic heals from two tiles away');
  await submit('Save', 'expects the units');
  await page.getByText('local match').waitFor();
  await page.keyboard.press('F6');
  await expect(field('Test results')).toContainText(/3 of 3 tests passed\. \d+ matches showed no problem/, {
    timeout: 60_000,
  });

  await goTo('medic unit');
  await button('Play the computer').click();
  await expect(log).toContainText('Arena: Crossroads');
  await field('Speed').selectOption('16');
  await clickTile(0, 1);
  await page.getByRole('menuitem', { name: 'Medic' }).click();
  await page.getByText('Choose a marked target').waitFor();
  await clickTile(1, 1, 'recruits a Medic');
  await button('End turn').click();
  await expect(page.getByText('Turn 2, Player 1 (red)')).toBeVisible();

  await button('Pack & Install').click();
  await expect(page.getByRole('contentinfo')).toContainText('Installed');
  const out = path.join(tempFolder(), 'out');
  groovebench(['unpack', path.join(modsDir, 'FieldMedics'), '--out', out]);
  const everything = Object.values(readFiles(out)).join('\n');
  for (const text of ['cost: 150', 'knight: 0.05', 'Patches up friends.', '- bandage'])
    expect(everything).toContain(text);
  expect(groovebench(['check', path.join(parent, 'Field Medics'), '--strict']).status).toBe(0);
});

it('finds usages, renames with a preview, and undoes it', async () => {
  const folder = copyOf(SAMPLE);
  const before = readFiles(folder);
  const { page, goTo, button, field } = await openApp(folder);
  const dialog = page.getByRole('dialog');
  await goTo('verbs.yaml');
  await button('Find Usages').click();
  await expect(dialog).toContainText('5 usages of kindle');
  await dialog.getByRole('button', { name: 'Close' }).click();
  await button('Rename…').click();
  await field('New id').fill('glow');
  await expect(dialog).toContainText('playUnitAnimationOnce');
  expect(readFiles(folder)).toEqual(before);
  await page.keyboard.press('Enter');
  await expect(field('id')).toHaveValue('glow');
  await button('Undo').click();
  await expect(field('id')).toHaveValue('kindle');
  expect(readFiles(folder)).toEqual(before);
});

it("modifies one of the game's units, and carries strings through a spreadsheet", async () => {
  const { page, button, field, read } = await openApp(copyOf(SAMPLE));
  const dialog = page.getByRole('dialog');
  await button('Base game').click();
  await field('Filter the entries').fill('knight');
  await button('Modify…').click();
  await dialog.getByRole('button', { name: 'Modify' }).click();
  await field('cost').fill('650');
  await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Base game' }).click();
  await field('Filter the entries').fill('knight');
  await page.getByRole('row', { name: 'knight modified' }).click();
  await expect(page.getByRole('row', { name: /^cost/ })).toHaveText('cost600650');

  await button('Balance').click();
  await page.getByRole('button', { name: /^soldier against knight/ }).click();
  await page.keyboard.type('5');
  await expect(dialog).toContainText('knight: 0.05');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'soldier against knight: 5%, was 15%' })).toBeVisible();

  await button('String table').click();
  const downloading = page.waitForEvent('download');
  await button('Export CSV').click();
  const csv = fs.readFileSync(await (await downloading).path(), 'utf8').replace('Kindle,', 'Kindle,Entfachen');
  const choosing = page.waitForEvent('filechooser');
  await button('Import CSV…').click();
  await (await choosing).setFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(field('ui_unit_verbs_kindle in de-DE')).toHaveValue('Entfachen');
  expect(read('assets_src/config/strings/de-DE.yaml')).toBe('de-DE:\n  ui_unit_verbs_kindle: Entfachen\n');
});
