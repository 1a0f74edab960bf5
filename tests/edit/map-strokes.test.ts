import { expect, it } from 'vitest';
import { afterEdit } from '../../app/pure/maps/edits.ts';
import { placesOfLabels } from '../../app/pure/maps/labels.ts';
import { Mirror } from '../../app/pure/maps/symmetry.ts';
import { changeOfCommander, outcomeOfStroke } from '../../renderer/map/editor/strokes.ts';

const CLASSES = new Map(['mercia', 'valder', 'nuru', 'tenri'].map((id) => [id, `commander_${id}`]));
const at = (x, y) => ({ x, y });
const unit = (kind, player, x, y) => ({ class: kind, player, at: at(x, y), facing: 0, health: 100 });

function sceneOf(units, symmetry = 'none') {
  const players = [{ commander: 'mercia' }, { commander: 'valder' }];
  const layout = { width: 31, height: 30, terrain: Array(930).fill('plains'), units, players };
  return { layout, mirror: new Mirror(layout, symmetry, CLASSES) };
}

function stroke(scene, shape, path, unitClass = 'soldier') {
  const hand = { tool: 'brush', layer: 'units', unitClass, owner: 0 };
  const { edits, reason } = outcomeOfStroke({ shape, path, erases: false }, hand, scene);
  return { reason, ...edits.reduce(afterEdit, scene.layout) };
}

it('places no flood of units, counting those of the other side', () => {
  expect(stroke(sceneOf([]), 'rectangle', [at(0, 0), at(9, 29)]).units).toHaveLength(300);
  expect(stroke(sceneOf([], 'leftRight'), 'rectangle', [at(0, 0), at(9, 29)])).toMatchObject({
    units: [],
    reason: expect.stringContaining('600 units'),
  });
});

it.each([
  ['a taken tile', [at(0, 0), at(1, 1)], /stands on 1, 1/],
  ['its twin', [at(0, 0), at(30, 0)], /this one's twin\./],
  ['a tile whose opposite is taken', [at(0, 0), at(29, 1)], /1, 1 .* twin would go there/],
  ['the axis', [at(0, 0), at(15, 0)], /one tile/],
  ['the tile of another kind', [at(1, 1)], /remove it first/],
])('says why a unit does not go to %s', (_, path, reason) => {
  const units = [unit('soldier', 0, 0, 0), unit('soldier', 1, 30, 0), unit('city', -1, 1, 1)];
  expect(stroke(sceneOf(units, 'leftRight'), 'move', path)).toMatchObject({
    units,
    reason: expect.stringMatching(reason),
  });
});

it("keeps a player's commander and their only one on the board the same", () => {
  const placed = (units) => stroke(sceneOf(units), 'trail', [at(2, 2)], 'commander_nuru').players[0].commander;
  expect(placed([unit('commander_valder', 1, 0, 0)])).toBe('nuru');
  expect(placed([unit('commander_mercia', 0, 0, 0)])).toBe('mercia');
  const swapped = (...kinds) => {
    const scene = sceneOf(kinds.map((kind, x) => unit(`commander_${kind}`, 0, x, 0)));
    return changeOfCommander(0, 'tenri', scene)
      .reduce(afterEdit, scene.layout)
      .units.map((one) => one.class);
  };
  expect(swapped('nuru')).toEqual(['commander_tenri']);
  expect(swapped('nuru', 'mercia')).toEqual(['commander_nuru', 'commander_tenri']);
});

it('puts the name of a location on no unit and no other name, unless it is the chosen one', () => {
  const locations = [0, 1, 2].map((id) => ({ id, name: 'Far side', tiles: [at(2, 1)] }));
  const map = { width: 3, height: 3, locations, units: [unit('soldier', 0, 2, 1)] };
  expect([...placesOfLabels(map).values()]).toEqual([at(1, 0), at(1, 2)]);
  expect(placesOfLabels({ ...map, height: 2 }, 2).has(locations[2])).toBe(true);
});
