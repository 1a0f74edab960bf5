import path from 'node:path';
import { expect, it } from 'vitest';
import { check, gameplay, script } from '../helpers/check.ts';
import { PROJECT, SAMPLE, copyOf, readFiles } from '../helpers/files.ts';
import { mp3 } from '../helpers/media.ts';
import { makeMod, packed } from '../helpers/mods.ts';
import { walkerStrip } from '../helpers/walker.ts';
import { editing, upload } from '../helpers/workbench.ts';

const id = 'lamplighter';
const slips = async (root) =>
  (await check(root)).filter(({ severity }) => severity !== 'info').map(({ message }) => message);

it('gathers a unit from all of its files', async () => {
  const { api, apply } = editing(makeMod());
  await apply({ type: 'add', kind: 'unit', id: 'pike', name: 'Pikeman', from: 'spearman' });
  await apply({ type: 'setDamage', attacker: 'pike', defender: 'knight', damage: 0.8 });
  const unit = await api('unit', { id: 'pike' });
  expect(unit).toMatchObject({
    title: 'Pikeman',
    isOwn: true,
    beside: 'spearman',
    verbs: expect.arrayContaining(['capture']),
  });
  expect(unit.damage.find(({ defender }) => defender === 'knight')).toMatchObject({ damage: 0.8, original: 0.7 });
  expect(unit.recruiters.filter(({ recruits }) => recruits)).toEqual([{ id: 'barracks', recruits: true }]);
});

it("puts a verb into the mod's own unit, and takes it out again", async () => {
  const root = copyOf(SAMPLE);
  const { api, apply } = editing(root);
  const { paths } = await apply({ type: 'add', kind: 'verb', id: 'mend', unit: id });
  expect(paths.join()).not.toContain('unit_changes');
  expect((await api('unit', { id })).verbs).toContain('mend');
  await apply({ type: 'setVerb', id, verb: 'mend', isHeld: false });
  expect((await api('unit', { id })).verbs).not.toContain('mend');
});

it.each([[['tower']], [['barracks', 'port']], [[]]])(
  'is recruited at %j, and no other unit moves',
  async (recruiters) => {
    const { api, apply } = editing(copyOf(SAMPLE));
    const places = async () =>
      Object.fromEntries(
        (await api('entries', { kind: 'unitClass' })).map((entry) => [entry.id, entry.recruiters?.toSorted()]),
      );
    const before = await places();
    await apply({ type: 'setRecruiters', id, recruiters });
    expect(await places()).toEqual({ ...before, [id]: recruiters });
  },
);

it('gives a unit a sound', async () => {
  const root = copyOf(SAMPLE);
  await editing(root).apply({ type: 'setUnitSound', id, moment: 'hitMap', file: upload('ow.mp3', await mp3()) });
  expect(await slips(root)).toEqual([]);
  expect(JSON.stringify((await packed(root)).event('lamplighterHitMap'))).toContain('sfx/lamplighterHitMap.ogg');
});

it.each([
  ['unit', SAMPLE, id, 'twin'],
  ['commander', path.join(PROJECT, 'sample-mods/beekeeper'), 'melissa', 'commander_twin'],
])('copies a %s with art of its own, and deletes the copy without a trace', async (kind, sample, from, unit) => {
  const root = copyOf(sample);
  const before = readFiles(root);
  const { api, apply } = editing(root);
  await apply({ type: 'add', kind, id: 'twin', from });
  expect(await slips(root)).toEqual([]);
  expect((await api('unit', { id: unit })).looks[0].art.mapAnimation.file.path).toContain('twin');
  await apply({ type: 'deleteUnit', id: unit });
  expect(readFiles(root)).toEqual(before);
});

it('deletes a unit, but not what another uses, and names the scripts that mention it', async () => {
  const root = makeMod(script('return function() Wargroove.spawnUnit(0, {}, "first", false) end'));
  const { api, apply } = editing(root);
  for (const name of ['first', 'second']) await apply({ type: 'add', kind: 'unit', id: name });
  const file = (await api('unit', { id: 'second' })).entries[0].file;
  await apply({
    type: 'editYaml',
    path: file,
    operation: { type: 'set', path: ['unitClasses', 0, 'weapons'], value: ['first_weapon'] },
  });
  const { notes } = await apply({ type: 'deleteUnit', id: 'first' });
  expect((await api('unit', { id: 'second' })).weapons).toMatchObject([
    { id: 'first_weapon', entry: { section: 'weapons' } },
  ]);
  expect(Object.keys(readFiles(root)).filter((name) => /image.*first/.test(name))).toEqual([]);
  expect(notes.map((note) => note.file)).toContain('assets_src/lua/a.lua');
});

