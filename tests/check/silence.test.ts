import { expect, it } from 'vitest';
import { check, gameplay, script } from '../helpers/check.ts';
import { aseprite, layer } from '../helpers/media.ts';

const found = async (files) =>
  (await check(files))
    .filter(({ rule }) => !rule.startsWith('unused'))
    .map(({ rule, line, severity }) => `${severity} ${rule} ${line}`);
const DICE = 'x = math.random()';

it.each([
  ['on the line', gameplay('a: 1 # groovebench-disable-line unknown-key\nb: 2'), ['warning unknown-key 2']],
  [
    'on the line before',
    gameplay('# groovebench-disable-next-line desync, unknown-key -- a reason\na: 1\nb: 2'),
    ['warning unknown-key 3'],
  ],
  ['for the file', gameplay('a: 1\nb: 2\n# groovebench-disable-file unknown-key'), []],
  [
    'only if it names the rule',
    gameplay('a: 1 # groovebench-disable-line desync -- not unknown-key'),
    ['warning unknown-key 1'],
  ],
  ['in Lua, for every rule', script(`${DICE} -- groovebench-disable-line\n${DICE}`), ['warning desync 2']],
  [
    'in the .meta of an image',
    {
      'image/a.ase': aseprite({ layers: [layer({ opacity: 1 })] }),
      'image/a.ase.meta': '# groovebench-disable-file aseprite-mismatch',
    },
    [],
  ],
])('a comment silences a rule %s', async (_, files, left) => expect(await found(files)).toEqual(left));

it('groovebench.yaml of version 1 sets levels, for all files and for some', async () => {
  const settings =
    'version: 1\nrules: {desync: error}\noverrides:\n- files: ["assets_src/lua/vendor/**"]\n  rules: {desync: off}';
  expect(await found({ 'groovebench.yaml': settings, ...script(DICE), ...script(DICE, 'vendor/b') })).toEqual([
    'error desync 1',
  ]);
});
