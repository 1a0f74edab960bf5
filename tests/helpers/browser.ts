import fs from 'node:fs';
import path from 'node:path';
import { expect as playwrightExpect } from '@playwright/test';
import axe from 'axe-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../build/chromium.ts';
import { tempFolder } from './files.ts';
import { startServer } from './server.ts';

export const expect = playwrightExpect.configure({ timeout: 20_000 });

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

/** The real app on a mod, or on its start page. The test fails on any script error or breach of the CSP. */
export async function openApp(folder, { colorScheme = 'light', home, beforeLoad } = {}) {
  const modsDir = path.join(tempFolder(), 'mods');
  const server = await startServer([...(folder ? [folder] : []), '--mods-dir', modsDir], { home });
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, colorScheme });
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  if (beforeLoad) await page.addInitScript(beforeLoad);
  await page.goto(server.url.href);
  await page.getByRole('heading', { level: 1 }).waitFor();

  const pick = async (keys, text) => {
    await page.keyboard.press(keys);
    await page.getByRole('dialog').getByRole('combobox').fill(text);
    await page.keyboard.press('Enter');
    await page.getByRole('listbox', { name: 'Results' }).waitFor({ state: 'detached' });
  };
  /** Then waits until the page says what is `expected`. */
  const clickTile = async (x, y, expected) => {
    const board = page.locator('.board > svg');
    const side = (await board.boundingBox()).width / Number((await board.getAttribute('viewBox')).split(' ')[2]);
    await board.click({ position: { x: (x + 0.5) * side, y: (y + 0.5) * side } });
    if (expected) await expect(page.getByRole('main')).toContainText(expected);
  };
  const drop = async (target, files) => {
    const dataTransfer = await page.evaluateHandle(
      (entries) => {
        const dropped = new DataTransfer();
        for (const [name, bytes] of entries) dropped.items.add(new File([Uint8Array.from(bytes)], name));
        return dropped;
      },
      Object.entries(files).map(([name, bytes]) => [name, [...bytes]]),
    );
    await target.dispatchEvent('drop', { dataTransfer });
  };
  return {
    page,
    drop,
    clickTile,
    server,
    modsDir,
    goTo: (name) => pick('ControlOrMeta+P', name),
    run: (command) => pick('F1', command),
    button: (name) => page.getByRole('button', { name, exact: true }),
    field: (name) => page.getByLabel(name, { exact: true }),
    log: page.getByRole('list', { name: 'Log' }),
    editor: page.locator('.cm-content'),
    file: (name) => path.join(folder, name),
    read: (name) => fs.readFileSync(path.join(folder, name), 'utf8'),
  };
}

/** What axe finds serious or worse on the page as it is. */
export async function seriousViolations(page) {
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);
  // Describing every element that passes would take most of the time.
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html}`));
}
