import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { Session } from '../../app/workbench/session.ts';
import { changeRequest, planChange } from '../../main/api/change-requests.ts';
import { groovebench } from '../helpers/cli.ts';
import { stateOf } from '../helpers/disk-state.ts';
import { PROJECT, readFiles, tempFolder } from '../helpers/files.ts';
import { OFF_PALETTE, png } from '../helpers/media.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';

afterEach(() => vi.restoreAllMocks());

/** With a file that has a second name, a link, and a mode of its own. */
function smallMod() {
  const root = makeMod({
    'config/gameplay/scout.yaml':
      'unitClasses:\n  - id: scout\n    verbs: [dig]\nverbs:\n  - id: dig\n    scriptName: verbs/dig\n',
    'config/strings/en-GB.yaml': 'en-GB:\n  unit_description_scout: Looks ahead.\n',
    'lua/verbs/dig.lua': 'return {}\n',
    'image/units/a.png': png([[OFF_PALETTE]]),
  });
  const at = (name) => path.join(root, 'assets_src', name);
  if (process.platform === 'win32') return root;
  fs.linkSync(at('config/strings/en-GB.yaml'), path.join(root, 'second name.yaml'));
  fs.symlinkSync('verbs/dig.lua', at('lua/shovel.lua'));
  fs.chmodSync(at('lua/verbs/dig.lua'), 0o775);
  return root;
}

const upload = (name, text) => ({ name, bytes: Buffer.from(text).toString('base64') });
const CHANGES = {
  'renaming an id': { type: 'rename', kind: 'unitClass', from: 'scout', to: 'spy' },
  'renaming the mod': { type: 'rename', kind: 'mod', from: 'Test', to: 'Other' },
  'moving a folder': { type: 'move', from: 'assets_src/lua/verbs', to: 'assets_src/lua/deeds' },
  'changing the case': { type: 'move', from: 'assets_src/lua/verbs', to: 'assets_src/lua/Verbs' },
  deleting: { type: 'delete', path: 'assets_src/lua' },
  creating: { type: 'createFile', path: 'assets_src/lua/new/b.lua' },
  adding: { type: 'add', kind: 'condition', id: 'is_dark' },
  importing: { type: 'import', files: [upload('b.lua', 'return 2'), upload('scout.yaml', 'verbs: []')] },
  'importing strings': { type: 'importStrings', file: upload('a.csv', 'key,en-GB,de-DE\nunit_description_scout,A,B') },
  'setting a pivot': { type: 'setMeta', path: 'assets_src/image/units/a.png', values: { pivotX: 1 } },
  snapping: { type: 'snap', path: 'assets_src/image/units/a.png' },
  'setting damage': { type: 'setDamage', attacker: 'soldier', defender: 'dog', damage: 0.5 },
  'switching the game': { type: 'setGame', game: 'wargroove-2' },
};

async function planned(request) {
  const session = new Session(smallMod(), { host: emptyHost(), cache: false });
  const changes = await planChange(session, changeRequest.parse(request));
  await session.check.settled();
  await session.close();
  return changes;
}

const WRITES = ['mkdir', 'writeFile', 'rename', 'rm', 'rmdir', 'chmod', 'symlink', 'truncate'];

/**
 * Runs `work` on a disk whose nth write fails halfway, and says whether it came to that. With `forGood`, no later
 * write gets through either, which to the disk is a process that was killed.
 */
function failsAt(nth, forGood, work) {
  let count = 0;
  for (const syscall of WRITES) {
    const real = fs[`${syscall}Sync`];
    vi.spyOn(fs, `${syscall}Sync`).mockImplementation((...args) => {
      if (++count < nth || (count > nth && !forGood)) return real(...args);
      const [file, data, options] = args;
      if (syscall === 'writeFile' && count === nth) real(file, Buffer.from(data).subarray(0, -5), options);
      throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall, path: file });
    });
  }
  try {
    work();
  } catch (error) {
    expect(error.message).toMatch(/the disk is full|^ENOSPC$/);
  }
  vi.restoreAllMocks();
  return count >= nth;
}

