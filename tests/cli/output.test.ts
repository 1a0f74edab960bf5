import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { gameplay, strings } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { readFiles, tempFolder } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';

const HOSTILE = 'x\n::error::Mine\r::error::Mine\u001b[2J\u009b2J\u2028\u202e##[error]Mine';

function hostileMod(text = HOSTILE) {
  const quoted = JSON.stringify(text);
  return makeMod({
    'manifest.yaml': `id: Test\nname: ${quoted}\nauthor: ${quoted}\n`,
    ...gameplay(`unitClasses:\n- id: ${quoted}\n  verbs: ${quoted} # \u001b[2J\n- id: scout # \u001b[2J\n`),
    ...strings(`{ ${quoted}: ${quoted} }`),
    ...(process.platform !== 'win32' && { '::error::Mine\n::error::Mine.lua': 'return 1' }),
  });
}

function expectHarmless({ stdout, stderr }) {
  const output = stdout + stderr;
  expect(output).toContain('Mine');
  expect(output).not.toMatch(/[^\P{Cc}\n]|[\u2028\u202e]/u);
  // GitHub looks for the older form only in a line that is no command already.
  expect(output).not.toMatch(/^\s*::error::|^(?!::).*##\[/m);
}

describe("a mod's text stays text", () => {
  it.each(['text', 'json', 'sarif', 'github'])('in check --format %s', (format) =>
    expectHarmless(groovebench(['check', '..', '--format', format], { cwd: path.join(hostileMod(), 'assets_src') })),
  );

  it('in every other command', () => {
    const [mod, other, mods] = [hostileMod(), hostileMod(`${HOSTILE}2`), tempFolder()];
    groovebench(['pack', other]);
    for (const command of [
      ['pack', mod, '--install'],
      ['list'],
      ['inspect', path.join(mod, 'assets')],
      ['diff', path.join(mod, 'assets'), path.join(other, 'assets')],
      ['conflicts', mod, makeMod(strings(`{ ${JSON.stringify(HOSTILE)}: b }`))],
      ['conflicts', mod, hostileMod(), '--format', 'json'],
      ['rename', 'unit', 'scout', 'spy', '--mod', mod, '--dry-run'],
    ])
      expectHarmless(groovebench([...command, '--mods-dir', mods]));
  });
});

describe('a repository whose mod lies further down', () => {
  function repository(...folders) {
    const root = tempFolder();
    for (const folder of folders) makeMod({ 'lua/a.lua': 'return 1' }, path.join(root, folder));
    return root;
  }

  it.each(['pack', 'install'])('is found by %s', (command) => {
    const root = repository('mods/Mine');
    expect(groovebench([command, root, '--mods-dir', tempFolder()]).status).toBe(0);
    expect(readFiles(root)).toHaveProperty(['mods/Mine/assets/mod.dat']);
  });

  it('must hold just one', () =>
    expect(groovebench(['pack', '.'], { cwd: repository('a', 'b') })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('holds several mods: a and b'),
    }));

  it('is named, and not changed, by a command that writes sources', () =>
    expect(groovebench(['add', 'unit', 'scout'], { cwd: repository('Mine') })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--mod "Mine"'),
    }));
});
