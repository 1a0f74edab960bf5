import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { parseLua } from '../../app/formats/lua/read.ts';
import { gameplay, strings } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';
import { png } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';

it.each(['blank', ...fs.readdirSync(path.join(PROJECT, 'sample-mods'))])(
  'new --template %s has an id of its own, and packs clean',
  (template) => {
    const mod = path.join(tempFolder(), 'Café corps');
    expect(groovebench(['new', mod, '--template', template]).stdout).toContain('Created CafeCorps');
    expect(groovebench(['pack', mod])).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining('The checks found'),
    });
  },
);

it('new spells a name from another script in Latin letters', () => {
  expect(groovebench(['new', path.join(tempFolder(), 'Мод20')]).stdout).toContain('Created Mod20');
});

it('new writes schemas and stubs that an editor can use, and overwrites nothing', () => {
  const mod = path.join(tempFolder(), 'a');
  groovebench(['new', mod]);
  const files = readFiles(mod);
  for (const schema of Object.keys(JSON.parse(files['.vscode/settings.json'])['yaml.schemas']))
    expect(files).toHaveProperty([schema.slice(2)]);
  for (const [name, bytes] of Object.entries(files)) if (name.endsWith('.lua')) parseLua(String(bytes));
  expect(String(files['.groovebench/lua/wargroove/wargroove.lua'])).toContain(
    '---@param pos Wargroove.Position\n---@return Wargroove.Unit\nfunction Wargroove.getUnitAt(pos) end',
  );
  expect(String(files['.groovebench/lua/types.lua'])).toMatch(
    /@class Wargroove.Unit\n(---@field .*\n)*---@field health number/,
  );
  expect(groovebench(['new', mod])).toMatchObject({ status: 2, stderr: expect.stringContaining('is not empty') });
});

it('previews a change, makes it, and undoes it', () => {
  const mod = copyOf(SAMPLE);
  const before = readFiles(mod);
  expect(groovebench(['rename', 'verb', 'kindle', 'glow', '--mod', mod, '--dry-run']).stdout).toContain(
    '+   - id: glow',
  );
  expect(readFiles(mod)).toEqual(before);
  expect(groovebench(['add', 'commander', 'ash', '--effect', 'spawn'], { cwd: mod }).status).toBe(0);
  expect(groovebench(['check', mod, '--strict']).status).toBe(0);
  groovebench(['undo', '--mod', mod]);
  expect(readFiles(mod)).toEqual(before);
});

it.each([
  [['add', 'hat', 'a']],
  [['add', 'faction', 'a', '--range', '2']],
  [['add', 'verb', 'a', '--cost', 'x']],
  [['rename', 'hat', 'a', 'b']],
])('%j is a wrong call', (args) => expect(groovebench([...args, '--mod', makeMod()]).status).toBe(2));

it('finds what two mods both replace, as sources or packed', () => {
  const rival = (id, cost, change) =>
    makeMod({
      'manifest.yaml': `id: ${id}\nname: ${id}`,
      ...gameplay(
        `weapons:\n  - { id: sword, rangeMax: ${cost} }\n  - { id: own${id} }\nmodifyingUnitClasses:\n  - { id: dog, replace: { cost: ${cost} } }\n  - { id: mage, replace: { ${change}: 1 }, add: { tags: [tall] } }`,
      ),
      ...strings('{ same: text }'),
      'image/fx/a.png': png([[[cost, 0, 0, 255]]]),
      'image/fx/a.png.meta': `pivotX: ${cost}`,
      'lua/initialized/main.lua': `local Combat = require "wargroove/combat"\nfunction Combat.getDamage() return ${cost} end\nreturn { init = print }`,
    });
  const [a, b] = [rival('A', 1, 'cost'), rival('B', 2, 'moveRange')];
  groovebench(['pack', b]);
  for (const other of [b, path.join(b, 'assets')]) {
    const { status, stdout } = groovebench(['conflicts', a, other, '--format', 'json']);
    expect([
      status,
      ...JSON.parse(stdout).conflicts.map(
        ({ kind, name, identical }) => `${kind} ${name}${identical ? ', alike' : ''}`,
      ),
    ]).toEqual([
      1,
      'animation fx/a',
      'game function wargroove/combat.getDamage',
      'script initialized/main',
      'string same, alike',
      'unit class dog',
      'weapon sword',
    ]);
  }
  expect(groovebench(['conflicts', a, b]).stdout).toMatch(
    /Weapon "sword"\n {2}A {2}assets_src\/config\/gameplay\/a.yaml:2\n/,
  );
  expect(groovebench(['conflicts', a, SAMPLE])).toMatchObject({ status: 0, stdout: '0 conflicts between 2 mods.\n' });
});
