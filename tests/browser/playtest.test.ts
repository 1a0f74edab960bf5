import fs from 'node:fs';
import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf } from '../helpers/files.ts';
import { smallMap } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';
import { executing } from '../helpers/play.ts';

const KINDLE = 'assets_src/lua/verbs/kindle.lua';

async function onTheBoard(folder) {
  const app = await openApp(folder);
  await app.button('Playtest').click();
  await app.button('Start on an empty board').click();
  const type = async (code) => {
    await app.field('Console').fill(code);
    await app.page.keyboard.press('Enter');
    await expect(app.log).toContainText(code);
  };
  return { ...app, type };
}

it('plays a verb with the mouse, rewinds, replays on a new version, and saves a test', async () => {
  const folder = copyOf(SAMPLE);
  const { page, button, field, clickTile, log, file, read, editor } = await onTheBoard(folder);
  await clickTile(2, 2, 'match:spawn("lamplighter", 0, 2, 2)');
  await field('Owner').selectOption('1');
  await clickTile(8, 5, 'Lamplighter, Player 2 (blue)');
  const sprites = page.locator('.unit image');
  await expect(sprites).toHaveCount(2);
  expect(await sprites.first().getAttribute('href')).not.toBe(await sprites.last().getAttribute('href'));
  await field('Owner').selectOption('0');
  await field('Unit').selectOption('soldier');
  await clickTile(4, 2, 'Swordsman (soldier), Player 1 (red)');
  await field('Health').fill('40');
  await field('Paint').check();
  await clickTile(3, 2, 'match:paint("forest", 3, 2)');

  await field('Play').check();
  await clickTile(2, 2, 'Choose where it goes');
  await clickTile(3, 2);
  await page.getByRole('menuitem', { name: 'Kindle' }).click();
  await page.getByText('Choose a marked target').waitFor();
  await clickTile(4, 2, 'lamplighterKindle at (4, 2)');
  await expect(field('Health')).toHaveValue('60');
  await button('Rewind').click();
  await expect(field('Health')).toHaveValue('40');
  await button('Play on').click();
  await expect(field('Health')).toHaveValue('60');

  const script = read(KINDLE);
  fs.writeFileSync(file(KINDLE), script.replace('Wargroove.updateUnit(', 'Wargroove.updateUnitt('));
  await log
    .getByRole('button', { name: /kindle\.lua:\d+/ })
    .first()
    .click();
  await expect(editor.locator('.cm-activeLine')).toContainText('updateUnitt');
  await page.keyboard.type('Wargroove.updateUnit(target)');
  await editor.getByText('local HEALING').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' + 5');
  await page.keyboard.press('ControlOrMeta+S');
  await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Playtest' }).click();
  await clickTile(4, 2);
  await expect(field('Health')).toHaveValue('65');

  await button('Save as test').click();
  await field('What it shows').fill('Kindle from a forest');
  await page.keyboard.press('Enter');
  await expect(editor).toContainText('.health, 65');
  expect(groovebench(['test', folder, '--no-explore', '--filter', 'forest']).stdout).toContain('1 test passed;');
});

it('recruits and ends the turn by keyboard, and has a console with completion and history', async () => {
  const { page, button, field, type, log } = await onTheBoard(copyOf(SAMPLE));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type('match:spawn("barracks", 0, 2, 2)');
  await field('Board').focus();
  await press('1', 'n', 'Enter');
  await expect(page.getByRole('menuitem', { name: 'Swordsman' })).toBeFocused();
  await expect(page.getByRole('menuitem', { name: /1200 gold, you have 1000/ })).toBeDisabled();
  await press('ArrowDown', 'Enter');
  await page.getByText('Choose a marked target').waitFor();
  await expect(field('Board')).toBeFocused();
  await press('ArrowRight', 'Enter');
  await expect(field('Gold of Player 1 (red)')).toHaveValue('850');
  await press('e');
  await expect(page.getByText('Turn 1, Player 2 (blue)')).toBeVisible();
  await press('ControlOrMeta+Z');
  await expect(page.getByText('Turn 1, Player 1 (red)')).toBeVisible();

  await field('Console').fill('match:gol');
  await press('Tab');
  await expect(field('Console')).toHaveValue('match:gold');
  await page.keyboard.type('(7)\n');
  await expect(log).toContainText('there is no player 7');
  await press('ArrowUp', 'ArrowUp');
  await expect(field('Console')).toHaveValue('match:spawn("barracks", 0, 2, 2)');

  await button('New match').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Start' }).click();
  await expect(field('Gold of Player 1 (red)')).toHaveValue('1000');
  await expect(field('Board')).toBeFocused();
  await button('Find a unit by its name or id').click();
  await page.keyboard.type('stronghold\n');
  await expect(field('Unit')).toHaveValue('hq');
  await button('Earlier matches').click();
  await page.getByRole('menuitem').click();
  await expect(field('Gold of Player 1 (red)')).toHaveValue('850');

  await page.reload();
  await button('Earlier matches').click();
  await page.getByRole('menuitem').click();
  await expect(field('Gold of Player 1 (red)')).toHaveValue('850');
});

