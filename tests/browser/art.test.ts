import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { expect, openApp } from '../helpers/browser.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';
import { mp3, png } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';
import { enlarged, onBackdrop, sheetOf, spriteIn } from '../helpers/sheets.ts';
import { walkerFrames, walkerStrip } from '../helpers/walker.ts';
import { editing } from '../helpers/workbench.ts';

/** Which of red, green and blue is strongest in a canvas. */
const tintOf = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    const sums = [0, 1, 2].map((channel) => data.reduce((sum, value, at) => sum + (at % 4 === channel ? value : 0), 0));
    return ['red', 'green', 'blue'][sums.indexOf(Math.max(...sums))];
  });

it('takes a four-colour strip and an MP3 to an installed, animated, army-coloured unit with a sound', async () => {
  const folder = makeMod();
  const { page, button, field, run, drop, modsDir } = await openApp(folder);
  const dialog = page.getByRole('dialog');
  await run('Add Unit');
  await field('Name').fill('Scout');
  await page.keyboard.press('Enter');

  await drop(button('Replace the map animation for cherrystone'), { 'scout.png': walkerStrip() });
  await expect(dialog).toContainText('8 frames in 128×16');
  await expect(dialog.getByRole('group', { name: 'run', exact: true })).toContainText('missing');
  await field('Last frame of idle').fill('4');
  await page.keyboard.press('Enter');
  await field('Milliseconds for each frame of idle').fill('150');
  const track = await dialog.getByRole('group', { name: 'run', exact: true }).locator('.track').boundingBox();
  await page.mouse.move(track.x + track.width * 0.55, track.y + 8);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width - 5, track.y + 8);
  await page.mouse.up();
  await button('Fill the missing tags').click();
  await dialog.getByRole('radio', { name: 'blue' }).check();
  await expect.poll(() => tintOf(dialog.getByRole('img', { name: 'The current frame' }))).toBe('blue');
  await button('Use this art').click();
  await expect(dialog).toBeHidden();

  await drop(page.getByRole('listitem').filter({ hasText: 'Attack on the map' }), { 'swish.mp3': await mp3() });
  await expect(button('Play: Attack on the map')).toBeVisible();
  await button('Pack & Install').click();
  await expect(page.getByRole('contentinfo')).toContainText('Installed');

  expect(groovebench(['check', folder, '--strict']).status).toBe(0);
  const out = path.join(tempFolder(), 'out');
  groovebench(['unpack', path.join(modsDir, 'Test'), '--out', out]);
  const { api } = editing(out);
  const { looks, sounds } = await api('unit', { id: 'scout' });
  const art = looks[0].art.mapAnimation.file.path;
  const { tags, durations, canvas } = await api('sprite', { path: art });
  const timing = (name) => tags.filter((tag) => tag.name === name).map(({ from, to }) => durations.slice(from, to + 1));
  expect([canvas.width, ...['idle', 'run', 'run_up'].flatMap(timing)]).toEqual([
    16,
    ...[150, 100, 100].map((ms) => Array(4).fill(ms)),
  ]);
  const { first, last } = (await api('palette', {})).layout.army;
  const { columns } = (await api('paletteUsage', {})).find((usage) => usage.path === art);
  expect(columns.filter((column) => first <= column && column <= last)).toHaveLength(2);
  expect(sounds[0]).toEqual({
    moment: 'attackMap',
    event: 'scoutAttackMap',
    clip: 'assets_src/audio/sfx/scoutAttackMap.ogg',
  });
});

it('scales art back, clears its backdrop and adds it as one tag', async () => {
  const folder = copyOf(SAMPLE);
  const art = 'assets_src/image/units/lamplighter/map_lamplighter.ase';
  const before = await spriteIn(folder, art);
  const { page, button, field, goTo, drop } = await openApp(folder);
  const dialog = page.getByRole('dialog');
  await goTo('map_lamplighter.ase');
  const sheet = enlarged(onBackdrop(sheetOf(walkerFrames(), { spacing: [1, 0] }), [255, 0, 255, 255]), 2);
  await drop(button('Tags and timing'), { 'Cheer.png': png(sheet) });
  await button('Scale to 16×16').click();
  await dialog.getByRole('radio', { name: 'One tag of it' }).check();
  await field('Tag').press('Enter');
  await expect(dialog).toContainText('"cheer" gets 8 new frames');
  await button('Use this art').click();
  await expect(dialog).toBeHidden();
  const [after, count] = [await spriteIn(folder, art), before.frames.length];
  expect([after.tags, after.frames.slice(0, count)]).toEqual([
    `${before.tags},cheer:${count + 1}-${count + 8}`,
    before.frames,
  ]);
});

