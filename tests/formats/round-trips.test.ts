import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeConfigFile, encodeConfigFile } from '../../app/formats/config/binary.ts';
import { configFromYaml } from '../../app/formats/config/from-yaml.ts';
import { configToYaml } from '../../app/formats/config/to-yaml.ts';
import { encodePack } from '../../app/formats/pack-file.ts';
import { parseYaml } from '../../app/formats/yaml/parse.ts';
import { GAMES, decodePack } from '../../app/games/games.ts';
import { compareBytewise, inFileOrder } from '../../app/support/order.ts';

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom('null', '~', '5', '1,5', 'true', 'a: b', '- x'),
);
const float = fc.float({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const typed = (type, value) => fc.record({ type: fc.constant(type), value }, { noNullPrototype: true });

function trees(leaves) {
  return fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.constant({ type: 'null' }), typed('int', fc.integer()), typed('float', float), ...leaves),
      typed('list', fc.array(tie('node'), { maxLength: 4 })),
      typed(
        'map',
        fc.array(fc.tuple(text, tie('node')), { maxLength: 4 }).map((entries) => new Map(entries)),
      ),
    ),
  })).node;
}

it('a config tree survives its binary form', () => {
  const leaves = [
    typed('string', text),
    typed('bool', fc.boolean()),
    typed('int2', fc.tuple(fc.integer(), fc.integer())),
    typed('float2', fc.tuple(float, float)),
    typed(
      'bytes',
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    ),
  ];
  fc.assert(
    fc.property(trees(leaves), (root) => {
      const file = { version: 3, positions: false, root };
      expect(decodeConfigFile(encodeConfigFile(file))).toEqual(file);
    }),
  );
});

it('a string that is not UTF-8 keeps its bytes', () => {
  const bytes = Buffer.from([3, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0x61, 0xe9]);
  expect(encodeConfigFile(decodeConfigFile(bytes))).toEqual(bytes);
});

describe.each(Object.values(GAMES))('$title', (game) => {
  it('a config tree survives being written as YAML', () => {
    fc.assert(
      fc.property(trees([text.map((value) => game.typeScalar(value))]), (root) => {
        expect(configFromYaml(parseYaml(configToYaml(root)).root, game.typeScalar)).toEqual(root);
      }),
      { numRuns: 500 },
    );
  });

  it('assets survive a pack, in whatever order they are given', () => {
    const asset = fc.record({
      kind: fc.constantFrom('binary', 'config', 'texture', 'sheet', 'animation', 'clip', 'event'),
      name: text,
      metadata: fc.array(fc.tuple(text, fc.string({ minLength: 1 }))).map((entries) => new Map(entries)),
      data: fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes)),
    });
    fc.assert(
      fc.property(fc.uniqueArray(asset, { minLength: 1, selector: ({ name }) => name }), (assets) => {
        const bytes = encodePack(assets, game.codec);
        const pack = decodePack(bytes);
        const byName = (list) => list.toSorted((a, b) => compareBytewise(a.name, b.name));
        expect(pack.game).toBe(game);
        expect(byName(pack.assets)).toEqual(byName(assets));
        expect(encodePack(assets.toReversed(), game.codec)).toEqual(bytes);
      }),
    );
  });
});

describe('order', () => {
  it('compares strings by their UTF-8 bytes', () => {
    const unusual = fc.string({ unit: fc.constantFrom('a', 'é', '\uffee', '😀', '😁') });
    fc.assert(
      fc.property(
        unusual,
        unusual,
        (a, b) => Math.sign(compareBytewise(a, b)) === Buffer.compare(Buffer.from(a), Buffer.from(b)),
      ),
    );
  });

  it('lists files as Windows does', () => {
    const paths = ['a/z', 'a b/c', 'a.png', 'B', 'unit_buffs', 'unit_buff_spawns'];
    expect(inFileOrder(paths.toReversed().map((path) => ({ path }))).map(({ path }) => path)).toEqual(paths);
  });
});
