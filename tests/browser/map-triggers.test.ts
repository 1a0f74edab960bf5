import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';

const TOP = `name: Ford
terrain: |
  ..~..
locations: [{ name: Old ford, tiles: [[2, 0]] }]
`;
const KEPT = `      - enabled: false # for now
        eliminate: [P2]
      - modify_gold: { stored: [P1, 1] }
        stored: { mood: 3 }
`;
const STORED = '# As exported\nstored:\n  keys: { mood: 1 }\n';

it("composes a map's trigger, and keeps what it has no words for", async () => {
  const text = `${TOP}triggers:\n  - id: Toll\n    do:\n${KEPT}\n${STORED}`;
  const { page, button, field, goTo, read } = await openApp(writeFiles(makeMod(), { 'maps/ford.map.yaml': text }));
  await goTo('ford.map.yaml');
  await page.getByRole('radio', { name: 'Triggers' }).check();
  await field('Name of the trigger').fill('Toll: paid?');
  await field('A player who loses a stronghold is defeated').click();
  await button('Add a condition').click();
  await page.getByRole('dialog').getByRole('combobox').fill('check_map_flag');
  await page.keyboard.press('Enter');
  await field('check_map_flag 1: a flag').fill('Gate open');
  await button('Add this flag').click();
  await field('Gate open at the start').selectOption('on');
  await expect(field('Gate open at the start')).toHaveValue('on');
  await expect(button('Add this flag')).toBeHidden();
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('ControlOrMeta+S');
  await expect
    .poll(() => read('maps/ford.map.yaml'))
    .toBe(
      `${TOP}triggers:\n  - id: "Toll: paid?"\n    do:\n${KEPT}    when:\n      - check_map_flag: [Gate open, on]\n\n` +
        'standardTriggers:\n  - defeat_no_units\n  - defeat_commander\n  - victory\n\n' +
        `flags:\n  - { name: Gate open, value: true }\n\n${STORED}`,
    );
});
