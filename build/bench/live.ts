// What a modder waits for while working. These edit the mod, so they get a copy.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { joinChunks, splitChunks } from '../../app/formats/aseprite/chunks.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { fileName } from '../../app/pure/mod-paths.ts';
import { launchChromium } from '../chromium.ts';
import { type Sample, hears, median, secondsSince, withRunning } from './measure.ts';

const BETWEEN_EDITS_MS = 400;
const [SAVES, KEYSTROKES] = [3, 20];

function largest(mod: string, pattern: RegExp, suits: (bytes: Buffer) => boolean = () => true): string | undefined {
  const matching = new ModFolder(mod).snapshot().sources.filter(({ assetPath }) => pattern.test(assetPath));
  return matching.sort((a, b) => b.bytes().length - a.bytes().length).find((file) => suits(Buffer.from(file.bytes())))
    ?.path;
}

/** Each changes the pack, and not only the file. */
const EDITS: Record<string, [RegExp, (bytes: Buffer, round: number) => Uint8Array]> = {
  YAML: [
    /^config\/gameplay\/.*\.yaml$/,
    (bytes, round) =>
      Buffer.from(bytes.toString('latin1').replace(/(?<=^ +\w+: )\d+/m, String(round + 1000)), 'latin1'),
  ],
  Lua: [/\.lua$/, (bytes, round) => Buffer.concat([bytes, Buffer.from(`\n-- ${round}`)])],
  'the largest sprite': [
    /\.ase$/,
    (bytes, round) => {
      const { header, frames } = splitChunks(bytes);
      return joinChunks({ header, frames: frames.map((frame) => ({ ...frame, duration: 50 + round })) });
    },
  ],
};

export function timeWatch(bin: string, mod: string): Promise<[string, Sample][]> {
  return withRunning([bin, mod, '--watch', '--mods-dir', `${mod}-mods`], async ({ stdout, stderr }) => {
    stdout.resume();
    await hears(stderr, /Watching/);
    const results: [string, Sample][] = [];
    for (const [what, [pattern, edit]] of Object.entries(EDITS)) {
      const file = largest(mod, pattern, (bytes) => !bytes.equals(edit(bytes, 0)));
      const samples = [];
      for (let round = 0; file && round < SAVES; round++) {
        await pause(BETWEEN_EDITS_MS);
        const edited = edit(fs.readFileSync(path.join(mod, file)), round);
        const [installed, idle] = [hears(stdout, /nstalled|Not packed/), hears(stderr, /Watching/)];
        const start = performance.now();
        fs.writeFileSync(path.join(mod, file), edited);
        await installed;
        samples.push(secondsSince(start));
        await idle;
      }
      if (file) results.push([`--watch, save to installed: ${what}`, median(samples)]);
    }
    return results;
  });
}

/** Run in the page: the milliseconds from the next key until the status bar has another number of errors. */
const NEXT_FINDINGS = `window.waited = new Promise((resolve) => addEventListener('keydown', ({ timeStamp }) => {
  const bar = document.querySelector('.status-bar');
  const errors = () => Number(bar.querySelector('.counts')?.ariaLabel.match(/(\\d+) error/)?.[1] ?? 0);
  const before = errors();
  new MutationObserver((_, observer) => {
    if (errors() === before) return;
    observer.disconnect();
    resolve(performance.now() - timeStamp);
  }).observe(bar, { attributes: true, childList: true, subtree: true });
}, { once: true, capture: true })); 0`;

const NEXT_TREE = `new Promise(function look(resolve) {
  requestAnimationFrame(() => (document.querySelector('.tree-row') ? resolve() : look(resolve)));
})`;

async function timeKeystrokes(page: Page, file: string): Promise<Sample> {
  await page.locator('.status-bar .counts').waitFor({ timeout: 0 });
  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog').getByRole('combobox').fill(fileName(file));
  await page.keyboard.press('Enter');
  if (file.endsWith('.yaml')) await page.getByRole('radio', { name: 'YAML' }).check();
  await page.locator('.cm-content').focus();
  const samples = [];
  // An "@" at the start of a file is an error, and taking it away ends that.
  for (let key = 0; key < KEYSTROKES; key++) {
    await pause(BETWEEN_EDITS_MS);
    await page.evaluate(NEXT_FINDINGS);
    await page.keyboard.press(key % 2 === 0 ? '@' : 'Backspace');
    samples.push({ seconds: (await page.evaluate<number>('waited')) / 1000 });
  }
  return median(samples);
}

export function timeApp(bin: string, mod: string): Promise<[string, Sample][]> {
  return withRunning([bin, 'ui', '--no-open'], async ({ stdout }) => {
    const address = (await hears(stdout, /^http/)).trim();
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(address);
      await page.getByRole('heading', { name: 'Recent' }).waitFor();
      const start = performance.now();
      await page.evaluate(`location.hash = new URLSearchParams({ mod: ${JSON.stringify(mod)} })`);
      await page.evaluate(NEXT_TREE);
      const results: [string, Sample][] = [['app, opened until it can be browsed', secondsSince(start)]];
      const file = largest(mod, /^config\/gameplay\/.*\.yaml$/);
      if (file) results.push(['app, keystroke to findings', await timeKeystrokes(page, file)]);
      const script = largest(mod, /^lua\/.*\.lua$/);
      if (script) results.push(['app, keystroke to findings in Lua', await timeKeystrokes(page, script)]);
      return results;
    } finally {
      await browser.close();
    }
  });
}
