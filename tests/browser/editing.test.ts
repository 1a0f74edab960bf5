import fs from 'node:fs';
import path from 'node:path';
import { it } from 'vitest';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { expect, openApp } from '../helpers/browser.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, tempFolder, writeFiles } from '../helpers/files.ts';
import { OFF_PALETTE, WHITE, aseprite, cel, layer, png, tag } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';

const UNIT = 'assets_src/config/gameplay/units/lamplighter.yaml';
const VERBS = 'assets_src/config/gameplay/verbs.yaml';
const SPRITE = 'assets_src/image/units/lamplighter/map_spark.ase';

it('takes a mod from an edit in a form to the mods folder', async () => {
  const layers = [layer({ name: 'Body' }), layer({ name: 'Glow' })];
  const sprite = aseprite({ layers, tags: [tag('idle')], frames: [[cel([[WHITE, OFF_PALETTE]])]] });
  const { page, goTo, button, field, editor, file, read, modsDir } = await openApp(
    writeFiles(copyOf(SAMPLE), { [SPRITE]: sprite }),
  );
  const problems = page.getByRole('region', { name: 'Problems', exact: true });

  // A form edit changes one line.
  const before = read(UNIT);
  await page.getByRole('row', { name: 'lamplighter', exact: true }).first().click();
  await field('cost').clear();
  await field('cost').pressSequentially('375');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => read(UNIT)).toBe(before.replace('cost: 250', 'cost: 375'));

  // A mistake shows beside its field, and its fix undoes it.
  await field('movement').fill('walkin');
  await page.keyboard.press('Escape');
  await expect(page.locator('.place', { has: field('movement') })).toContainText('There is no movement type "walkin"');
  await button('Fix').click();
  await expect(field('movement')).toHaveValue('walking');

  // Packing asks first, since the sprite is off the palette. The problem leads to its repair.
  await button('Pack & Install').click();
  await expect(page.getByRole('dialog')).toContainText('The mod has 1 error');
  await button('Show problems').click();
  await problems.getByRole('row', { name: /not in the palette/ }).click();
  await page.getByRole('radio', { name: 'Army', exact: true }).check();
  await expect
    .poll(() => page.locator('canvas').evaluate((canvas) => [...canvas.getContext('2d').getImageData(1, 0, 1, 1).data]))
    .toEqual([0xe0, 0, 0x31, 255]);
  expect(fs.readFileSync(file(SPRITE))).toEqual(sprite);
  await button('Snap to the palette').click();
  await expect(problems).toContainText('No errors or warnings');
  expect(readAseprite(fs.readFileSync(file(SPRITE)))).toMatchObject({ layers, tags: [tag('idle')] });

  // A change by another program shows at once.
  await goTo('verbs.yaml');
  await page.getByRole('radio', { name: 'YAML' }).check();
  await expect(editor).toContainText('aiUses: true');
  fs.writeFileSync(file(VERBS), read(VERBS).replace('aiUses: true', 'aiUses: false'));
  await expect(editor).toContainText('aiUses: false');

  await button('Pack & Install').click();
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('Installed');
  const unpacked = path.join(tempFolder(), 'out');
  groovebench(['unpack', path.join(modsDir, 'Lamplighter'), '--out', unpacked]);
  expect(fs.readFileSync(path.join(unpacked, UNIT), 'utf8')).toContain('cost: 375');
  expect(fs.readFileSync(path.join(unpacked, VERBS), 'utf8')).toContain('aiUses: false');
});

it('keeps encoding, line endings, quotes and comments through a form edit', async () => {
  const encoded = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const text = "id: Test\r\nname: Old # shown to players\r\nauthor: 'Me'\r\n";
  const { page, goTo, field, file } = await openApp(makeMod({ 'manifest.yaml': encoded(text) }));
  await goTo('manifest');
  await field('name').clear();
  await field('name').pressSequentially('Ünit pack 2');
  await field('author').fill("O'Neil");
  await page.keyboard.press('ControlOrMeta+S');
  await expect
    .poll(() => fs.readFileSync(file('manifest.yaml')))
    .toEqual(encoded(text.replace('Old', 'Ünit pack 2').replace('Me', "O''Neil")));
});

