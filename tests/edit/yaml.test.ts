import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lineFeedSpans, withLineEndingsOf, withLineFeeds } from '../../app/edit/line-endings.ts';
import { applyEdits } from '../../app/edit/text-edits.ts';
import { editYaml } from '../../app/edit/yaml/edit.ts';
import { decodeText } from '../../app/formats/text.ts';
import { parseYaml } from '../../app/formats/yaml/parse.ts';
import { readFiles } from '../helpers/files.ts';
import { corpusMod, hasShared, needsShared } from '../helpers/shared.ts';

const edited = (text, operation) => applyEdits(text, editYaml(text, operation));
const set = (path, value) => ({ type: 'set', path, value });
const remove = (...path) => ({ type: 'remove', path });
const insert = (path, yaml) => ({ type: 'insert', path, yaml });
const move = (path, to) => ({ type: 'move', path, to });

it.each([
  ['a plain value, beside its comment', 'a:   1  # one\nb: 2\n', set(['a'], '5'), 'a:   5  # one\nb: 2\n'],
  ['double quotes', 'a: "x"', set(['a'], 'y'), 'a: "y"'],
  ['single quotes', "a: 'x'", set(['a'], "it's"), "a: 'it''s'"],
  ['plain prose', 'a: x', set(['a'], 'two words'), 'a: two words'],
  ['text that needs quotes', 'a: x', set(['a'], 'b: #c'), 'a: "b: #c"'],
  ['the word null', 'a: x', set(['a'], 'null'), 'a: "null"'],
  ['an empty value', 'a: # why\nb: 1', set(['a'], 'x'), 'a: x # why\nb: 1'],
  ['a block of text', 'a: |\n    x\n\nb: 1', set(['a'], 'y\nz\n'), 'a: |\n    y\n    z\n\nb: 1'],
  ['an anchored value', 'a: &n 1\nb: *n', set(['a'], '2'), 'a: &n 2\nb: *n'],
  ['an alias', 'a: &n 1\nb: *n', set(['b'], '2'), 'a: &n 1\nb: 2'],
  [
    'a new key',
    '- a: 1 # x\r\n\r\n# next\r\n- b: 2',
    set([0, 'c'], true),
    '- a: 1 # x\r\n  c: true\r\n\r\n# next\r\n- b: 2',
  ],
  ['a new key in braces', 'a: { b: 1 }', set(['a', 'c'], 2), 'a: { b: 1, c: 2 }'],
  ['a missing parent', 'a: 1\n', set(['b', 'c', 0], 'x'), 'a: 1\nb:\n  c:\n    - x\n'],
  ['an empty file', '---\n# hi\n...\n', set(['a'], 1), '---\n# hi\na: 1\n...\n'],
  ['a new item', 'a:\n-   x\nb: 1', set(['a', 1], 'y'), 'a:\n-   x\n- y\nb: 1'],
  ['a new item in brackets', 'a: [ "x" ]', set(['a', 1], 'y'), 'a: [ "x", "y" ]'],
  ['a first entry', 'a: [] # none', set(['a', 0], { id: 'x', n: 1 }), 'a: # none\n  - id: x\n    n: 1'],
  ['a removed key', 'a: 1\nb: # x\n  - 2\n# keep\nc: 3\n', remove('b'), 'a: 1\n# keep\nc: 3\n'],
  ['a removed last line', 'a: 1\r\nb: 2', remove('b'), 'a: 1'],
  ['a removed first key', '- a: 1\n  b: 2', remove(0, 'a'), '- b: 2'],
  ['a removed duplicate key', 'a: 1\nb: 2\na: 3\n', remove('a'), 'b: 2\n'],
  ['a removed only item', 'a: # list\n  - x\nb: 1', remove('a', 0), 'a: [] # list\nb: 1'],
  ['a removed item in brackets', 'a: [x, y, z]', remove('a', 2), 'a: [x, y]'],
  ['a renamed key', 'a: 1 # x', { type: 'rename', path: ['a'], key: 'b c' }, '"b c": 1 # x'],
  ['swapped items', '- a # 1\n- b: 2\n  c: 3\n', { type: 'swap', path: [0] }, '- b: 2\n  c: 3\n- a # 1\n'],
  [
    'an inserted item',
    'a:\r\n  - x\r\n',
    insert(['a', 0], 'b: [1]\nc: 2'),
    'a:\r\n  - b: [1]\r\n    c: 2\r\n  - x\r\n',
  ],
  ['an item inserted in brackets', 'a: [x]', insert(['a', 1], 'b: [$&]'), 'a: [x, { b: [$&] }]'],
  ['a moved item', '- a # 1\n- b\n- c\n', move([0], [3]), '- b\n- c\n- a # 1\n'],
  [
    'an item moved inwards',
    '- a: 1 # x\n  b: 2\n- c: 3\n',
    move([0], [1, 'd', 0]),
    '- c: 3\n  d:\n    - a: 1 # x\n      b: 2\n',
  ],
  ['an item moved outwards', '- a:\n    - b\n', move([0, 'a', 0], [1]), '- a: []\n- b\n'],
])('edits %s and nothing else', (_, before, operation, after) => expect(edited(before, operation)).toBe(after));

