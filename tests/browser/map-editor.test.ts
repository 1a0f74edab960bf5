import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { groovebench } from '../helpers/cli.ts';
import { makeMod } from '../helpers/mods.ts';

const MAP = 'maps/pond.map.yaml';
const textWith = (rows, units = '') =>
  `name: Pond # mine\nterrain: |\n${rows.map((row) => `  ${row}\n`).join('')}${units}`.replaceAll('\n', '\r\n');

it('paints a map with the pointer and the keys, packs it and plays it', async () => {
  const folder = makeMod({ [MAP]: textWith(['......', '......', '......']) });
  const { page, button, field, clickTile, read, modsDir } = await openApp(folder);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('row', { name: 'Pond' }).click();
  await field('Symmetry').selectOption('leftRight');
  await page.getByRole('radio', { name: 'Mountain' }).click();
  // A stroke is unsaved before the engine has written it.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/editMap', (route) => held.then(() => route.continue()));
  await clickTile(0, 0);
  await expect(page.getByRole('img', { name: 'unsaved' }).first()).toBeVisible();
  release();
  // No key waits for the text to be written. The fill is undone.
  await press('ArrowRight', 'ArrowDown', 'r', 'Enter', 'ArrowRight', 'ArrowDown', 'Enter');
  await press('g', 'ArrowUp', 'ArrowUp', 'Enter', 'ControlOrMeta+Z', '2');
  await page.getByRole('radio', { name: 'Mercia', exact: true }).click();
  await press('b');
  await clickTile(0, 1, 'Mercia');
  await expect(button('Symmetric')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  await press('ControlOrMeta+B');
  await expect(page.getByText(/Installed/).first()).toBeVisible();
  const units = [
    'units:',
    '  - { class: commander_mercia, player: P1, at: [0, 1] }',
    '  - { class: commander_valder, player: P2, at: [5, 1], facing: left }\n',
  ];
  expect(read(MAP)).toBe(textWith(['M....M', '.MMMM.', '.MMMM.'], units.join('\n')));
  const [installed] = fs.readdirSync(modsDir);
  expect(groovebench(['inspect', path.join(modsDir, installed)]).stdout).toMatch(/Pond/);

  await button('Play').click();
  await button('End turn').waitFor();
  await clickTile(2, 2, 'Mountain');
  await clickTile(5, 1, 'Valder');

  const board = page.locator('.board > svg');
  const fitted = await board.boundingBox();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await board.boundingBox()).width).toBeGreaterThan(fitted.width);
  await clickTile(5, 1, 'Valder');
  await press('0');
  await expect.poll(() => board.boundingBox()).toEqual(fitted);
});