it('scaffolds a battle animation with every tag', async () => {
  const root = makeMod();
  const { api, apply } = editing(root);
  for (const kind of ['unit', 'battle']) await apply({ type: 'add', kind, id: 'imp' });
  expect(await check(root)).toEqual([]);
  const { tags } = await api('sprite', {
    path: (await api('unit', { id: 'imp' })).looks[0].art.battleAnimation.file.path,
  });
  expect(tags.map(({ name }) => name)).toEqual(expect.arrayContaining(['idle', 'run', 'attack', 'hit', 'death']));
});

it('replaces by a regular expression, and keeps line ends and spared files', async () => {
  const root = makeMod({ ...gameplay('a: 10\r\nb: 20\r\n'), ...script('a: 10') });
  const { api, apply } = editing(root);
  await apply({
    type: 'replace',
    query: '(\\d)0$',
    isRegex: true,
    matchCase: false,
    replacement: '$15',
    except: ['assets_src/lua/a.lua'],
  });
  expect(readFiles(root)).toMatchObject({
    'assets_src/config/gameplay/a.yaml': Buffer.from('a: 15\r\nb: 25\r\n'),
    'assets_src/lua/a.lua': Buffer.from('a: 10'),
  });
  await expect(api('search', { query: '(', isRegex: true, matchCase: false })).rejects.toThrow('no regular expression');
});

it('stops an expression that would never end', async () => {
  const { api } = editing(makeMod(script(`${'a'.repeat(60)}!`)));
  await expect(api('search', { query: '(a+)+$', isRegex: true, matchCase: false })).rejects.toThrow('takes too long');
});

it.each([
  ['flying', 'harpy', 'tower'],
  ['sailing', 'turtle', 'port'],
  ['riding', 'knight', 'barracks'],
])('says that a %s unit has the tags of a soldier, and treats it like the %s', async (movement, model, building) => {
  const { api, apply } = editing(makeMod());
  await apply({ type: 'add', kind: 'unit', id: 'owl' });
  const { mismatch, entries } = await api('unit', { id: 'owl' });
  expect(mismatch).toBeUndefined();
  const operation = { type: 'set', path: ['unitClasses', 0, 'movement'], value: movement };
  await apply({ type: 'editYaml', path: entries[0].file, operation });
  expect((await api('unit', { id: 'owl' })).mismatch).toMatchObject({
    treatedAs: 'soldier',
    models: expect.arrayContaining([model]),
  });
  await apply({ type: 'treatLike', id: 'owl', model });
  const classes = await api('entries', { kind: 'unitClass' });
  const [owl, original] = ['owl', model].map((wanted) => classes.find((entry) => entry.id === wanted));
  expect([owl.value.tags, owl.recruiters]).toEqual([original.value.tags, [building]]);
  expect((await api('unit', { id: 'owl' })).mismatch).toBeUndefined();
});

it("takes a deleted unit's damage tags from the game's units, once no weapon goes by them", async () => {
  const root = makeMod();
  const { apply } = editing(root);
  const text = () => Object.values(readFiles(root)).join();
  for (const attacker of ['owl', 'bat']) {
    await apply({ type: 'add', kind: 'unit', id: attacker });
    const { title } = await apply({ type: 'setDamage', attacker, defender: 'hq', damage: 0.8 });
    expect(title).toMatch(/against Stronghold \(hq\) to 80%$/);
  }
  await apply({ type: 'setDamage', attacker: 'owl', defender: 'city', damage: 0.7 });
  const { notes } = await apply({ type: 'deleteUnit', id: 'owl' });
  expect(notes[0].message).toMatch(/Owl, and what only it uses: 1 weapon, 4 pictures/);
  expect(new Set(text().match(/damage\.\w+/g))).toEqual(new Set(['damage.hq']));
  await apply({ type: 'deleteUnit', id: 'bat' });
  expect(text()).not.toContain('modifyingUnitClasses');
});

it("draws a faction's battle animation from its own map art", async () => {
  const { api, apply } = editing(makeMod());
  await apply({ type: 'add', kind: 'unit', id: 'owl' });
  const slot = { unit: 'owl', field: 'mapAnimation', faction: 'cherrystone' };
  const to = 'assets_src/image/units/owl/map_owl_cherrystone.ase';
  await apply({ type: 'importArt', path: to, slot, files: [upload('a.png', walkerStrip())], roles: {} });
  await apply({ type: 'add', kind: 'battle', id: 'owl' });
  const { looks } = await api('unit', { id: 'owl' });
  expect(looks.map(({ art }) => path.basename(art.battleAnimation.name))).toEqual([
    'battle_owl_cherrystone',
    ...Array(3).fill('battle_owl'),
  ]);
});
