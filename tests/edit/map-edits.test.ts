import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editMap } from '../../app/edit/maps/edit-map.ts';
import { MapText } from '../../app/edit/maps/map-text.ts';
import { renameValue } from '../../app/edit/maps/rename-value.ts';
import { GAMES } from '../../app/games/games.ts';
import { tilesetsOf } from '../../app/mod/maps/convert.ts';
import { keptCells } from '../../app/mod/maps/kept-tiles.ts';
import { layTiles } from '../../app/mod/maps/lay-tiles.ts';
import { printMapText } from '../../app/mod/maps/text/map-text.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';
import { afterEdit } from '../../app/pure/maps/edits.ts';

const game = GAMES['wargroove-1'];
const tilesets = await tilesetsOf(game);
const read = (text) => MapText.read(text, { path: 'maps/test.map.yaml', game, vocabulary: PLAIN_VOCABULARY });
const edited = (text, ...edits) => editMap(read(text), edits, tilesets).yaml.text;
const at = (x, y) => ({ x, y });
const paint = (terrain, ...tiles) => ({ type: 'paint', terrain, tiles });
const resize = (sides, terrain = 'plains') => ({
  type: 'resize',
  terrain,
  sides: { left: 0, top: 0, right: 0, bottom: 0, ...sides },
});

const TYPED = `# kept 1
name: Crossing # kept 2
legend: { "🌲": forest, F: lava, "⛰️": mountain } # kept 3
terrain: | # kept 4
    . 🌲 ~ .
    = =\t# =

    . ⛰️ ~ F
# kept 5, which is longer than any row here
players:
- { commander: mercia }
# kept 6
- commander: valder
  gold: 200
- { childOf: P2 }
units:
  - { class: hq, player: P1, at: [0, 0] }
  # kept 7
  - class: soldier
    player: P3
    at:
      - 1
      - 1
  - { class: city, player: P2, at: [3,2], state: { gold: 5 } }
gizmos: [{ type: lever, at: [2, 2] }, { type: lever, at: [3, 0] }]
decorations:
  - { type: barrel1, pixel: [84, 36] }
locations:
  - { name: Camp }
  - name: Ford
    tiles:
      - [2, 1]
      # kept 8
      - [2, 2]
  - { name: Far side, tiles: [[3, 0], [3, 1], [3, 2]] }
triggers:
  - id: ambush
    players: [P2, P3]
    when:
      - unit_presence: [P3, ">", 0, soldier, far side] # kept 9
    do:
      - eliminate: P2
      - victory: [P1]`;

const laid = read(TYPED.replace('lava', 'wall')).map;
const TEXTS = {
  typed: TYPED,
  'with CRLF': `${TYPED}\n`.replaceAll('\n', '\r\n'),
  'with only a grid': 'name: Bare\nterrain: |-\n  ....\n  .#F.\n  ....',
  'with empty lists':
    'name: Empty\nlegend:\nterrain: |\n  ....\n  ....\nplayers:\nunits: [] # kept 1\nlocations: # kept 2\n',
  'as JSON': JSON.stringify({
    name: 'Json',
    terrain: '....\n.FF.\n....',
    units: [{ class: 'hq', player: 'P1', at: [1, 1] }],
  }),
  exported: printMapText({ ...laid, ground: layTiles(laid, tilesets) }, PLAIN_VOCABULARY),
};

