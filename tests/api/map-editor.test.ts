import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { editing, opened, upload } from '../helpers/workbench.ts';

const MAP = 'maps/pond.map.yaml';

it('gives the mistakes of a text in place of its board, and edits nothing in it', async () => {
  const api = opened(makeMod());
  const file = { path: MAP, text: 'name: Pond\nterrain: |\n  ..\n  .?\n' };
  expect(await api('readMap', file)).toMatchObject({ mistakes: [{ line: 4 }] });
  const edits = [{ type: 'paint', tiles: [{ x: 0, y: 0 }], terrain: 'sea' }];
  await expect(api('editMap', { ...file, edits })).rejects.toThrow(/has a mistake/);
});

it("puts a finding at its unit's tile, also with CRLF", async () => {
  const units = ['soldier, player: P1, at: [0, 0]', 'soldeir, player: P2, at: [2, 1]'];
  const lines = [
    'name: Pond',
    'terrain: |',
    '  ...',
    '  ...',
    'units:',
    ...units.map((unit) => `- { class: ${unit} }`),
  ];
  const findings = await opened(makeMod({ [MAP]: lines.join('\r\n') }))('mapFindings', { path: MAP });
  expect(findings.find(({ message }) => message.includes('soldeir')).tile).toEqual({ x: 2, y: 1 });
});

it("replaces a map from the game's editor with its text, and undoes it", async () => {
  const [folder, binary] = [makeMod(), 'assets_src/maps/skirmish/hill.map'];
  const text = path.join(SAMPLE, '../king-of-the-hill/maps/windy-hill.map.yaml');
  groovebench(['map', 'build', text, '--out', path.join(folder, binary)]);
  const bytes = fs.readFileSync(path.join(folder, binary));
  const { api, apply } = editing(folder);
  const { id, paths, notes } = await apply({ type: 'editAsText', path: binary });
  expect(notes[0].message).toMatch(/encrypted save/);
  expect(fs.existsSync(path.join(folder, binary))).toBe(false);
  expect((await api('titles', {})).maps).toMatchObject({ 'maps/windy-hill.map.yaml': 'Windy Hill' });

  await api('undo', { id });
  expect(fs.readFileSync(path.join(folder, binary)).equals(bytes)).toBe(true);
  expect(fs.existsSync(path.join(folder, paths[0]))).toBe(false);
});

it('puts a dropped map where its form is packed from', async () => {
  const { apply } = editing(makeMod());
  const drop = async (name, folder) =>
    (await apply({ type: 'import', files: [upload(name, 'name: A')], folder })).paths;
  expect(await drop('a.map.yaml')).toEqual(['maps/a.map.yaml']);
  expect(await drop('a.map', 'maps')).toEqual([expect.stringMatching(/^assets_src\/maps\//)]);
});
