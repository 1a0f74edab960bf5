import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { saveDrafts, setDraft } from '../../app/workbench/documents.ts';
import { savePreferences } from '../../app/workbench/preferences.ts';
import { Session } from '../../app/workbench/session.ts';
import { tempFolder } from '../helpers/files.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';

const SCRIPT = 'assets_src/lua/a.lua';

function packingOnSave() {
  const host = emptyHost();
  savePreferences(host, { packOnSave: true });
  const session = new Session(makeMod({ 'lua/a.lua': 'return 1' }), { host, modsDir: tempFolder() });
  onTestFinished(() => session.close());
  return { session, runs: vi.spyOn(session.builds, 'run') };
}

it('builds once for a save, however often the watcher looks, and also if Pack & Install made the save', async () => {
  const { session, runs } = packingOnSave();
  session.rescan();
  expect(runs).toHaveBeenCalledTimes(0);

  setDraft(session, SCRIPT, 'return 2', session.saved.file(SCRIPT).hash());
  saveDrafts(session);
  session.rescan();
  expect(await session.builds.install(session.current())).toMatchObject({ state: 'installed', changed: true });
  expect(runs).toHaveBeenCalledTimes(1);

  fs.writeFileSync(path.join(session.root, SCRIPT), 'return 3');
  session.rescan();
  session.rescan();
  expect((await runs.mock.results[1].value).state).toMatchObject({ state: 'installed', changed: true });
  expect(runs).toHaveBeenCalledTimes(2);
});

it('does not build for a test, which is never packed', () => {
  const { session, runs } = packingOnSave();
  fs.mkdirSync(path.join(session.root, 'tests'));
  fs.writeFileSync(path.join(session.root, 'tests', 'a.lua'), '');
  session.rescan();
  expect([session.saved.snapshot.tests.length, runs.mock.calls.length]).toEqual([1, 0]);
});
