import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BIN, groovebench, isolatedEnv } from '../helpers/cli.ts';
import { SAMPLE, copyOf, tempFolder, writeFiles } from '../helpers/files.ts';
import { smallMap } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';
import { ZAP, executing } from '../helpers/play.ts';

const TESTS =
  'test("adds", function() expect(1 + 1, 2) end)\ntest("<fails>", function()\n  expect({ 1 }, { 2 })\nend)\n';
const broken = (root) => writeFiles(makeMod(executing('return target.helth - 1'), root), { 'tests/sums.lua': TESTS });
const reportOf = (...args) => JSON.parse(groovebench(['test', ...args, '--format', 'json']).stdout).mods;

describe('test', () => {
  it('reports on a folder of mods as JSON, with a replay that play runs', () => {
    const folder = tempFolder();
    const [bad] = [broken(path.join(folder, 'bad')), copyOf(SAMPLE, path.join(folder, 'good'))];
    const { status, stdout } = groovebench(['test', folder, '--format', 'json']);
    const { mods } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(mods).toMatchObject([
      {
        ...{ path: bad, id: 'Test', game: 'wargroove-1', rules: 'built-in' },
        tests: [
          { file: 'tests/sums.lua', name: 'adds', passed: true },
          { name: '<fails>', passed: false, line: 3, message: 'expected { 2 }, got { 1 }' },
        ],
        findings: [{ rule: 'script-error', severity: 'error', file: ZAP, line: 3, column: 1 }],
      },
      { id: 'Lamplighter', findings: [] },
    ]);
    writeFiles(folder, { 'replay.lua': mods[0].findings[0].replay });
    const replayed = groovebench(['play', bad, '--script', path.join(folder, 'replay.lua')]);
    expect([replayed.status, replayed.stderr]).toEqual([1, expect.stringMatching(/zap\.lua:3: error: .*helth/)]);
  });

  it.each([
    [
      'text',
      [
        /FAIL {2}<fails>/,
        /zap\.lua:3/,
        /at \S+zap\.lua:3 in execute/,
        /Match\.new/,
        /1 test passed and 1 test failed; 1 error/,
      ],
    ],
    ['junit', [/<testsuite name="Test" tests="3" failures="2"/, /name="&#60;fails&#62;"/]],
    ['github', [/^::error file=\S*sums\.lua,line=3/m, /^::error file=\S*zap\.lua,line=3/m]],
  ])('reports as %s', (format, patterns) => {
    const { stdout } = groovebench(['test', broken(), '--format', format]);
    for (const pattern of patterns) expect(stdout).toMatch(pattern);
  });

  it("ends by asking for the game's folder, if the built-in rules were not enough", () =>
    expect(groovebench(['test', makeMod(executing('require "verbs/groove_golf"'))])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Not all could be played\. Name the game's folder.*\n$/),
    }));

  it('runs only the tests that are asked for', () =>
    expect(groovebench(['test', broken(), '--no-explore', '--filter', 'ADD'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 test passed;'),
    }));

  it('warns of names that a script builds, and of none that exist', () => {
    const body = `Wargroove.playMapSound("unit" .. "Die", at) Wargroove.playMapSound("unit" .. "Dei", at)
      if not Wargroove.getUnitAt(unit.startPos) then Wargroove.spawnUnit(0, unit.startPos, "sol" .. "der", false) end`;
    expect(reportOf(makeMod(executing(body)))[0].findings).toMatchObject([
      { rule: 'unknown-at-run-time', line: 3, message: expect.stringContaining('"unitDei"') },
      { rule: 'unknown-at-run-time', line: 4, severity: 'warning', hint: expect.stringContaining('soldier') },
    ]);
  });

  it('names the line of a test file that does not load, and runs the others', () => {
    const root = writeFiles(copyOf(SAMPLE), { 'tests/a.lua': '\ntest("x", function(' });
    const [first, ...others] = reportOf(root, '--no-explore')[0].tests;
    expect(first).toMatchObject({ file: 'tests/a.lua', line: 2, passed: false });
    expect(others.map(({ passed }) => passed)).toEqual([true, true, true]);
  });

  it('tests again when a test changes', async () => {
    const root = copyOf(SAMPLE);
    const child = spawn(process.execPath, [BIN, 'test', root, '--no-explore', '--watch'], { env: isolatedEnv() });
    onTestFinished(() => void child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    await vi.waitFor(() => expect(output).toMatch(/3 tests passed[^]*Watching/), 30_000);
    writeFiles(root, { 'tests/sums.lua': TESTS });
    await vi.waitFor(() => expect(output).toContain('4 tests passed and 1 test failed'), 30_000);
  });
});

describe('play', () => {
  const piped = (input, ...args) =>
    spawnSync(process.execPath, [BIN, 'play', ...args], { input, encoding: 'utf8', env: isolatedEnv() });

  it('takes Lua from a pipe, over several lines, and shows the board', () => {
    const { status, stdout } = piped(
      'local id = match:spawn("lamplighter", 0, 1, 0)\r\nfor i = 1, 2 do\nprint(id * 21 * i)\nend\n',
      SAMPLE,
    );
    expect([status, stdout]).toEqual([0, expect.stringMatching(/21\n42\n[^]* 0 {2}\. {3}LA1/)]);
  });

  it('starts on a map of the mod, or on a file', () => {
    const root = makeMod({ 'maps/small.map': smallMap() });
    for (const args of [
      [root, '--map', 'small'],
      [SAMPLE, '--map', path.join(root, 'assets_src/maps/small.map')],
    ])
      expect(piped('match:gold(0)', ...args).stdout).toMatch(/^350$/m);
    expect(piped('', root, '--map', 'large')).toMatchObject({ status: 2, stderr: expect.stringContaining('"Small"') });
  });
});

it.each(['test', 'play', 'simulate'])('%s alone still packs and installs a mod in a folder of that name', (word) => {
  const [cwd, modsDir] = [tempFolder(), tempFolder()];
  expect(groovebench([word], { cwd }).status).toBe(2);
  copyOf(SAMPLE, path.join(cwd, word));
  expect(groovebench([word, '--mods-dir', modsDir], { cwd }).status).toBe(0);
  expect(fs.readdirSync(modsDir)).toEqual(['Lamplighter']);
});

it('no script runs on checking or packing, and tests are not packed', () => {
  const root = makeMod({ 'lua/initialized/a.lua': 'while true do end return { init = print }' });
  const packedNames = () => (groovebench(['pack', root]), groovebench(['inspect', path.join(root, 'assets')]).stdout);
  const before = packedNames();
  writeFiles(root, { 'tests/a.lua': 'while true do end' });
  expect([before, groovebench(['check', root]).status]).toEqual([expect.stringContaining('initialized/a'), 0]);
  expect(packedNames()).toBe(before);
});