/** Cuts the work off at each write in turn. `start` gives a writer of a fresh mod, and the change to apply. */
function expectWholeOrNothing(start, forGood) {
  const whole = start();
  whole.writer.apply(whole.changes);
  const after = stateOf(whole.root);
  for (let nth = 1; ; nth++) {
    const { root, writer, changes } = start();
    const [before, entries] = [stateOf(root), writer.history.list().length];
    let isDone = false;
    const isCut = failsAt(nth, forGood, () => (isDone = Boolean(writer.apply(changes))));
    // Even before any recovery, nothing that moves is at neither end.
    for (const { path: to, movedFrom: from } of changes.files)
      if (from && from.toLowerCase() !== to.toLowerCase())
        expect([from, to].filter((name) => fs.existsSync(path.join(root, name)))).toHaveLength(1);
    if (!forGood) expect(writer.history.pending()).toBeUndefined();
    // The recovery may be cut off too.
    failsAt(3 + (nth % 12), true, () => writer.recover());
    writer.recover();

    const state = stateOf(root);
    // A folder that could not be removed stays behind empty, which is no part of a mod.
    const files = (all) => Object.entries(all).filter(([, entry]) => entry !== 'folder');
    expect(files(state), `write ${nth}`).toEqual(files(isDone ? after : before));
    expect(writer.history.list()).toHaveLength(entries + Number(isDone));
    if (!isCut) return expect(nth).toBeGreaterThan(8);
  }
}

describe.each([
  ['fails', false],
  ['is killed', true],
])('a change that %s at any write is whole or absent', (_, forGood) => {
  const fresh = (changes) => {
    const root = smallMod();
    return { root, changes, writer: new ModWriter(root, emptyHost()) };
  };

  it.each(Object.entries(CHANGES))('%s, and undoing that', async (__, request) => {
    const changes = await planned(request);
    expectWholeOrNothing(() => fresh(changes), forGood);
    expectWholeOrNothing(() => {
      const { root, writer } = fresh();
      return { root, writer, changes: writer.planUndo(writer.apply(changes)) };
    }, forGood);
  });
});

describe('a rename whose process is killed', () => {
  const RENAME = ['rename', 'unit', 'scout', 'spy'];
  const nodeArgs = ['--import', path.join(PROJECT, 'tests/helpers/kill-at-step.js')];

  it('is taken back by whichever command comes next, and by undo alone', () => {
    const root = makeMod({ 'config/gameplay/scout.yaml': 'unitClasses: [{id: scout}]' });
    const run = (args, options) => groovebench(args, { cwd: root, ...options });
    run(['add', 'condition', 'earlier']);
    const before = readFiles(root);
    const isHalfDone = () => fs.existsSync(path.join(root, 'assets_src/config/gameplay/spy.yaml'));
    let step = 0;
    const kill = () => run(RENAME, { nodeArgs, env: { KILL_AT_STEP: step } });
    while (!isHalfDone()) {
      new ModWriter(root, { platform: process.platform, env: process.env }).recover();
      expect(readFiles(root)).toEqual(before);
      step++;
      expect(kill().status).not.toBe(0);
    }

    for (const command of [
      ['undo'],
      ['check', '.'],
      ['pack', '.', '--strict', '--out', tempFolder()],
      ['conflicts', '.', makeMod()],
      ['rename', 'unit', 'scout', 'other', '--dry-run'],
    ]) {
      expect(isHalfDone()).toBe(true);
      const { stdout, stderr } = run(command);
      expect(stdout + stderr).toContain('"Rename the unit class scout to spy" was cut off, and has been taken back.');
      expect(readFiles(root)).toEqual(before);
      kill();
    }
  });
});
