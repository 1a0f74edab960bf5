import { describe, expect, it } from 'vitest';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { tilesetsOf } from '../../app/mod/maps/convert.ts';
import { layTiles, stacksOf } from '../../app/mod/maps/lay-tiles.ts';
import { agreementOf, shareOf } from '../../build/picture-agreement/count.ts';
import { readMap } from '../helpers/maps.ts';
import { makeMod, open } from '../helpers/mods.ts';
import { corpusMod, hasShared, needsShared } from '../helpers/shared.ts';

const rules = await tilesetsOf(DEFAULT_GAME);
const mapOf = (rows, more = '') => readMap(`name: A\n${more}\nterrain: "${rows.join('\\n')}"`).value;
const pictureOf = ({ layers }) => String(layers.findLast(({ terrain }) => terrain >= 0).picture ?? [0, 0]);

it('joins a road to its neighbours', () => {
  const { cells } = layTiles(mapOf(['.....', '.===.', '.=.=.', '.....']), rules);
  expect([6, 7, 8].map((index) => pictureOf(cells[index]))).toEqual(['0,0', '1,0', '2,0']);
});

it('stands a bridge on the water beside it, however wide it is', () => {
  const stackAt = stacksOf(layTiles(mapOf(['.~~~..s.', '.###..#.', '.###..s.', '.###....']), rules));
  expect([stackAt(2, 3), stackAt(6, 1)]).toEqual([
    ['plains', 'river', 'bridge', undefined],
    ['plains', 'sea', 'bridge', undefined],
  ]);
});

it('gives a seed to forests alone', () => {
  const { cells } = layTiles(mapOf(['F.M']), rules);
  expect(cells.map(({ seed }) => seed > 0)).toEqual([true, false, false]);
  expect(pictureOf(cells[0])).toBe('-1,-1');
});

it("keeps the editor's tiles, but for those that a change makes wrong", () => {
  const ground = layTiles(mapOf(['.......', '.===.MM', '.......']), rules);
  // A mountain of two tiles, and a road with the wrong picture.
  ground.cells[12].layers[1].picture = [1, 1];
  ground.cells[13].layers[1].picture = [2, 1];
  ground.cells[8].layers[2].picture = [4, 0];
  const { cells } = layTiles({ ...mapOf(['.......', '.====M.', '.......']), ground }, rules);
  expect(cells.flatMap((cell, index) => (cell === ground.cells[index] ? [] : index))).toEqual([10, 11, 12, 13]);
  expect(pictureOf(cells[10])).toBe('1,0');
  expect(['0,0', '1,0']).toContain(pictureOf(cells[12]));
});

const ROWS = ['F.M..~', '.=F.M~', 'M=..F~', '.=M.F~', 'FF...~'];

it.each([
  ['a row at the top', ['MMMMMM', ...ROWS]],
  ['a row in the middle', ROWS.toSpliced(2, 0, 'ssssss')],
  ['a column at the left', ROWS.map((row) => `s${row}`)],
  ['a row and a column at the top left', ['sssssss', ...ROWS.map((row) => `s${row}`)]],
  ['a row less', ROWS.slice(1)],
])("finds the editor's tiles again with %s", (_, rows) => {
  const ground = layTiles(mapOf(ROWS), rules);
  const seedsOf = ({ cells }) => cells.flatMap(({ seed }) => seed ?? []);
  const expected = seedsOf(ground).slice(rows.length < ROWS.length ? 1 : 0);
  expect(seedsOf(layTiles({ ...mapOf(rows), ground }, rules))).toEqual(expected);
});

it("lays a mod's terrain by the mod's config", async () => {
  const mod = open(
    makeMod({
      'config/gameplay/a.yaml': `terrains: [{ id: lava, placeable: true, tilesets: { 0: cobblestone, 1: lava } }]
tilesets: [{ id: lava, primaryConnect: [lava], tiles: [{ x: 3, y: 0, adj: e }, { x: 4, y: 0, default: true }] }]`,
    }),
  );
  const ground = layTiles(mapOf(['LL'], 'legend: { L: lava }'), await tilesetsOf(mod.game, mod));
  expect(stacksOf(ground)(0, 0)).toEqual(['cobblestone', 'lava', undefined, undefined]);
  expect(ground.cells.map(pictureOf)).toEqual(['3,0', '4,0']);
});

describe.skipIf(!hasShared)(`published maps${needsShared}`, () => {
  it.each([
    ['age-of-wargroove', 'fromGrid'],
    ['ragnarok', 'withLayers'],
  ])("those of %s have the editor's pictures (%s)", async (name, key) => {
    const all = await agreementOf(open(corpusMod(`wargroove-1/${name}`)));
    expect(all.length).toBeGreaterThan(1000);
    expect(shareOf(all, key)).toBeGreaterThan(0.98);
  });
});
