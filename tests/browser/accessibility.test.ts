import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { SAMPLE, copyOf, writeFiles } from '../helpers/files.ts';
import { OFF_PALETTE, png, smallMap } from '../helpers/media.ts';

const FLAWS = {
  'assets_src/image/units/stray.png': png([[OFF_PALETTE]]),
  'assets_src/config/gameplay/flawed.yaml': 'weapons:\n  - id: pike\n    rangemin: 1\n    tagDamage: { knight: 0.5 }\n',
  'assets_src/maps/field.map': smallMap(),
};

it.each(['light', 'dark'])('axe finds nothing serious in any view, in the %s theme', async (colorScheme) => {
  const { page, goTo, run } = await openApp(writeFiles(copyOf(SAMPLE), FLAWS), { colorScheme });
  const press = (key) => page.keyboard.press(key);
  const dismiss = () => press('Escape').then(() => page.locator('dialog').waitFor({ state: 'detached' }));
  const views = {
    problems: [() => run('Problems'), '.problems .tree'],
    'unit form': [() => goTo('lamplighter.yaml'), '.field'],
    'unit page': [() => goTo('lamplighter Unit classes'), '.unit-page .strings'],
    'art dialog': [
      () => goTo('map_lamplighter.ase').then(() => page.getByRole('button', { name: 'Tags and timing' }).click()),
      '.lane',
    ],
    menu: [() => dismiss().then(() => page.getByRole('button', { name: 'Add', exact: true }).click()), '[role=menu]'],
    'form with a finding': [
      () =>
        press('Escape')
          .then(() => page.getByRole('menu').waitFor({ state: 'detached' }))
          .then(() => goTo('pike')),
      '.form .notice',
    ],
    yaml: [() => press('ControlOrMeta+E'), '.cm-lintRange'],
    lua: [() => goTo('kindle.lua'), 'text=FULL_HEALTH'],
    strings: [() => goTo('en-GB.yaml'), '.pairs'],
    sprite: [() => goTo('map_lamplighter.ase'), '.pivot'],
    atlas: [() => page.getByRole('radio', { name: 'Atlas' }).check(), '.canvas img'],
    'off-palette sprite': [() => goTo('stray.png'), '.strays'],
    palette: [() => run('Stock palette'), '.usage'],
    event: [() => goTo('lamplighterKindle.yaml'), '.timeline .waveform'],
    clip: [() => goTo('lamplighterKindle.ogg'), '.clip-track .waveform'],
    map: [() => goTo('field.map'), '.triggers li'],
    playtest: [() => page.getByRole('button', { name: 'Play', exact: true }).click(), '.log .entry'],
    'base game': [() => run('Base game'), '.compare'],
    reference: [() => run('Reference'), '[aria-label=Entries] td'],
    damage: [() => run('Balance'), '.heat'],
    tags: [() => page.getByRole('radio', { name: 'Tags' }).check(), '[aria-label=Tags] td'],
    'string table': [() => run('String table'), '.strings'],
    'add a verb': [
      () =>
        run('Add Verb')
          .then(() => page.getByLabel('Name', { exact: true }).fill('a'))
          .then(() => page.getByText('that this writes').click()),
      '.diff',
    ],
    'quick open': [
      () => dismiss().then(() => page.getByRole('button', { name: /^Go to a file/ }).click()),
      '.picker li',
    ],
    search: [
      () =>
        dismiss()
          .then(() => run('Search the Mod'))
          .then(() => page.getByLabel('Search the mod').fill('kindle')),
      'mark',
    ],
    start: [() => run('Start'), '.games .card'],
    'new mod': [() => run('New Mod'), 'dialog .card'],
    library: [() => dismiss().then(() => run('Library')), '.placeholder'],
  };
  for (const [name, [show, selector]] of Object.entries(views)) {
    await show();
    await page.locator(selector).first().waitFor();
    expect(await seriousViolations(page), name).toEqual([]);
  }
});
