import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'vitest';
import { PackContents } from '../../app/inspect/contents.ts';
import { recoverSources } from '../../app/inspect/unpack.ts';
import { readPackSource } from '../../app/install/read-pack-source.ts';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';

const STRINGS = 'assets_src/config/strings/en-GB.yaml';
const UNIT = 'assets_src/config/gameplay/units/lamplighter.yaml';
const SPRITE = 'assets_src/image/units/lamplighter/map_lamplighter.ase';
const CLIP = 'assets_src/audio/sfx/lamplighterKindle.ogg';
const CELL = 'ui_unit_verbs_kindle in en-GB';

/** A view that opens again may get its new value between selecting the old text and typing over it. */
const fill = (label) => (app, text) =>
  expect(async () => {
    await app.field(label).fill(text);
    expect(await app.field(label).inputValue()).toBe(text);
  }).toPass();

/** Each kind of field: where it is, how the nth text gets into it, and what the file then holds. */
const FIELDS = {
  'a cell of the string table': {
    open: (app) => app.button('String table').first().click(),
    type: fill(CELL),
    expected: (n) => [STRINGS, `ui_unit_verbs_kindle: "${n}"`],
  },
  "a form's value": { file: 'lamplighter.yaml', type: fill('cost'), expected: (n) => [UNIT, `cost: ${n}`] },
  "a form's name": { file: 'lamplighter.yaml', type: fill('movement'), expected: (n) => [UNIT, `movement: ${n}`] },
  "a list's new item": { file: 'lamplighter.yaml', type: fill('Add to tags'), expected: (n) => [UNIT, `- ${n}\n`] },
  "a table's new key": { file: 'en-GB.yaml', type: fill('Add to en-GB'), expected: (n) => [STRINGS, `  ${n}:`] },
  "a table's key": {
    file: 'en-GB.yaml',
    type: (app, text) => app.page.getByLabel(/^Key /).first().fill(text),
    expected: (n) => [STRINGS, `${n}: "Lamplighter"`],
  },
  "a sprite's pivot": {
    file: 'map_lamplighter.ase',
    type: fill('X'),
    expected: (n) => [`${SPRITE}.meta`, `pivotX: ${n}`],
  },
  "a clip's loop point": {
    file: 'lamplighterKindle.ogg',
    type: fill('Loop point'),
    expected: (n) => [`${CLIP}.meta`, `loopPoint: ${n}`],
  },
  'the code editor': {
    file: 'kindle.lua',
    type: async ({ editor }, text) => {
      await editor.press('ControlOrMeta+Home');
      await editor.pressSequentially(`--${text} `);
    },
    expected: (n) => ['assets_src/lua/verbs/kindle.lua', `--${n} `],
  },
};

const press = (keys) => (app) => app.page.keyboard.press(keys);
/** None of these but the click moves the focus first. */
const ENDINGS = {
  saving: press('ControlOrMeta+S'),
  'changing the tab': press('Alt+PageDown'),
  'a click elsewhere': (app) => app.button('Reference').first().click(),
  'leaving the mod': async ({ page }) => {
    await page.evaluate("location.hash = 'start'");
    await page.getByRole('button', { name: 'Pack & Install' }).waitFor({ state: 'detached' });
    await page.goBack();
    await page.getByRole('button', { name: 'Pack & Install' }).waitFor();
  },
  'closing the tab': async ({ page }) => {
    await page.keyboard.press('Alt+W');
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  },
  packing: press('ControlOrMeta+B'),
};

