import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { configFromYaml, numberOrString } from '../../app/formats/config/from-yaml.ts';
import { FormatError } from '../../app/formats/format-error.ts';
import { decodeText, encodeText } from '../../app/formats/text.ts';
import { parseYaml } from '../../app/formats/yaml/parse.ts';
import { plain } from '../helpers/mods.ts';
import { SHARED, hasShared, needsShared } from '../helpers/shared.ts';

const read = (text) => configFromYaml(parseYaml(text).root, numberOrString, text);

function errorOf(text) {
  try {
    read(text);
  } catch (error) {
    return error;
  }
}

function tagged(node) {
  if (node.type === 'map')
    return { map: Object.fromEntries([...node.value].map(([key, value]) => [key, tagged(value)])) };
  if (node.type === 'list') return { seq: node.value.map(tagged) };
  return node.type === 'null' ? { null: true } : { [node.type === 'string' ? 'str' : node.type]: node.value };
}

describe.skipIf(!hasShared)(`the engine's recorded results${needsShared}`, () => {
  const cases = hasShared ? JSON.parse(fs.readFileSync(`${SHARED}/formats/yaml-cases.json`, 'utf8')) : [];
  const textOf = (item) =>
    decodeText(item.yaml_base64 ? Buffer.from(item.yaml_base64, 'base64') : Buffer.from(item.yaml)).text;
  const expecting = (kind) => cases.filter((item) => item.expect === kind);

  it('has cases of both kinds', () =>
    expect(Math.min(expecting('tree').length, expecting('error').length)).toBeGreaterThan(40));

  it.each(expecting('tree'))('reads $name', (item) => expect(tagged(read(textOf(item)))).toEqual(item.result));

  it.each(expecting('error'))('refuses $name', (item) => {
    const error = errorOf(textOf(item));
    expect(error).toBeInstanceOf(FormatError);
    expect(error.offset).toBeLessThanOrEqual(textOf(item).length);
  });
});

describe('YAML as the game reads it', () => {
  it.each([
    ['"5"', 5],
    ['0,5', 0],
    ['True', 'True'],
    ['4294967297', 1],
    ['"it\\\'s a \\\\\' mark"', "it's a \\' mark"],
    ['[1,\n2]', [1, 2]],
    ['"x\ny"#c', 'x y'],
    ['|\n  x', 'x'],
    ['[, 1,, [2,,3],]', [null, 1, null, [2, null, 3]]],
    ['\n\t\n', null],
  ])('reads %j', (text, value) => expect(plain(read(`a: ${text}`))).toEqual({ a: value }));

  it('takes a mistyped end marker for a key', () =>
    expect(plain(read('a: 1\n....\n'))).toEqual({ a: 1, '....': null }));

  it('keeps a key named __proto__', () => expect([...read('__proto__: 1').value.keys()]).toEqual(['__proto__']));

  it('gives positions from 0, with columns in bytes', () => {
    expect(read('a: 1\r\né日: x').value.get('é日')).toMatchObject({ line: 1, column: 7 });
  });

  it('points at text after the first document, but not at comments', () => {
    expect(parseYaml('a: 1\n...\n# note\nb: 2\n').ignored).toEqual({ start: 16, end: 20 });
    expect(parseYaml('---\na: 1\n...\n# note\n').ignored).toBeUndefined();
  });

  it('refuses an exploding alias before expanding it', () => {
    const levels = Array.from({ length: 30 }, (_, i) => `l${i + 1}: &l${i + 1} [*l${i}, *l${i}, *l${i}]`);
    expect(errorOf(['l0: &l0 x', ...levels].join('\n')).message).toMatch(/alias "\*l\d+" expanded.*over the limit/);
  });

  it.each([
    ['brackets', '['.repeat(100_000)],
    ['dashes', '- '.repeat(100_000)],
    ['aliases', ['l0: &l0 x', ...Array.from({ length: 300 }, (_, i) => `l${i + 1}: &l${i + 1} [*l${i}]`)].join('\n')],
  ])('refuses endless nesting of %s', (_, text) => expect(errorOf(text).message).toMatch(/nested more than 200/));

  it('throws only its own errors, whatever the text', () => {
    const piece = fc.constantFrom(
      ...'a1 \n\t:-[]{},"\'#&*!|>?%\\'.split(''),
      ': ',
      '- ',
      '\r\n',
      '---\n',
      '...\n',
      '  ',
      '&a ',
      '*a',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 24, size: 'max' }), (pieces) => {
        const error = errorOf(pieces.join(''));
        expect(error === undefined || error instanceof FormatError).toBe(true);
      }),
      { numRuns: 5000 },
    );
  });
});

describe('text encodings', () => {
  it('reads the Windows-1252 characters that Latin-1 lacks', () => {
    expect(decodeText(Buffer.from([0x69, 0x92, 0x80, 0xe9])).text).toBe('i’€é');
  });

  it('writes back exactly the bytes that it read', () => {
    const encodings = fc.constantFrom(
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      (text) => Buffer.from(`a:${text}\xe9`, 'latin1'),
    );
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), encodings, (text, encode) => {
        expect(encodeText(decodeText(encode(text)))).toEqual(encode(text));
      }),
    );
  });
});
