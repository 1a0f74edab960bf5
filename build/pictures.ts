// npm run pictures: takes every screenshot of the docs, by following the tutorial in the real app.
// `npm run pictures -- balance` takes only that series.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Locator, type Page, expect } from '@playwright/test';
import sharp from 'sharp';
import { PRODUCT_ROOT } from '../app/support/product.ts';
import { BIN, hears, withRunning } from './bench/measure.ts';
import { launchChromium } from './chromium.ts';

const DOCS = path.join(PRODUCT_ROOT, 'docs');
const WINDOW = { width: 1200, height: 780 };
/** For thumbnails, and for the check after an edit. */
const SETTLING_MS = 1500;
/** Good news goes by itself within this time, and anything else should stop the run. */
const NOTIFICATION_MS = 10_000;
/** Enough for a clear verdict. */
const SIMULATED_MATCHES = 160;
const SIMULATION_MS = 600_000;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-pictures-'));
process.env.GROOVEBENCH_HOME = path.join(scratch, 'home');

const button = (within: Page | Locator, name: string): Locator => within.getByRole('button', { name, exact: true });
const field = (within: Page | Locator, name: string): Locator => within.getByLabel(name, { exact: true });

async function take(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await expect(button(page, 'Dismiss')).toHaveCount(0, { timeout: NOTIFICATION_MS });
  await page.waitForTimeout(SETTLING_MS);
  const shot = await page.screenshot({ caret: 'hide' });
  await sharp(shot)
    .png({ palette: true, dither: 0 })
    .toFile(path.join(DOCS, `${name}.png`));
  console.log(`docs/${name}.png`);
}

async function submit(page: Page, label: string): Promise<void> {
  const dialog = page.getByRole('dialog');
  await button(dialog, label).click();
  await expect(dialog).toBeHidden();
}

/** In a new mod, and at 150 gold. */
async function addUnit(page: Page, mod: string, unit: string, copied?: string): Promise<void> {
  await button(page, 'New mod…').click();
  await field(page, 'Name').fill(mod);
  await field(page, 'Put its folder in').fill(scratch);
  await submit(page, 'Create');

  await button(page, 'Add').click();
  await page.getByRole('menuitem', { name: 'Unit…' }).click();
  await field(page, 'Name').fill(unit);
  if (copied) await page.getByLabel('Start from').selectOption(copied);
  await submit(page, 'Add');
  await field(page, 'cost').fill('150');
}

async function addMedic(page: Page): Promise<void> {
  await addUnit(page, 'Field Medics', 'Medic');
  await field(page, 'unit_description_medic in en-GB').fill('Patches up friends.');
  await button(page, 'Give it a verb…').click();
  await page.getByRole('option', { name: 'A new verb…' }).click();
  await field(page, 'Name').fill('Bandage');
  await page.getByRole('dialog').getByLabel('Range').fill('2');
  await page.getByRole('dialog').getByText('local RANGE = 2').waitFor({ state: 'attached' });
  await submit(page, 'Add');
}

async function drawMedic(page: Page): Promise<void> {
  const strip = JSON.stringify([...fs.readFileSync(path.join(DOCS, 'medic.png'))]);
  const dataTransfer = await page.evaluateHandle(`{
    const dropped = new DataTransfer();
    dropped.items.add(new File([Uint8Array.from(${strip})], 'medic.png'));
    dropped;
  }`);
  await page
    .getByRole('button', { name: /^Replace the map animation/ })
    .first()
    .dispatchEvent('drop', { dataTransfer });
  await field(page, 'Last frame of idle').fill('4');
  await page.keyboard.press('Enter');
  const track = page.getByRole('group', { name: 'run', exact: true }).locator('.track');
  const { width = 0 } = (await track.boundingBox()) ?? {};
  await track.dragTo(track, { sourcePosition: { x: width * 0.55, y: 8 }, targetPosition: { x: width - 5, y: 8 } });
  await button(page, 'Fill the missing tags').click();
  await take(page, 'art');
  await submit(page, 'Use this art');
  await field(page, 'cost').first().scrollIntoViewIfNeeded();
  await page.getByRole('heading', { name: 'Stats' }).click();
  await take(page, 'screenshot');
}