describe('what is being typed is never lost', () => {
  it.each(Object.entries(FIELDS))('in %s, whatever ends the editing', async (_, { file, open, type, expected }) => {
    const app = await openApp(copyOf(SAMPLE));
    const call = await app.server.open(app.file('.'));
    await app.button('Reference').click();
    for (const [index, [ending, end]] of Object.entries(ENDINGS).entries()) {
      await (open ? open(app) : app.goTo(file));
      const text = String(101 + index);
      await type(app, text);
      await end(app);
      const [name, content] = expected(text);
      // Saving and packing put it on the disk. Otherwise it may wait as an unsaved edit.
      const holder = /saving|packing/.test(ending)
        ? async () => (fs.existsSync(app.file(name)) ? app.read(name) : '')
        : () => call('document', { path: name }).then(({ text: held }) => held, String);
      await expect.poll(holder, { message: ending }).toContain(content);
    }
  });

  it('is in the pack that Ctrl+B installs', async () => {
    const { page, button, field, modsDir } = await openApp(copyOf(SAMPLE));
    await button('String table').click();
    await field(CELL).fill('Ignite');
    await page.keyboard.press('ControlOrMeta+B');
    await expect(page.getByRole('status')).toContainText('Installed');
    const sources = [...recoverSources(new PackContents(await readPackSource(modsDir)))];
    expect(String(sources.find((source) => source.path === STRINGS).data)).toContain('Ignite');
  });

  it.each(['a cell of the string table', "a table's key"])('in %s, after a crash', async (kind) => {
    const { file, open, type, expected } = FIELDS[kind];
    const [folder, home] = [copyOf(SAMPLE), tempFolder()];
    const first = await openApp(folder, { home });
    await (open ? open(first) : first.goTo(file));
    await type(first, '77');
    const call = await first.server.open(folder);
    await expect.poll(() => call('typed')).toMatchObject([{ text: '77' }]);
    await first.server.stop('SIGKILL');

    const { page, button, read } = await openApp(folder, { home });
    await expect(page.getByText(/is not in the mod yet: 77/)).toBeVisible();
    expect(await seriousViolations(page)).toEqual([]);
    await button('Apply…').click();
    await button('Apply').click();
    const [name, content] = expected('77');
    await expect.poll(() => read(name)).toContain(content);
    await expect(page.getByText(/is not in the mod yet/)).toBeHidden();
  });

  /** Holds back the form's edits, as a large file does, until the function that it gives is called. */
  async function slowEngine(page) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/api/editYaml', (route) => held.then(() => route.continue()).catch(() => undefined));
    return release;
  }

  it('in a form that is reloaded before the engine has answered', async () => {
    const { page, goTo, field, button, read, server, file } = await openApp(copyOf(SAMPLE));
    await goTo('lamplighter.yaml');
    await slowEngine(page);
    await field('cost').selectText();
    await field('cost').pressSequentially('1234');
    await page.goto('about:blank');
    const call = await server.open(file('.'));
    await expect.poll(() => call('typed')).toMatchObject([{ label: 'cost in lamplighter.yaml', text: '1234' }]);
    await page.goto(server.url.href);
    await button('Apply…').click();
    await button('Apply').click();
    await expect.poll(() => read(UNIT)).toContain('cost: 1234');
  });

  it('under a key that is still being renamed, or in a list that is still growing', async () => {
    const { page, goTo, field, read } = await openApp(copyOf(SAMPLE));
    const strings = read(STRINGS);
    await goTo('en-GB.yaml');
    let release = await slowEngine(page);
    await field('Key ui_unit_verbs_kindle').fill('renamed');
    await field('ui_unit_verbs_kindle').fill('Ignite');
    release();
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => read(STRINGS)).toBe(strings.replace('ui_unit_verbs_kindle: "Kindle"', 'renamed: "Ignite"'));

    await goTo('lamplighter.yaml');
    release = await slowEngine(page);
    await field('Add to tags').focus();
    await page.keyboard.type('one\ntwo\n');
    release();
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => read(UNIT)).toMatch(/- one\n +- two\n/);
  });

  it('when its change is refused; and Escape gives it up', async () => {
    const folder = makeMod({ 'config/strings/a.yaml': Buffer.from('en-GB:\n  a: café\n', 'latin1') });
    const before = readFiles(folder);
    const { page, button, field } = await openApp(folder);
    await button('String table').click();
    await field('a in en-GB').fill('猫');
    await button('Balance').click();
    await expect(page.getByText(/a in en-GB is not in the mod yet: 猫/)).toBeVisible();
    await button('String table').first().click();
    await expect(field('a in en-GB')).toHaveValue('猫');
    await field('a in en-GB').press('Escape');
    await expect(field('a in en-GB')).toHaveValue('café');
    expect(readFiles(folder)).toEqual(before);
  });
});

it('undoes what is in view, and asks before it undoes anything else', async () => {
  const { page, goTo, button, field, read } = await openApp(copyOf(SAMPLE));
  const meta = read(`${SPRITE}.meta`);
  await goTo('map_lamplighter.ase');
  await field('X').fill('3');
  await button('String table').click();
  await field(CELL).fill('Ignite');
  await goTo('map_lamplighter.ase');
  await field('X').waitFor();
  await page.evaluate('document.activeElement.blur()');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => read(`${SPRITE}.meta`)).toBe(meta);
  await expect(field('X')).not.toHaveValue('3');
  await page.keyboard.press('ControlOrMeta+Z');
  const question = page.getByRole('dialog', { name: 'Undo “Change the en-GB string ui_unit_verbs_kindle”?' });
  await expect(question).toContainText('config/strings/en-GB.yaml');
  expect(read(STRINGS)).toContain('Ignite');
  await question.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => read(STRINGS)).toContain('"Kindle"');
});

it('undoes a finished field from within it, and asks from the list of files', async () => {
  const { page, goTo, run, field, file, read } = await openApp(copyOf(SAMPLE));
  const meta = read(`${SPRITE}.meta`);
  await run('New File');
  await page.getByRole('dialog').getByRole('textbox').fill('lua/notes.lua');
  await page.keyboard.press('Enter');
  await page.locator('.cm-content').waitFor();
  await goTo('map_lamplighter.ase');
  await field('X').fill('3');
  await page.keyboard.press('Enter');
  await expect.poll(() => read(`${SPRITE}.meta`)).toContain('pivotX: 3');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => read(`${SPRITE}.meta`)).toBe(meta);

  await page.getByRole('treegrid').first().focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('dialog', { name: 'Undo “Create notes.lua”?' })).toBeVisible();
  expect(fs.existsSync(file('assets_src/lua/notes.lua'))).toBe(true);
});

it('opens a repository by its mod, and says nothing good of it while it is still checking', async () => {
  const repository = tempFolder();
  copyOf(SAMPLE, path.join(repository, 'mod'));
  const { page } = await openApp();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  // The findings come with a status, and overtake the request for them, which is never answered.
  await page.route('**/api/findings', () => undefined);
  await page.route('**/api/status', (route) => held.then(() => route.continue()));
  await page.evaluate((folder) => (location.hash = new URLSearchParams({ mod: folder })), repository);
  await page.getByRole('button', { name: /^Problems/ }).click();
  const problems = page.getByRole('region', { name: 'Problems', exact: true });
  await expect(problems).toContainText('Checking…');
  await expect(page.getByRole('img', { name: /0 errors/ })).toBeHidden();
  release();
  await expect(problems).toContainText('No errors or warnings.');
  await expect(page.getByRole('img', { name: /0 errors/ })).toBeVisible();
});