it('adds, edits and installs a unit by keyboard alone', async () => {
  const { page, field, read, modsDir } = await openApp(makeMod());
  const { keyboard } = page;
  await page.getByRole('treegrid').waitFor();
  await keyboard.press('ControlOrMeta+Shift+E');
  await expect(page.getByRole('row').first()).toBeFocused();
  await keyboard.press('Shift+Tab');
  await keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Unit…' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(field('Name')).toBeFocused();
  await keyboard.type('Scout\n');
  await expect(page.getByRole('group', { name: 'Scout', exact: true })).toBeFocused();
  await field('cost').waitFor();
  await keyboard.press('Tab');
  await keyboard.type('125');
  await keyboard.press('ControlOrMeta+B');
  await expect(page.getByRole('contentinfo')).toContainText('Installed');
  expect(read('assets_src/config/gameplay/units/scout.yaml')).toContain('cost: 125');
  expect(fs.readdirSync(modsDir)).toEqual(['Test']);
  await keyboard.press('ControlOrMeta+Z');
  await expect(field('cost')).toHaveValue('200');
});

it('edits a unit on its page, tries it, and deletes it', async () => {
  const folder = makeMod();
  await editing(folder).apply({ type: 'add', kind: 'unit', id: 'scout' });
  const { page, button, field, goTo, log } = await openApp(folder);
  await goTo('scout Unit classes');
  await field('scout against knight').fill('42');
  await page.keyboard.press('Enter');
  await field('Add a language').selectOption('de-DE');
  await field('unit_description_scout in de-DE').fill('Macht Licht.');
  await page.keyboard.press('Enter');
  await expect.poll(() => Object.values(readFiles(folder)).join()).toMatch(/knight: 0\.42[^]*Macht Licht/);
  const tower = page.getByRole('checkbox', { name: 'tower', exact: true });
  await tower.click();
  await expect(tower).toBeChecked();

  await button('Try in Playtest').click();
  await expect(log).toContainText('spawn("scout"');
  await expect(log.locator('.error')).toHaveCount(0);
  await goTo('scout Unit classes');
  await button('Delete…').click();
  await expect(page.getByRole('dialog')).toContainText('map_scout.ase deleted');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => Object.entries(readFiles(folder)).join()).not.toContain('scout');
});

it('drags a file to another folder with its references, and remembers the open branches', async () => {
  const folder = copyOf(SAMPLE);
  const { page, button, read } = await openApp(folder);
  const row = (name) => page.getByRole('row', { name, exact: true }).locator('.tree-row');
  await page.setViewportSize({ width: 1280, height: 1200 });
  await button('Files').click();
  await page.getByLabel('Filter by name').fill('image/u');
  await row('map_lamplighter.ase').dragTo(row('units'));
  await page.getByRole('dialog').getByRole('button', { name: 'Move' }).click();
  await expect.poll(() => read('assets_src/config/gameplay/units/lamplighter.yaml')).toContain('units/map_lamplighter');
  expect(groovebench(['check', folder, '--strict']).status).toBe(0);

  await page.getByLabel('Filter by name').clear();
  const branch = page.getByRole('row', { name: 'config', exact: true });
  const isOpen = await branch.getAttribute('aria-expanded');
  await branch.click();
  await page.reload();
  await expect(branch).toHaveAttribute('aria-expanded', String(isOpen === 'false'));
});

it('replaces across the mod, and renames an uncertain match that is ticked', async () => {
  const folder = makeMod({
    'config/gameplay/a.yaml': 'verbs:\n  - id: mend\n',
    'lua/a.lua': 'return { "mend", 10 }',
    'lua/b.lua': 'return 20',
  });
  const { page, button, field, run, goTo, read } = await openApp(folder);
  const dialog = page.getByRole('dialog');
  await run('Search the Mod');
  await button('Regular expression').click();
  await field('Search the mod').fill('(\\d)0\\b');
  await field('Replace with').fill('$1');
  await button('Replace all…').click();
  await dialog.getByLabel('Leave this file').last().click();
  await expect(dialog.getByLabel('Leave this file')).toHaveCount(1);
  await dialog.getByRole('button', { name: 'Replace' }).click();
  await expect(dialog).toBeHidden();

  await goTo('mend Verbs');
  await button('Rename…').click();
  await field('New id').fill('fix');
  await dialog.getByLabel('Change it too').check();
  await dialog.getByRole('button', { name: 'Rename' }).click();
  await expect
    .poll(() => ['a', 'b'].map((name) => read(`assets_src/lua/${name}.lua`)))
    .toEqual(['return { "fix", 1 }', 'return 20']);
});