it.each([
  ['a: &n { b: 1 }\nc: *n', set(['c', 'b'], 2), /copy of another/],
  ['a: &n 1\nb: *n', remove('a'), /cannot be changed safely/],
  ['a: 1\nb: 2', { type: 'rename', path: ['a'], key: 'b' }, /here already/],
])('refuses an edit of %j that would have other effects', (text, operation, message) =>
  expect(() => editYaml(text, operation)).toThrow(message),
);

it('can put any text in a value of any style', () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.stringMatching(/^[a :#\n'"-]*$/));
  fc.assert(
    fc.property(fc.constantFrom('x', '"x"', "'x'", '|\n  x', ''), texts, (old, text) => {
      const { root } = parseYaml(edited(`a: ${old}\nb: [x]\n`, set(['a'], text)));
      expect(root.entries.get('a').value.text).toBe(text);
    }),
    { numRuns: 500 },
  );
});

describe('line endings', () => {
  it('stay with their lines in a file that mixes them', () =>
    expect(withLineEndingsOf('a\r\nb\nc\r\nd\n', 'a\nB\nc\nnew\nd\n')).toBe('a\r\nB\nc\r\nnew\r\nd\n'));

  it('survive the editor', () =>
    fc.assert(
      fc.property(fc.stringMatching(/^(a|b|\n|\r\n)*$/), (text) => {
        expect(withLineEndingsOf(text, withLineFeeds(text))).toBe(text);
        expect(lineFeedSpans(text)({ start: 0, end: text.length }).end).toBe(withLineFeeds(text).length);
      }),
    ));
});

it.skipIf(!hasShared)(`makes every kind of edit in published files${needsShared}`, () => {
  const pathsIn = (node, path = []) => {
    const members =
      node.kind === 'list'
        ? [...node.items.entries()]
        : [...(node.entries ?? [])].map(([key, { value }]) => [key, value]);
    return [{ path, node }, ...members.flatMap(([step, inner]) => pathsIn(inner, [...path, step]))];
  };
  const places = ['ragnarok', 'age-of-wargroove', 'teleporter']
    .flatMap((name) => Object.entries(readFiles(corpusMod(`wargroove-1/${name}`))))
    .filter(([name, bytes]) => /\.(yaml|meta)$/.test(name) && bytes.length < 8000)
    .map(([, bytes]) => decodeText(bytes).text)
    .flatMap((text) => pathsIn(parseYaml(text).root).map((place) => ({ text, ...place })));
  for (const index of fc.sample(fc.nat(places.length - 1), 400)) {
    const { text, path, node } = places[index];
    const step = node.kind === 'list' ? [node.items.length] : node.kind === 'map' ? ['added'] : [];
    for (const operation of [set([...path, ...step], 'changed'), ...(path.length > 0 ? [remove(...path)] : [])])
      expect(edited(text, operation)).not.toBe(text);
  }
});
