import path from 'node:path';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { checkMod } from '../../app/check/check.ts';
import { loadGuide } from '../../app/games/load-guide.ts';
import { BaseGame } from '../../app/mod/base/base-game.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { Mod } from '../../app/mod/mod.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { SourceFile } from '../../app/mod/source-file.ts';
import { LiveCheck } from '../../app/workbench/live-check.ts';
import { runChecks } from '../../app/workflows/run-checks.ts';
import { PROJECT, writeFiles } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';

const TEXT = /\.(yaml|lua|meta)$/;
const EDITS = [
  (lines, at) => lines.toSpliced(at, 1),
  (lines, at) => lines.toSpliced(at, 0, lines[at]),
  (lines, at) => lines.with(at, lines[at].replace(/[a-z](?=\W*$)/, 'q')),
  (lines, at) => lines.with(at, `@${lines[at]}`),
  () => undefined,
];

function mapFiles({ snapshot, game }, change) {
  const [manifestFile] = [snapshot.manifestFile].flatMap(change);
  return new Mod({ ...snapshot, manifestFile, sources: snapshot.sources.flatMap(change) }, game, '');
}

const baseOf = async ({ game }) =>
  new BaseGame(await game.baseIndex(), 'shipped', game.id, undefined, await loadGuide(game));

it.each(['beekeeper', 'heather-moor'])('finds after edits to %s what a first check finds', async (name) => {
  const original = open(path.join(PROJECT, 'sample-mods', name));
  const base = await baseOf(original);
  const rules = new Set();
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...EDITS)), { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(edits, async (steps) => {
      let mod = original;
      await checkMod(mod, base);
      const seen = [];
      for (const [which, line, edit] of steps) {
        const files = [mod.snapshot.manifestFile, ...mod.sources];
        const target = files[which % files.length];
        const lines = TEXT.test(target.path) ? target.decoded().text.split('\n') : undefined;
        const text = lines && edit(lines, line % lines.length)?.join('\n');
        const edited =
          text === undefined
            ? files.slice(0, 1).filter((file) => file === target)
            : SourceFile.ofText(target.path, text);
        mod = mapFiles(mod, (file) => (file === target ? edited : file));
        seen.push([mod, (await checkMod(mod, base)).findings]);
      }
      for (const [state, findings] of seen) {
        const fresh = mapFiles(state, (file) => new SourceFile(file.path, file.bytes));
        expect(findings).toEqual((await checkMod(fresh, await baseOf(fresh))).findings);
        for (const { rule } of findings) rules.add(rule);
      }
    }),
    { numRuns: 25 },
  );
  expect(rules.size).toBeGreaterThan(4);
});

it('keeps what an edit to one script does not touch', async () => {
  const mod = open(path.join(PROJECT, 'sample-mods/beekeeper'));
  const base = await baseOf(mod);
  const script = mod.sources.find(({ extension }) => extension === '.lua');
  const edited = mapFiles(mod, (file) => (file === script ? SourceFile.ofText(file.path, 'return {}') : file));
  const [before, after] = [(await checkMod(mod, base)).context, (await checkMod(edited, base)).context];
  expect(after.symbols.own('unitClass')).toBe(before.symbols.own('unitClass'));
  expect(after.symbols.own('script')).not.toBe(before.symbols.own('script'));
});

it('shows the findings of an edited script first, and then what the edit means for the others', async () => {
  const root = makeMod({
    'lua/initialized/a.lua': 'return { init = function() print(require("b").size() + 1) end }',
    'lua/b.lua': 'return { size = function() return 1 end }',
  });
  const folder = new ModFolder(root);
  const environment = { host: emptyHost() };
  const seen = [];
  const live = new LiveCheck(
    (isHasty) => runChecks(openMod(folder, environment), environment, isHasty),
    () => seen.push(live.findings().map(({ file }) => path.basename(file))),
  );
  live.schedule();
  await live.settled();
  writeFiles(root, { 'assets_src/lua/b.lua': 'return { size = function() return {} end, odd = #5 }' });
  live.schedule();
  await vi.waitFor(() => expect(seen).toEqual([[], ['b.lua'], ['b.lua', 'a.lua']]), 20_000);
});