it('groups and filters problems', async () => {
  const { page, run, field } = await openApp(
    makeMod({ 'lua/a.lua': 'return (', 'lua/b.lua': 'return (', 'config/gameplay/c.yaml': '[' }),
  );
  const groups = page.getByRole('treegrid', { name: 'Problems' }).locator('[aria-level="1"] .label');
  await run('Problems');
  await expect.poll(async () => (await groups.allTextContents()).sort()).toEqual(['a.lua', 'b.lua', 'c.yaml']);
  await field('By rule').check();
  await field('Filter the problems').fill('.lua');
  await expect(groups).toHaveText(['lua-syntax']);
});

it("says why Base game and Balance are empty without Wargroove 2's files", async () => {
  const { page, button } = await openApp(copyOf(path.join(SAMPLE, '../long-watch')));
  for (const tool of ['Base game', 'Balance']) {
    await button(tool).click();
    await expect(page.getByRole('region', { name: 'Editor' })).toContainText('No copy of Wargroove 2 was found');
  }
});

it('keeps the keys for one damage from another, and offers tags and an id that suit', async () => {
  const folder = makeMod();
  const { apply } = editing(folder);
  await apply({ type: 'add', kind: 'unit', id: 'owl' });
  await apply({
    type: 'editYaml',
    path: 'assets_src/config/gameplay/units/owl.yaml',
    operation: { type: 'set', path: ['unitClasses', 0, 'movement'], value: 'flying' },
  });
  const { page, button, field, goTo } = await openApp(folder);
  const dialog = page.getByRole('dialog');
  await goTo('owl Unit classes');
  await field('owl against soldier').fill('80');
  await page.keyboard.press('Tab');
  const next = await page.locator(':focus').getAttribute('aria-label');
  await expect(page.getByText('Owl against Swordsman is not in the mod yet')).toBeVisible();
  await page.keyboard.type('30\n');
  await expect(dialog.getByRole('textbox')).toHaveValue('30');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^Set the damage of Owl .* to 30%/)).toBeVisible();
  await expect(dialog).toBeHidden();
  await button('Apply…').click();
  await page.keyboard.type('7\n');
  await expect(page.getByText(/against Swordsman.* to 80%/)).toBeVisible();
  await expect(field(next)).toHaveValue('30');
  await page
    .getByRole('button', { name: /^Treat it like/ })
    .first()
    .click();
  await expect(page.getByRole('checkbox', { name: 'tower', exact: true })).toBeChecked();
  await button('Rename…').click();
  await field('New id').fill('Barn Owl');
  await button('Use barn_owl').click();
  await dialog.getByRole('button', { name: 'Rename' }).click();
  await expect(field('barn_owl against soldier')).toHaveValue('80');
  await page.keyboard.press('ControlOrMeta+P');
  await dialog.getByRole('combobox').fill('Swordsman');
  await expect(dialog.getByRole('option', { name: /Base game/ })).toBeVisible();
});

it('starts a file named for a tag as that tag, with the colours chosen before, in a small window', async () => {
  const folder = makeMod();
  await editing(folder).apply({ type: 'add', kind: 'unit', id: 'owl' });
  const { page, button, field, goTo, drop } = await openApp(folder);
  const dialog = page.getByRole('dialog');
  const slot = button('Replace the map animation for cherrystone');
  const skin = dialog.getByRole('radio', { name: 'Skin' }).first();
  await page.setViewportSize({ width: 1000, height: 650 });
  await goTo('owl Unit classes');
  await drop(slot, { 'owl.png': walkerStrip() });
  await expect(field('Pivot X')).toBeInViewport();
  await expect(dialog).toContainText('Only for Cherrystone');
  await skin.check();
  await button('Fill the missing tags').click();
  await button('Use this art').click();
  await expect(dialog).toBeHidden();
  await drop(slot, { 'hit.png': walkerStrip() });
  await expect(field('Tag')).toHaveValue('hit');
  await expect(skin).toBeChecked();
});
