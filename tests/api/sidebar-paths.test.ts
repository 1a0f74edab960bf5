import { expect, it } from 'vitest';
import { newFileIn, objectionToMove, pathInMod } from '../../renderer/explorer/paths.ts';
import { shortPath } from '../../renderer/text.ts';

it.each([
  ['maps/a.map.yaml', 'maps\\b.map.yaml', 'maps/b.map.yaml'],
  ['maps/a.map.yaml', 'b.map.yaml', 'maps/b.map.yaml'],
  ['maps/saga', 'maps/tale/', 'maps/tale'],
  ['triggers/a.yaml', 'b.yaml', 'triggers/b.yaml'],
  ['tests/a.lua', 'tests/deep/b.lua', 'tests/deep/b.lua'],
  ['assets_src/maps/a.map', 'maps/b.map', 'assets_src/maps/b.map'],
  ['assets_src/maps/a.map.yaml', 'maps/a.map.yaml', 'maps/a.map.yaml'],
  ['assets_src/config/a.yaml', 'tests/a.lua', 'tests/a.lua'],
])('renames %s, given %s, to %s', (from, typed, to) => {
  expect(pathInMod(typed, from)).toBe(to);
  expect(pathInMod(shortPath(from), from)).toBe(from);
});

it('offers a new file of the kind that its folder holds', () => {
  expect(['maps/saga', 'assets_src/maps', 'tests', 'triggers'].map(newFileIn)).toEqual([
    'maps/saga/new.map.yaml',
    'maps/new.map.yaml',
    'tests/new.lua',
    'triggers/new.yaml',
  ]);
});

it('drops no map where it would not be packed', () => {
  expect(objectionToMove('maps/saga', 'assets_src/maps')).toMatch(/built only/);
  expect(objectionToMove('assets_src/maps/a.map', 'maps')).toMatch(/packed only/);
  expect(objectionToMove('tests/a.lua', 'maps')).toMatch(/only text maps/);
  expect(objectionToMove('assets_src/maps/a.map.yaml', 'maps')).toBeUndefined();
  expect(objectionToMove('maps/a.map.yaml', 'maps/saga')).toBeUndefined();
});
