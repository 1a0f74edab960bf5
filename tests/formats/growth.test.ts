// What keeps large inputs quick must give the same answers. Their time is in the benchmark.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { previewOf } from '../../app/edit/preview.ts';
import { LIMITS } from '../../app/formats/limits.ts';
import { parseLua } from '../../app/formats/lua/read.ts';
import { parseYaml } from '../../app/formats/yaml/parse.ts';
import { NameIndex } from '../../app/support/name-index.ts';
import { isSibling, nearest } from '../../app/support/suggest.ts';

it('an index of names finds what trying every name finds', () => {
  const name = fc.string({ unit: fc.constantFrom(...'abA_12'), minLength: 3, maxLength: 10 });
  const names = fc.uniqueArray(name, { minLength: 120, maxLength: 300 });
  fc.assert(
    fc.property(names, fc.array(name, { minLength: 30, maxLength: 30 }), (known, asked) => {
      const index = new NameIndex(known);
      for (const word of asked) {
        for (const slips of [0, 1, 2]) expect(index.nearest(word, slips)).toBe(nearest(word, known, slips));
        expect(index.typo(word)).toBe(
          nearest(
            word,
            known.filter((other) => !isSibling(word, other)),
          ),
        );
      }
    }),
    { numRuns: 60 },
  );
});

it.each([
  ['in brackets', '[', '1,'],
  ['with dashes', '', '-\n'],
  ['that are empty', '[', ','],
  ['with keys', '', 'a: 1\n'],
  ['in quotes alone', '', '"b"\n'],
])('refuses too many values %s', (_, start, value) =>
  expect(() => parseYaml(start + value.repeat(LIMITS.yamlValues + 1))).toThrow('over the limit of 2000000 values'),
);

it('does not count the commas in quotes and comments', () => {
  const commas = ','.repeat(LIMITS.yamlValues + 1);
  expect(parseYaml(`a: '${commas}' # ${commas}`).root.entries.get('a').value.text).toHaveLength(commas.length);
});

it('previews a change to as many files as a mod may have', () => {
  const files = Array.from({ length: LIMITS.filesInMod }, (_, n) => ({ path: `${n}.png`, after: Buffer.of(1) }));
  expect(previewOf({ title: 'Many', files, notes: [] }).files).toHaveLength(files.length);
});

it('refuses a script of too many values', () =>
  expect(() => parseLua(`return {${'1,'.repeat(LIMITS.luaValues + 1)}}`)).toThrow('over the limit'));