it('tests the mod, and opens a finding as a replay', async () => {
  const { page, button, field, log } = await openApp(makeMod(executing('return target.helth - 1')));
  await page.keyboard.press('F6');
  await expect(field('Test results')).toContainText('showed 1 problem', { timeout: 60_000 });
  expect(await seriousViolations(page)).toEqual([]);
  await button('Replay').click();
  await expect(log).toContainText(/"zap".*helth.*lua\/verbs\/zap\.lua:3/);
  expect(await seriousViolations(page)).toEqual([]);
});

it('shows a map with its triggers, and runs no script until it is played', async () => {
  const { page, button, field, clickTile, log } = await openApp(
    makeMod({
      'maps/small.map': smallMap(),
      'lua/initialized/a.lua': 'return { init = function() print("running") end }',
    }),
  );
  const calls = [];
  page.on('request', (request) => calls.push(new URL(request.url()).pathname));
  // The titles come after the window can be used, and join a search that is under way.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/api/titles', (route) => held.then(() => route.continue()));
  await page.reload();
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog').getByRole('combobox').fill('small');
  release();
  await page.getByRole('option', { name: /^Small/ }).click();
  await expect(field('Triggers')).toContainText('Player 1 (red) has at least 1 of Swordsman (soldier) at “Camp”');
  await clickTile(0, 0);
  await expect(field('Selection')).toContainText(/Swordsman \(soldier\)Player 1 \(red\).*Health40.*Camp/);
  expect(calls).not.toContain('/api/showMatch');
  await button('Play').click();
  await expect(log).toContainText(/running.*Wages/);
  expect(calls).toContain('/api/showMatch');
});

it('follows a rename and its undo, in a small window whose toasts leave End turn free', async () => {
  const { page, button, field, clickTile, log, goTo } = await onTheBoard(copyOf(SAMPLE));
  await page.setViewportSize({ width: 1000, height: 650 });
  await clickTile(2, 2, 'Lamplighter appears at (2, 2)');
  expect((await field('Owner').boundingBox()).width).toBeGreaterThan(100);
  await goTo('lamplighter unit');
  await button('Rename…').click();
  await field('New id').fill('torchbearer');
  await page.keyboard.press('Enter');
  await button('Undo').waitFor();
  await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Playtest' }).click();
  await expect(log).toContainText(/spawn\("torchbearer".*appears/);
  const [toasts, endTurn] = [await page.locator('.toasts').boundingBox(), await button('End turn').boundingBox()];
  expect(toasts.x + toasts.width).toBeLessThan(endTurn.x);
  await goTo('torchbearer unit');
  await page.keyboard.press('ControlOrMeta+Z');
  await page.getByRole('tab', { name: /torchbearer/ }).waitFor({ state: 'detached' });
  await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Playtest' }).click();
  await expect(log).toContainText(/spawn\("lamplighter".*appears/);
});

it('marks a tile on which a script has left two units', async () => {
  const { page, type, log } = await onTheBoard(makeMod(executing('Wargroove.spawnUnit(0, at, "dog", true)')));
  await type(
    'match:spawn("soldier", 1, 1, 0) match:order(match:spawn("soldier", 0, 0, 0), "zap", { target = { 1, 0 } })',
  );
  await expect(log).toContainText('two units on the tile (1, 0)');
  await expect(page.locator('.board .stack')).toHaveAttribute('d', /^M1 0/);
});

it('forecasts an attack, lets the computer answer, and rewinds its turn', async () => {
  const { page, button, field, clickTile, log } = await openApp(copyOf(SAMPLE));
  await button('Playtest').click();
  await button('Play against the computer').click();
  await field('Speed').selectOption('16');
  await field('Console').fill('match:spawn("knight", 0, 5, 5) match:spawn("dog", 1, 6, 5, { health = 30 })');
  await page.keyboard.press('Enter');
  await expect(log).toContainText('appears at (6, 5)');
  await clickTile(5, 5, 'Choose where it goes');
  await clickTile(5, 5);
  await page.getByRole('menuitem', { name: 'Attack' }).click();
  await expect(field('Forecast')).toContainText(/Deals 30.*30 → 0, dies.*Takes 0/);
  await expect(field('Board')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(log).toContainText('deals 30 to the Battlepup');
  await expect(log.getByText('match:order')).toBeHidden();

  await button('End turn').click();
  await expect(page.getByText('Turn 2, Player 1 (red)')).toBeVisible();
  await expect(field('Board')).toBeFocused();
  await button('Back a turn').click();
  await page.getByText('Paused. Press Watch').waitFor();
  await expect(page.getByText('Turn 1, Player 2 (blue)')).toBeVisible();
  await field('Who plays Player 2 (blue)').selectOption('Person');
  await button('End turn').click();
  await expect(page.getByRole('group', { name: 'Playback' })).toContainText('5 of 5');
});