it('adds and removes fields, items and entries in a form', async () => {
  const { page, goTo, button, field, read } = await openApp(
    makeMod({ 'config/gameplay/a.yaml': 'weapons:\n  - id: pike\n    rangeMin: 1\n' }),
  );
  await goTo('pike');
  await button('Remove rangeMin').click();
  await button('Add a field').click();
  await page.keyboard.type('tagDamage\n');
  await field('Add to tagDamage').fill('knig');
  await page.getByRole('option', { name: /^knight/ }).click();
  await field('knight').fill('0.7');
  await button('Add an entry').click();
  await page.keyboard.type('Verbs\n');
  await expect(field('scriptName')).toBeVisible();
  await field('id').fill('wave');
  await page.keyboard.press('ControlOrMeta+S');
  await expect
    .poll(() => read('assets_src/config/gameplay/a.yaml'))
    .toBe(
      'weapons:\n  - id: pike\n    tagDamage:\n      knight: 0.7\nverbs:\n  - id: "wave"\n    name: ""\n    scriptName: ""\n',
    );
});

it('undoes and redoes across the form and the text', async () => {
  const { page, goTo, field, editor } = await openApp(copyOf(SAMPLE));
  await goTo('lamplighter.yaml');
  await field('cost').fill('1');
  await page.keyboard.press('ControlOrMeta+E');
  await expect(editor).toContainText('cost: 1');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('# note');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(editor).not.toContainText('# note');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(editor).toContainText('cost: 250');
  await page.keyboard.press('ControlOrMeta+E');
  await expect(field('cost')).toHaveValue('250');
  await page.keyboard.press('ControlOrMeta+Y');
  await expect(field('cost')).toHaveValue('1');
});

it('completes, explains, fixes and follows names in the code editor', async () => {
  const { page, goTo, editor } = await openApp(copyOf(SAMPLE));
  await goTo('kindle.lua');
  await editor.click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('Wargroove.getTurnNu');
  await page.getByRole('option', { name: /getTurnNumber/ }).click();
  await page.keyboard.type('() Wargroove.waittime(1) ');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('waittime');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(editor).toContainText('Wargroove.getTurnNumber() Wargroove.waitTime(1)');

  const sound = editor.getByText('"lamplighterKindle"');
  await sound.hover();
  await expect(page.locator('.cm-explanation')).toContainText('Audio event lamplighterKindle');
  await sound.click();
  await page.keyboard.press('F12');
  await expect(editor).toContainText('sfx/lamplighterKindle.ogg');
});

it('swaps army colours, and drags the pivot into the .meta', async () => {
  const { page, goTo, button, read, file } = await openApp(
    makeMod({ 'image/units/a.png': png([[[0xe0, 0, 0x31, 255], WHITE]]) }),
  );
  const firstPixel = () =>
    page.locator('canvas').evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data]);
  await goTo('a.png');
  await page.getByRole('radio', { name: 'blue' }).check();
  await expect.poll(firstPixel).toEqual([0x1d, 0x81, 0xe4, 255]);

  const canvas = await page.locator('canvas').boundingBox();
  await button('Pivot at 0, 0').hover();
  await page.mouse.down();
  await page.mouse.move(canvas.x + canvas.width, canvas.y + canvas.height, { steps: 3 });
  await page.mouse.up();
  await expect(button('Undo')).toBeVisible();
  expect(read('assets_src/image/units/a.png.meta')).toBe('pivotX: 2\npivotY: 1\n');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(button('Pivot at 0, 0')).toBeVisible();
  expect(fs.existsSync(file('assets_src/image/units/a.png.meta'))).toBe(false);
});

it('plays an audio event with its delay, pitch and volume', async () => {
  const event =
    'actions:\n  - { type: play, clips: [sfx/lamplighterKindle.ogg], delay: 0.5, pitch: 2, volume: 0.25 }\n';
  const { page, goTo, button } = await openApp(
    writeFiles(copyOf(SAMPLE), { 'assets_src/audio_event/quick.yaml': event }),
  );
  await page.evaluate(() => {
    const [{ start }, { connect }] = [AudioBufferSourceNode.prototype, AudioNode.prototype];
    AudioBufferSourceNode.prototype.connect = function (gain) {
      this.volume = gain.gain.value;
      return connect.call(this, gain);
    };
    AudioBufferSourceNode.prototype.start = function (when, offset) {
      globalThis.played = {
        delay: when - this.context.currentTime,
        pitch: this.playbackRate.value,
        volume: this.volume,
        seconds: this.buffer.duration,
      };
      start.call(this, when, offset);
    };
  });
  await goTo('quick.yaml');
  await button('Play').click();
  expect(await page.evaluate('played')).toEqual({
    delay: expect.closeTo(0.5, 1),
    pitch: 2,
    volume: 0.25,
    seconds: expect.closeTo(0.9, 1),
  });
});