const edit = (type, fields) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const tile = fc.record({ x: fc.nat(4), y: fc.nat(3) });
const tiles = fc.array(tile, { minLength: 1, maxLength: 8 });
const terrain = fc.constantFrom('plains', 'forest', 'bridge', 'sea', 'mountain', 'lava', 'ice floe');
const name = fc.constantFrom('Hill', 'a: b # c', "Näs, the 'old'", 'null', '🏰');
const colour = fc.constantFrom('red', 'green');
const gain = fc.integer({ min: -2, max: 2 });
const unit = {
  class: fc.constantFrom('hq', 'dog'),
  player: fc.integer({ min: -1, max: 1 }),
  facing: fc.constantFrom(0, 3),
  health: fc.constantFrom(100, 40),
};
const player = {
  commander: fc.constantFrom('mercia', 'nuru'),
  gold: fc.nat(500),
  colour,
  team: fc.nat(2),
  control: fc.constantFrom('human', 'ai'),
  childOf: fc.constant(-1),
};
const anyEdit = fc.oneof(
  edit('paint', { tiles, terrain }),
  edit('fill', { tiles, terrain }),
  edit('placeUnit', { unit: fc.record({ ...unit, at: tile }) }),
  edit('changeUnit', { at: tile, changes: some(unit) }),
  edit('moveUnits', { moves: fc.array(fc.record({ from: tile, to: tile }), { maxLength: 6 }) }),
  edit('removeUnits', { tiles }),
  edit('addPlayer', { player: fc.record(player) }),
  edit('changePlayer', { seat: fc.nat(2), changes: some(player) }),
  edit('removePlayer', { seat: fc.nat(2), units: fc.constantFrom('remove', 'neutral') }),
  edit('addLocation', { location: fc.record({ id: fc.integer({ min: 3, max: 1e6 }), name, colour }) }),
  edit('changeLocation', { id: fc.nat(2), changes: some({ name, colour }) }),
  edit('markLocation', { id: fc.nat(2), tiles, isInside: fc.boolean() }),
  edit('removeLocation', { id: fc.nat(1) }),
  edit('changeSettings', {
    changes: some({
      name,
      description: fc.constantFrom('', 'Two\nlines'),
      fog: fc.boolean(),
      incomeMultiplier: fc.constantFrom(1.1, 2),
    }),
  }),
  edit('resize', { sides: fc.record({ left: gain, top: gain, right: gain, bottom: gain }), terrain }),
);

const plain = (layout) => JSON.parse(JSON.stringify(layout, (key, value) => (key === 'index' ? undefined : value)));
const hasRepeats = (items) => new Set(items).size < items.length;
const isImpossible = ({ width, height, locations }) =>
  Math.min(width, height) < 1 ||
  hasRepeats(locations.map(({ name }) => name)) ||
  hasRepeats(locations.map(({ id }) => id));