async function playMedic(page: Page): Promise<void> {
  const clickTile = async (x: number, y: number, then: string): Promise<void> => {
    const board = page.locator('.board > svg');
    const side =
      ((await board.boundingBox())?.width ?? 0) / Number((await board.getAttribute('viewBox'))?.split(' ')[2]);
    await board.click({ position: { x: (x + 0.5) * side, y: (y + 0.5) * side } });
    await page.getByText(then).first().waitFor();
  };
  await button(page, 'Playtest').click();
  await button(page, 'Start on an empty board').click();
  await clickTile(2, 2, 'A Medic');
  await field(page, 'Unit').selectOption('soldier');
  await clickTile(5, 2, 'A Swordsman');
  await field(page, 'Health').fill('50');
  await page.keyboard.press('Enter');
  await page.getByText('health 100 → 50').waitFor();
  await field(page, 'Play').check();
  await clickTile(2, 2, 'Choose where it goes');
  await clickTile(3, 2, 'Bandage');
  await page.getByRole('menuitem', { name: 'Bandage' }).click();
  await page.getByText('Choose a marked target').waitFor();
  await clickTile(5, 2, 'uses Bandage');
  await take(page, 'playtest');
}

async function judgeLancer(page: Page): Promise<void> {
  await addUnit(page, 'Lancers', 'Lancer', 'knight');
  await page.route('**/api/simulate', (route) =>
    route.continue({ postData: { ...(route.request().postDataJSON() as object), matches: SIMULATED_MATCHES } }),
  );
  await button(page, 'Balance').click();
  await field(page, 'Is it fair?').check();
  await button(page, 'Simulate').click();
  await page.getByText('The simulation has ended.').waitFor({ state: 'attached', timeout: SIMULATION_MS });
  await take(page, 'balance');
}

async function showTriggers(page: Page): Promise<void> {
  const mod = path.join(scratch, 'king-of-the-hill');
  fs.cpSync(path.join(PRODUCT_ROOT, 'sample-mods/king-of-the-hill'), mod, { recursive: true });
  await page.evaluate(`location.hash = new URLSearchParams({ mod: ${JSON.stringify(mod)} })`);
  await page.getByRole('heading', { level: 1, name: 'King of the Hill' }).waitFor();
  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog').getByRole('combobox').fill('triggers/hill.yaml');
  await page
    .getByRole('option', { name: /hill\.yaml/ })
    .first()
    .click();
  await take(page, 'triggers');
}

/** In the mod that `showTriggers` has opened. */
async function showMap(page: Page): Promise<void> {
  await page.getByRole('row', { name: 'Windy Hill' }).click();
  await field(page, 'Symmetry').selectOption('halfTurn');
  await page.getByRole('application', { name: 'Board' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight', ...Array<string>(4).fill('ArrowDown')]) await page.keyboard.press(key);
  await take(page, 'map-editor');
}

/** Each begins on the start page. */
const SERIES = { tutorial: [addMedic, drawMedic, playMedic, showTriggers, showMap], balance: [judgeLancer] };
const wanted = process.argv.slice(2);

await withRunning([BIN, 'ui', '--no-open'], async ({ stdout }) => {
  const address = (await hears(stdout, /^http/)).trim();
  const browser = await launchChromium();
  try {
    for (const [name, parts] of Object.entries(SERIES)) {
      if (wanted.length > 0 && !wanted.includes(name)) continue;
      const page = await browser.newPage({ viewport: WINDOW, colorScheme: 'light', reducedMotion: 'reduce' });
      await page.goto(address);
      for (const part of parts) await part(page);
    }
  } finally {
    await browser.close();
  }
});
fs.rmSync(scratch, { recursive: true, force: true });
