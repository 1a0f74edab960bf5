import fc from 'fast-check';
import { expect, it } from 'vitest';
import { afterEdit } from '../../app/pure/maps/edits.ts';
import { areaAround, lineBetween } from '../../app/pure/maps/shapes.ts';
import { Mirror } from '../../app/pure/maps/symmetry.ts';

const COMMANDERS = ['mercia', 'valder', 'nuru', 'tenri'];
const CLASSES = new Map(COMMANDERS.map((id) => [id, `commander_${id}`]));
const SYMMETRIES = ['leftRight', 'topBottom', 'both', 'halfTurn', 'quarterTurns'];

const unit = (kind, player, x, y) => ({ class: kind, player, at: { x, y }, facing: 0, health: 100 });
const square = (players, units = []) => ({
  ...{ width: 6, height: 6, terrain: Array(36).fill('plains'), units },
  players: COMMANDERS.slice(0, players).map((commander) => ({ commander })),
});
const brief = (units) => units.map(({ class: kind, player, at }) => `${kind} P${player + 1} ${at.x},${at.y}`);

it('finds no break in what was painted with a symmetry, and finds one tile or unit more', () => {
  const tile = fc.record({ x: fc.nat(5), y: fc.nat(5) });
  fc.assert(
    fc.property(
      fc.constantFrom(...SYMMETRIES),
      fc.constantFrom(2, 4),
      fc.array(tile),
      tile,
      tile,
      (symmetry, players, tiles, a, b) => {
        const mirrorOf = (map) => new Mirror(map, symmetry, CLASSES);
        let map = square(players);
        map = afterEdit(map, { type: 'paint', tiles: mirrorOf(map).tiles(tiles), terrain: 'forest' });
        fc.pre(
          !mirrorOf(map)
            .tiles([a])
            .some(({ x, y }) => x === b.x && y === b.y),
        );
        for (const placed of [unit('commander_mercia', 0, a.x, a.y), unit('city', 1, b.x, b.y)])
          map = { ...map, units: [...map.units, ...mirrorOf(map).units(placed)] };
        expect(mirrorOf(map).breaks()).toEqual({ tiles: [], units: [] });

        const spoilt = [
          { type: 'paint', tiles: [a], terrain: 'sea' },
          { type: 'changeUnit', at: b, changes: { health: 50 } },
        ].reduce(afterEdit, map);
        const breaks = mirrorOf(spoilt).breaks();
        expect(new Set(breaks.tiles)).toEqual(new Set(mirrorOf(map).tiles([a])));
        expect(new Set(breaks.units.map(({ at }) => at))).toEqual(new Set(mirrorOf(map).tiles([b])));
      },
    ),
  );
});

it('gives each side its own player and commander, facing the other way', () => {
  const mercia = unit('commander_mercia', 0, 1, 0);
  const images = new Mirror(square(4), 'quarterTurns', CLASSES).units(mercia);
  expect(brief(images)).toEqual([
    'commander_mercia P1 1,0',
    'commander_valder P2 5,1',
    'commander_nuru P3 4,5',
    'commander_tenri P4 0,4',
  ]);
  expect(images.map(({ facing }) => facing)).toEqual([0, 3, 3, 0]);
  expect(new Mirror(square(2), 'both', CLASSES).units(mercia)).toHaveLength(2);
});

it('tells the opposite player by the strongholds, and leaves neutral units neutral', () => {
  const mirror = new Mirror(square(4, [unit('hq', 0, 0, 0), unit('hq', 2, 5, 0)]), 'leftRight', CLASSES);
  expect(brief(mirror.units(unit('dog', 0, 1, 1)))).toEqual(['dog P1 1,1', 'dog P3 4,1']);
  expect(mirror.units(unit('city', -1, 1, 1)).map(({ player }) => player)).toEqual([-1, -1]);
});

it('draws a line without gaps, and fills no further than a diagonal of another terrain', () => {
  const wall = lineBetween({ x: 2, y: 0 }, { x: 0, y: 2 });
  const map = afterEdit(square(2), { type: 'paint', tiles: wall, terrain: 'wall' });
  expect(areaAround(map, { x: 0, y: 0 })).toHaveLength(3);
  expect(areaAround(map, { x: 5, y: 5 })).toHaveLength(30);
});
