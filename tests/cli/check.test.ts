import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { gameplay } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { aseprite } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';

const ERROR = gameplay('modifyingUnitClasses:\n  - id: soldeir\n');
const WARNING = gameplay('weapons:\n  - id: w\n    canMoveAndAttack: yes\n');
const json = (args, options) => JSON.parse(groovebench(['check', ...args, '--format', 'json'], options).stdout);

it('shows the line, a caret and the hint, and exits with 1 on an error', () => {
  const { status, stdout } = groovebench(['check', '.'], { cwd: makeMod(ERROR) });
  expect(status).toBe(1);
  expect(stdout).toContain(
    [
      'a.yaml:2:9: error: There is no unit class "soldeir". [unknown-reference]',
      '    2 |   - id: soldeir',
      '      |         ^^^^^^^',
      '  hint: Did you mean "soldier"?',
    ].join('\n'),
  );
});

it('fails on a warning only with --strict', () => {
  const mod = makeMod(WARNING);
  expect([groovebench(['check', mod]).status, groovebench(['check', mod, '--strict']).status]).toEqual([0, 1]);
});

it('checks every mod below a folder, each once, whatever is wrong with another', () => {
  const cwd = tempFolder();
  makeMod({ 'manifest.yaml': 'id: [' }, path.join(cwd, 'a'));
  makeMod({}, path.join(cwd, 'deep/er/b'));
  makeMod({}, path.join(cwd, 'c'));
  const { mods } = json(['.', 'c'], { cwd });
  expect(mods.map(({ id, findings }) => [id, findings.map(({ rule }) => rule)])).toEqual([
    [null, ['yaml-syntax']],
    ['Test', ['duplicate-mod-id']],
    ['Test', ['duplicate-mod-id']],
  ]);
  expect(groovebench(['check', '.'], { cwd }).stdout).toMatch(
    /Mod +Game +Errors +Warnings +Info +Folder\n\? +Wargroove +1 +0 +0 +a\n/,
  );
});

it('takes a missing path, or a folder without mods, for a wrong call', () => {
  expect([groovebench(['check', 'nowhere']).status, groovebench(['check', tempFolder()]).status]).toEqual([2, 2]);
});

describe('for CI', () => {
  const cwd = tempFolder();
  makeMod(ERROR, path.join(cwd, 'my mod'));
  const file = 'assets_src/config/gameplay/a.yaml';
  const run = (format) => groovebench(['check', 'my mod', '--format', format], { cwd }).stdout;

  it('writes JSON', () => {
    const finding = {
      rule: 'unknown-reference',
      severity: 'error',
      file,
      line: 2,
      column: 9,
      message: 'There is no unit class "soldeir".',
      hint: 'Did you mean "soldier"?',
    };
    expect(JSON.parse(run('json'))).toEqual({
      mods: [{ path: 'my mod', id: 'Test', game: 'wargroove-1', findings: [finding] }],
    });
  });

  it('writes SARIF', () => {
    const physicalLocation = {
      artifactLocation: { uri: `my%20mod/${file}` },
      region: { startLine: 2, startColumn: 9 },
    };
    expect(JSON.parse(run('sarif'))).toMatchObject({
      version: '2.1.0',
      runs: [{ results: [{ ruleId: 'unknown-reference', level: 'error', locations: [{ physicalLocation }] }] }],
    });
  });

  it('writes GitHub annotations', () => {
    expect(run('github')).toBe(
      `::error file=my mod/${file},line=2,col=9,title=unknown-reference::There is no unit class "soldeir".%0ADid you mean "soldier"?\n`,
    );
  });
});

describe('a baseline', () => {
  const EDITED = gameplay('# moved down\nmodifyingUnitClasses:\n  - id: soldeir\n  - id: soldeir\n  - id: dgo\n');
  const linesLeft = (mod, baseline) => json([mod, '--baseline', baseline]).mods[0].findings.map(({ line }) => line);

  it('is created on first use, follows its lines, and hides no new finding', () => {
    const [mod, baseline] = [makeMod(ERROR), path.join(tempFolder(), 'baseline.json')];
    expect(groovebench(['check', mod, '--baseline', baseline]).status).toBe(0);
    expect(linesLeft(makeMod(EDITED, mod), baseline)).toEqual([4, 5]);
    groovebench(['check', mod, '--baseline', baseline, '--update-baseline']);
    expect(linesLeft(mod, baseline)).toEqual([]);
  });

  it.each([
    [
      'of version 1',
      () =>
        '{"version":1,"mods":[{"id":"Test","findings":[{"rule":"unknown-reference","file":"assets_src/config/gameplay/a.yaml","text":"- id: soldeir","message":"older words"}]}]}',
    ],
    [
      'that is a JSON report saved by PowerShell',
      () => Buffer.from(`\ufeff${JSON.stringify(json([makeMod(ERROR)]))}`, 'utf16le'),
    ],
  ])('%s opens', (_, content) => {
    expect(linesLeft(makeMod(EDITED), path.join(writeFiles(tempFolder(), { b: content() }), 'b'))).toEqual([4, 5]);
  });

  it('never overwrites another kind of file', () => {
    const mod = makeMod(ERROR);
    expect(groovebench(['check', mod, '--baseline', path.join(mod, 'manifest.yaml'), '--update-baseline']).status).toBe(
      2,
    );
  });
});

it('--fix makes the certain repairs, keeps all else, and changes nothing the second time', () => {
  const lines = (...changed) => [
    '# Café ’ comment',
    'weapons:',
    '    -   id: w   # kept',
    `        ${changed[0]}`,
    `        tagDamage: {dog: '${changed[1]}',  solider: 1}`,
    'units:',
    `- {class: dog, mapAnimation: "${changed[2]}"}`,
    'colours:',
    `  a: ${changed[3]} # red`,
  ];
  const encoded = (text) => Buffer.from(`\ufeff${text.join('\r\n')}`, 'utf16le');
  const mod = makeMod({
    ...gameplay(encoded(lines('canmoveandattack: True', '0,5', 'a.ase', '#ff0000'))),
    'image/a.ase': aseprite(),
    'lua/a.lua': '\ufeffreturn {}\r\n',
  });
  expect(groovebench(['check', mod, '--fix']).stdout.match(/^Fixed /gm).length).toBe(6);
  const files = readFiles(mod);
  expect(files['assets_src/config/gameplay/a.yaml']).toEqual(
    encoded(lines('canMoveAndAttack: true', '0.5', 'a', '"#ff0000"')),
  );
  expect(files['assets_src/lua/a.lua'].toString()).toBe('return {}\r\n');
  expect(groovebench(['check', mod, '--fix']).stdout).not.toContain('Fixed');
  expect(readFiles(mod)).toEqual(files);
});

it('pack prints the checks, and stops for their errors only with --strict', () => {
  const mod = makeMod(ERROR);
  expect(groovebench(['pack', mod, '--strict'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('soldeir'),
  });
  expect(fs.existsSync(path.join(mod, 'assets'))).toBe(false);
  expect(groovebench(['pack', mod])).toMatchObject({ status: 0, stdout: expect.stringContaining('soldeir') });
  expect(groovebench(['pack', mod, '--no-check']).stdout).not.toContain('soldeir');
});