describe.each(Object.entries(TEXTS))('a map %s', (_, original) => {
  it('reads as the board shows it after any edits, and keeps its comments and line endings', () => {
    fc.assert(
      fc.property(fc.array(fc.array(anyEdit, { minLength: 1, maxLength: 2 }), { maxLength: 5 }), (strokes) => {
        let [text, wanted] = [original, read(original).layout];
        for (const edits of strokes) {
          if (edits.some((_, index) => isImpossible(edits.slice(0, index + 1).reduce(afterEdit, wanted)))) continue;
          wanted = edits.reduce(afterEdit, wanted);
          text = edited(text, ...edits);
          expect(plain(read(text).layout)).toEqual(plain(wanted));
        }
        // A comment within an item goes with it.
        const lasting = (written) => written.match(/# kept [^8]/g)?.toSorted();
        expect(lasting(text)).toEqual(lasting(original));
        expect(text).not.toMatch(original.includes('\r') ? /[^\r]\n|\r[^\n]/ : /\r/);
      }),
      { numRuns: 60 },
    );
  });
});

describe('terrain', () => {
  it('changes only the marks that are painted, with those that the grid uses', () => {
    expect(edited(TYPED, paint('forest', at(0, 1), at(3, 1)), paint('mountain', at(1, 2), at(0, 0)))).toBe(
      TYPED.replace('= =\t# =', '🌲 =\t# 🌲').replace('. 🌲 ~ .', '⛰️ 🌲 ~ .'),
    );
  });

  it('gives a mark to a terrain that the legend lacks', () => {
    expect(edited('name: A\nterrain: |\n  ..\n', paint('lava', at(1, 0)))).toBe(
      'name: A\nlegend: { L: lava }\nterrain: |\n  .L\n',
    );
  });

  it('keeps the spacing of marks in a resize, and shifts all that stands on the map', () => {
    const text = edited(TYPED, resize({ left: 1, top: -1, right: -1 }, 'sea'));
    expect(text).toContain('| # kept 4\n    s = =\t#\n\n    s . ⛰️ ~\n# kept 5');
    expect(read(text).map).toMatchObject({
      units: [{ class: 'soldier', at: at(2, 0) }],
      gizmos: [{ at: at(3, 1) }],
      decorations: [],
      locations: [{ tiles: [] }, { tiles: [at(3, 0), at(3, 1)] }, { tiles: [] }],
    });
  });

  it("shifts the editor's stored tiles", () => {
    const before = read(TEXTS.exported).map;
    const after = read(edited(TEXTS.exported, resize({ left: 2, top: 1 }))).map;
    const forest = keptCells(before)[1];
    expect(forest.seed).toBeGreaterThan(0);
    expect(keptCells(after)[after.width + 3]).toEqual(forest);
    expect(keptCells(after).map((cell) => cell.layers.length)).toEqual(Array(6 * 4).fill(4));
  });

  it('is not painted or resized in Wargroove 2, where a unit can still be placed', () => {
    const text = 'game: wargroove-2\nname: A\nterrain: |\n  ..\n';
    for (const refused of [paint('forest', at(0, 0)), resize({ bottom: 1 })])
      expect(() => edited(text, refused)).toThrow(/does not know the pictures/);
    const dog = { class: 'dog', player: 1, at: at(1, 0), facing: 3, health: 100 };
    expect(edited(text, { type: 'placeUnit', unit: dog })).toBe(
      `${text}units:\n  - { class: dog, player: P2, at: [1, 0], facing: left }\n`,
    );
  });
});

describe('triggers', () => {
  it('follow a renamed location', () => {
    expect(edited(TYPED, { type: 'changeLocation', id: 2, changes: { name: 'East, bank' } })).toBe(
      TYPED.replace(/far side/gi, '"East, bank"'),
    );
  });

  it('keep a location from being deleted, or from getting a name that means something else', () => {
    expect(() => edited(TYPED, { type: 'removeLocation', id: 2 })).toThrow('still used, by "ambush"');
    for (const taken of ['ford', 'anywhere', '7'])
      expect(() => edited(TYPED, { type: 'changeLocation', id: 0, changes: { name: taken } })).toThrow(taken);
  });

  it('follow the players who move up, and pass from a removed player to none who is there', () => {
    const { map } = read(edited(TYPED, { type: 'removePlayer', seat: 0, units: 'remove' }));
    const { players, when, do: actions } = map.triggers.at(-1);
    expect(players).toEqual([0, 1]);
    expect([...when, ...actions].map(({ parameters }) => parameters[0])).toEqual(['P2', 'P1', 'P3']);
    expect(map.players).toMatchObject([
      { commander: 'valder', colour: 'blue', team: 1 },
      { commander: 'greenfinger', colour: 'green', team: 2, childOf: 0 },
    ]);
    expect(map.units).toMatchObject([{ player: 1 }, { player: 0, state: { gold: '5' } }]);
  });
});

it('refuses an edit that an alias would carry to another place', () => {
  const text =
    'name: A\nterrain: |\n  ...\nunits:\n  - { class: hq, player: &one P1, at: [0, 0] }\n  - { class: dog, player: *one, at: [1, 0] }\n';
  expect(() => edited(text, { type: 'changeUnit', at: at(0, 0), changes: { player: 1 } })).toThrow(
    /cannot be changed safely/,
  );
});

it('renames a flag with its steps, and leaves a counter and a location of that name', () => {
  const textWith = (flag) => `name: Keep
terrain: |
  ..
locations: [{ name: Gate }]
flags: [{ name: ${flag} }, { name: Won }] # kept
counters: [{ name: Gate }]
triggers:
  - id: Open
    do:
      - set_map_flag: [${flag}, on]
      - set_map_flag: [0, on]
      - modify_counter: [Gate, set, 1]
`;
  const renamed = (name) => renameValue(read(textWith('Gate')), { list: 'flags', index: 0, name });
  expect(renamed('Door open')).toBe(textWith('Door open'));
  expect(() => renamed('won')).toThrow(/already/);
  expect(() => renamed('7')).toThrow(/something else/);
  expect(edited(textWith('Gate'), { type: 'changeLocation', id: 0, changes: { name: 'Door' } })).toBe(
    textWith('Gate').replace('Gate', 'Door'),
  );
});
