import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { groovebench } from '../helpers/cli.ts';
import { stateOf } from '../helpers/disk-state.ts';
import { tempFolder, writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { opened } from '../helpers/workbench.ts';

const CLASS = 'unitClasses: [{id: scout}]\n';
const RENAMED = 'unitClasses: [{id: spy}]\n';
const RENAME = { type: 'rename', kind: 'unitClass', from: 'scout', to: 'spy' };
const move = (from, to) => ({ type: 'move', from: `assets_src/${from}`, to: `assets_src/${to}` });

/** Gives the mod's state after the change, and makes sure that an undo brings back all of the state before. */
async function changed(root, request) {
  const [call, before] = [opened(root), stateOf(root)];
  const { id } = await call('apply', { request });
  const after = stateOf(root);
  await call('undo', { id });
  expect(stateOf(root)).toEqual(before);
  return after;
}

describe.skipIf(process.platform === 'win32')('modes and links', () => {
  it.each([0o600, 0o666, 0o775, 0o444])('the mode %i outlasts an edit, a move and a deletion', async (mode) => {
    const root = makeMod({ 'config/gameplay/scout.yaml': CLASS });
    fs.chmodSync(`${root}/assets_src/config/gameplay/scout.yaml`, mode);
    expect((await changed(root, RENAME))['assets_src/config/gameplay/spy.yaml']).toMatchObject({ text: RENAMED, mode });
    expect(Object.keys(await changed(root, { type: 'delete', path: 'assets_src/config' }))).toHaveLength(2);
  });

  it('a link is edited through, and stays one when it moves or comes back', async () => {
    const root = writeFiles(makeMod({ 'config/gameplay/other.yaml': '' }), { 'kept/a.yaml': CLASS });
    fs.symlinkSync('../../../kept/a.yaml', `${root}/assets_src/config/gameplay/scout.yaml`);
    expect(await changed(root, RENAME)).toMatchObject({
      'assets_src/config/gameplay/spy.yaml': { link: '../../../kept/a.yaml' },
      'kept/a.yaml': { text: RENAMED },
    });
    expect(await changed(root, move('config/gameplay', 'config/gameplay/units'))).toMatchObject({
      'assets_src/config/gameplay/units/scout.yaml': { link: '../../../../kept/a.yaml' },
    });
    expect(await changed(root, { type: 'delete', path: 'assets_src/config' })).toHaveProperty(['kept/a.yaml']);
  });

  it('a link follows the file that it leads to', async () => {
    const root = makeMod({ 'lua/a.lua': 'return 1' });
    fs.symlinkSync('a.lua', `${root}/assets_src/lua/b.lua`);
    expect((await changed(root, move('lua/a.lua', 'lua/x/c.lua')))['assets_src/lua/b.lua']).toEqual({
      link: 'x/c.lua',
    });
  });

  it('a file keeps its second name', async () => {
    const root = makeMod({ 'config/gameplay/scout.yaml': CLASS });
    fs.linkSync(`${root}/assets_src/config/gameplay/scout.yaml`, `${root}/twin.yaml`);
    expect((await changed(root, RENAME))['twin.yaml']).toMatchObject({ text: RENAMED, names: 2 });
  });

  it('a rename says that it has not looked behind a link out of the mod', async () => {
    const root = makeMod({ 'config/gameplay/scout.yaml': CLASS });
    fs.symlinkSync(`${writeFiles(tempFolder(), { 'a.yaml': '' })}/a.yaml`, `${root}/assets_src/config/gameplay/a.yaml`);
    expect((await opened(root)('preview', { request: RENAME })).notes).toEqual([
      { file: 'assets_src/config/gameplay/a.yaml', message: expect.stringContaining('Not looked at') },
    ]);
  });

  it('a linked folder is not emptied', async () => {
    const root = makeMod({ 'lua/real/a.lua': 'return 1' });
    fs.symlinkSync('real', `${root}/assets_src/lua/linked`);
    for (const request of [move('lua/linked', 'lua/other'), { type: 'delete', path: 'assets_src/lua/linked' }])
      await expect(opened(root)('apply', { request })).rejects.toThrow('is a link to another folder');
  });

  it('a baseline is written through its link, and a pack never is', () => {
    const [root, elsewhere] = [makeMod(), writeFiles(tempFolder(), { kept: '{"mods":[]}', victim: 'precious' })];
    fs.symlinkSync(path.join(elsewhere, 'kept'), `${root}/baseline.json`);
    fs.mkdirSync(`${root}/assets`);
    fs.symlinkSync(path.join(elsewhere, 'victim'), `${root}/assets/mod.dat`);
    groovebench(['check', root, '--baseline', `${root}/baseline.json`, '--update-baseline']);
    expect(groovebench(['pack', root]).status).toBe(0);
    expect(stateOf(elsewhere)).toMatchObject({
      kept: { text: expect.stringContaining('"id": "Test"') },
      victim: { text: 'precious' },
    });
  });
});
