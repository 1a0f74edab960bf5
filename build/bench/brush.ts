// How soon the map editor shows a stroke of the brush, in a real browser.
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { GAMES } from '../../app/games/games.ts';
import { tilesetsOf } from '../../app/mod/maps/convert.ts';
import { layTiles } from '../../app/mod/maps/lay-tiles.ts';
import { printMapText, readMapText } from '../../app/mod/maps/text/map-text.ts';
import { SourceFile } from '../../app/mod/source-file.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { launchChromium } from '../chromium.ts';
import { BIN, type Sample, hears, median, secondsSince, withRunning } from './measure.ts';

const [SIDE, UNITS, TRIGGERS] = [40, 400, 200];
const [STROKES, TILES_IN_A_STROKE] = [20, 4];
/** A quick hand: the last stroke is still being written and checked when the next begins. */
const BETWEEN_STROKES_MS = 150;
const MAP = 'maps/large.map.yaml';

const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, at) => make(at));

/** As it would be exported, with the stored tiles. It has no beach, which is what gets painted. */
async function largeMap(): Promise<string> {
  const game = GAMES['wargroove-1'];
  const typed = [
    'name: Large\nterrain: |',
    ...times(SIDE, (y) => `  ${times(SIDE, (x) => '..F.=M.'[(x * x + 3 * y + x * y) % 7]).join('')}`),
    'units:',
    ...times(
      UNITS,
      (n) => `  - { class: soldier, player: P${1 + (n % 2)}, at: [${(4 * n) % SIDE}, ${Math.floor((4 * n) / SIDE)}] }`,
    ),
    'triggers:',
    ...times(
      TRIGGERS,
      (n) => `  - { id: pay ${n}, when: [start_of_turn, player_turn: [P1]], do: [modify_gold: [P1, add, ${n}]] }`,
    ),
  ].join('\n');
  const { value: map, findings } = readMapText(
    SourceFile.ofText(MAP, typed),
    { game, vocabulary: PLAIN_VOCABULARY },
    MAP,
  );
  if (!map || findings[0]) throw new Error(findings[0]?.message);
  return printMapText({ ...map, ground: layTiles(map, await tilesetsOf(game)) }, PLAIN_VOCABULARY);
}

/** Notes the time from each event of the pointer that changes the terrain to the end of the frame that has it. */
const WATCH_FRAMES = `{
  window.shown = [];
  let since, tell;
  window.nextShown = (count) => shown.length > count || new Promise((resolve) => (tell = resolve));
  for (const type of ['pointerdown', 'pointermove'])
    addEventListener(type, (event) => (since = event.buttons ? event.timeStamp : undefined), { capture: true });
  new MutationObserver((records) => {
    const start = since;
    if (start === undefined || !records.some(({ target }) => target.matches('.ground'))) return;
    since = undefined;
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        shown.push(performance.now() - start);
        tell?.();
      };
      port2.postMessage(0);
    });
  }).observe(document.querySelector('.board > svg'), { subtree: true, attributeFilter: ['d'] });
}`;

async function paint(page: Page): Promise<void> {
  const { x = 0, y = 0, width = 0 } = (await page.locator('.board > svg').boundingBox()) ?? {};
  const side = width / SIDE;
  for (let stroke = 0; stroke < STROKES; stroke++) {
    for (let tile = 0; tile < TILES_IN_A_STROKE; tile++) {
      await page.mouse.move(x + (stroke + tile + 0.5) * side, y + (2 * stroke + 0.5) * side);
      if (tile === 0) await page.mouse.down();
      await page.evaluate(`nextShown(${stroke * TILES_IN_A_STROKE + tile})`);
    }
    await page.mouse.up();
    if (stroke < STROKES - 1) await page.waitForTimeout(BETWEEN_STROKES_MS);
  }
}

/** `mod` is a folder that does not exist yet. */
export async function timeBrush(mod: string): Promise<[string, Sample][]> {
  fs.cpSync(path.join(PRODUCT_ROOT, 'sample-mods/king-of-the-hill'), mod, { recursive: true });
  fs.writeFileSync(path.join(mod, MAP), await largeMap());
  const savedBeaches = (): number | undefined =>
    /terrain: \|\n((?: .*\n)+)/.exec(fs.readFileSync(path.join(mod, MAP), 'utf8'))?.[1]?.match(/b/g)?.length;
  return withRunning([BIN, 'ui', mod, '--no-open'], async ({ stdout }) => {
    const address = (await hears(stdout, /^http/)).trim();
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(address);
      await page.getByRole('row', { name: 'Large' }).click();
      await page.getByRole('radio', { name: 'Beach' }).click();
      await page.evaluate(WATCH_FRAMES);
      await paint(page);
      const start = performance.now();
      await page.keyboard.press('ControlOrMeta+S');
      while (savedBeaches() !== STROKES * TILES_IN_A_STROKE) {
        if (secondsSince(start).seconds > 30) throw new Error('A stroke of the brush was lost.');
        await page.waitForTimeout(10);
      }
      const saved = secondsSince(start);
      const shown = (await page.evaluate<number[]>('shown'))
        .sort((a, b) => a - b)
        .map((ms) => ({ seconds: ms / 1000 }));
      return [
        ['a brush stroke is shown', median(shown)],
        ['a brush stroke is shown, 95th percentile', shown[Math.ceil(shown.length * 0.95) - 1] ?? median(shown)],
        ['from the last stroke until all is saved', saved],
      ];
    } finally {
      await browser.close();
    }
  });
}
