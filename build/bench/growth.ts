import fs from 'node:fs';
import path from 'node:path';
import { planStringImport } from '../../app/edit/strings/csv.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { writeAtomically } from '../../app/support/files.ts';
import { currentHost } from '../../app/support/host.ts';
import { BIN, type Sample, secondsSince, timeNode } from './measure.ts';

type Files = Record<string, string | Uint8Array>;

/** A kind of work whose time must grow no faster than its input. */
interface Workload {
  /** The mod of this size. Paths are from `assets_src/`. */
  files: (size: number) => Files;
  /** Does what is not timed, and gives what is. */
  prepare: (mod: string, size: number) => () => Sample;
}

const numbers = (size: number): number[] => Array.from({ length: size }, (_, number) => number);
const lines = (size: number, line: (number: number) => string): string => numbers(size).map(line).join('\n');
const each = (size: number, files: (number: number) => Files): Files =>
  Object.fromEntries(numbers(size).flatMap((number) => Object.entries(files(number))));

const command =
  (...args: string[]): Workload['prepare'] =>
  (mod) =>
  () =>
    timeNode([BIN, ...args.map((arg) => arg.replace('{mod}', () => mod))]);
const check = command('check', '{mod}', '--no-cache');

const PIXEL = encodePng({ width: 1, height: 1 }, Uint8Array.of(255, 255, 255, 255), 4);

/** Each names a weapon, a verb, a string and art that do not exist, beside a string that nothing names. */
const unknownReferences = (size: number): Files => ({
  'config/gameplay/units.yaml': [
    'unitClasses:',
    lines(size, (n) => `  - { id: unit${n}, name: unit${n}_name, weapons: [{ id: wepon${n} }], verbs: [verb${n}] }`),
    'weapons:',
    lines(size, (n) => `  - id: weapon${n}`),
    'units:',
    lines(size, (n) => `  - { class: unit${n}, faction: neutral, mapAnimation: units/unit${n}/map }`),
  ].join('\n'),
  'config/strings/en-GB.yaml': `en-GB:\n${lines(size, (n) => `  unit${n}_title: A\n  unit_descriptions_${n}: B`)}`,
});

const scripts = (size: number): Files =>
  each(size, (n) => ({
    [`lua/initialized/script${n}.lua`]: `local Other = require "moved/script${n}"\nlocal M = { count${n} = 0 }\nfunction M.init() return missing${n}, M.cuont${n}, "fx/spark${n}_" end\nreturn M\n`,
  }));

const art = (size: number): Files => ({
  ...each(size, (n) => ({
    [`image/ui/icons/icon${n}.png`]: PIXEL,
    [`image/ui/icons/gone${n}.png.meta`]: 'pivotX: 1\n',
  })),
  'config/gameplay/units.yaml': [
    'unitClasses:',
    ...['icon', 'ikon'].map((name) =>
      lines(
        size,
        (n) => `  - { id: ${name}${n}, classIcon: ":img:ui/icons/${name}${n}.png", classIconSpritesheet: ui_Growth }`,
      ),
    ),
  ].join('\n'),
});

const usesOfOneClass = (size: number): Files => ({
  'config/gameplay/units.yaml': `unitClasses:\n  - id: scout\n    tags: [light]\nweapons:\n${lines(size, (n) => `  - id: weapon${n}\n    CanMoveAndAttack: true\n    tagDamage: { light: 1, soldier: 1 } # groovebench-disable-line desync`)}`,
  'lua/a.lua': lines(size, (n) => `print("light", ${n})`),
});

export const WORKLOADS: Record<string, Workload> = {
  'check: unknown references': { files: unknownReferences, prepare: check },
  'check: scripts with slips': { files: scripts, prepare: check },
  'check: sprites and stray .meta files': { files: art, prepare: check },
  'check --baseline': {
    files: unknownReferences,
    prepare: command('check', '{mod}', '--no-cache', '--baseline', '{mod}/baseline.json'),
  },
  'check --fix': {
    files: usesOfOneClass,
    prepare: (mod, size) => () => {
      writeMod(mod, usesOfOneClass(size));
      return command('check', '{mod}', '--fix')(mod, size)();
    },
  },
  'rename: a tag': {
    files: usesOfOneClass,
    prepare: command('rename', 'tag', 'light', 'quick', '--mod', '{mod}', '--dry-run'),
  },
  'rename: a folder of art': {
    files: art,
    prepare: command('rename', 'file', 'image/ui/icons', 'image/ui/signs', '--mod', '{mod}', '--dry-run'),
  },
  'rename: a folder of scripts': {
    files: scripts,
    prepare: command('rename', 'file', 'lua/initialized', 'lua/moved', '--mod', '{mod}', '--dry-run'),
  },
  'CSV import, in the engine': {
    files: (size) => ({ 'config/strings/en-GB.yaml': `en-GB:\n${lines(size / 2, (n) => `  key${n}: Old`)}\n` }),
    prepare: (mod, size) => () => {
      const table = Buffer.from(`key,en-GB,de-DE\n${lines(size, (n) => `key${n},Text ${n},Wort ${n}`)}`);
      const start = performance.now();
      planStringImport(openMod(new ModFolder(mod), { host: currentHost() }), 'strings.csv', table);
      return secondsSince(start);
    },
  },
};

export function writeMod(folder: string, files: Files): string {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'manifest.yaml'), 'id: Growth\nname: Growth\n');
  for (const [name, data] of Object.entries(files))
    writeAtomically(path.join(folder, 'assets_src', name), data, { flush: false });
  return folder;
}
