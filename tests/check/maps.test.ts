import { describe, expect, it } from 'vitest';
import { mapFaults } from '../../app/check/maps/faults.ts';
import { layTiles } from '../../app/mod/maps/lay-tiles.ts';
import { SourceFile } from '../../app/mod/source-file.ts';
import { check, examples, gameplay, script, strings } from '../helpers/check.ts';
import { MANIFEST } from '../helpers/mods.ts';
import { asBinary, asText, contentOfTexts, mapText, one, tilesets, trigger, units } from './map-forms.ts';

/** Each example is the texts, the mod's other files, and then the patterns. It must give the same in both forms. */
function inBothForms(rule, { fails, passes }) {
  for (const [form, filesOf] of Object.entries({ text: asText, binary: asBinary })) {
    const each = (cases, make) =>
      Object.fromEntries(
        Object.entries(cases).map(([name, [texts, others, ...patterns]]) => [
          `${name} (${form})`,
          make({ ...filesOf(texts), ...others }, patterns),
        ]),
      );
    examples(rule, {
      fails: each(fails, (files, patterns) => [files, ...patterns]),
      passes: each(passes, (files) => files),
    });
  }
}

const campaign = (lines, maps = [{}, { name: 'Second' }]) => ({
  'campaign.yaml': `name: March\n${lines}`,
  ...Object.fromEntries(maps.map((keys, index) => [`${index}.map.yaml`, mapText(keys)])),
});
const TWO_MAPS = 'maps: [{ map: 0.map.yaml, stage: start }, { map: 1.map.yaml }]\n';
const JOINED = `${TWO_MAPS}paths: [{ from: 1, to: 0 }]\n`;
const tax = (...types) =>
  gameplay(`triggerActions: [{ id: tax, parameters: [${types.map((type) => `{ type: ${type} }`).join(', ')}] }]`);
const cutscene = (line) => ({ cutscenes: `[{ name: Intro, script: [${line}] }]` });
const removing = (what) => ({ 'manifest.yaml': `${MANIFEST}remove: ${what}\n` });

describe('a name of each kind is looked up', () => {
  const player = (fields) => one({ players: `[{ ${fields} }, {}]` });
  const KINDS = {
    'unit class "soldjer"': one(units('{ class: soldjer, player: P1, at: [1, 1] }')),
    'faction "felhiem"': one(units('{ class: dog, player: P1, at: [1, 1], faction: felhiem }')),
    'unit class "wagn"': one(units('{ class: barracks, player: P1, at: [1, 1], bannedRecruits: [wagn] }')),
    'terrain "forrest"': one({ legend: '{ ".": forrest }' }),
    'commander "mercya"': player('commander: mercya'),
    'commander "valdr"': player('bannedCommanders: [valdr]'),
    'unit class "archr"': player('bannedRecruits: [archr]'),
    'army colour "gren"': player('colour: gren'),
    'AI profile "agressive"': player('aiProfile: agressive'),
    'biome "dessert"': one({ biome: 'dessert' }),
    'music track "hapy"': one({ music: 'hapy' }),
    'weather frequency "always_suny"': one({ weatherFrequency: 'always_suny' }),
    'screen filter "nigth"': one({ screenFilter: 'nigth' }),
    'gizmo "levr"': one({ gizmos: '[{ type: levr, at: [1, 1] }]' }),
    'decoration "barel1"': one({ decorations: '[{ type: barel1, pixel: [9, 9] }]' }),
    'trigger action "modify_gld"': one(trigger('modify_gld')),
    'trigger condition "start_of_trun"': one(trigger('show_objective', 'when: [start_of_trun],')),
    'unit class "dragn"': one(trigger('spawn_unit: [dragn, anywhere, P1, off]')),
    'cutscene sound "coin"': one(trigger('play_sound_effect: [coin, anywhere]')),
    'cutscene background "blak"': one({ cutscenes: '[{ name: Intro, background: blak }]' }),
    'unit class "vilager"': one(cutscene('{ enter: a, class: vilager }')),
    'cutscene prop "anvill"': one(cutscene('{ place: a, prop: anvill }')),
    'cutscene sound "bumb"': one(cutscene('{ playSound: bumb }')),
    'world map "aurana"': campaign(`${JOINED}worldMap: aurana`),
    'commander "emerik"': campaign(`${JOINED}party: [mercia, emerik]`),
    'map icon "castel"': campaign('maps: [{ map: 0.map.yaml, stage: start, icon: castel }]', [{}]),
  };
  it.each(Object.entries({ text: asText, binary: asBinary }))('in the %s form', async (_, filesOf) => {
    for (const [name, texts] of Object.entries(KINDS)) {
      const findings = (await check(filesOf(texts))).filter(({ severity }) => severity !== 'info');
      expect(findings, name).toMatchObject([
        {
          rule: 'map-missing-content',
          message: expect.stringContaining(name),
          hint: expect.stringMatching(/^Did you/),
        },
      ]);
    }
  });
});

inBothForms('map-missing-content', {
  fails: {
    'a string': [one(trigger('message: $helo')), strings('{hello: Hi}'), /^warning .*string "helo".*"hello"/],
    'a removed commander': [one({}), removing('{commander: [valder]}'), /^error .*removes the commander "valder"/],
    'a ban of what is gone, as a note': [one({ players: '[{ bannedRecruits: [zeppelin] }, {}]' }), {}, /^info/],
  },
  passes: {
    'a price, a wildcard and a string': [
      one(trigger('message: $5, message: $hi, remove_units: [any_unit, anywhere, any]')),
      strings('{hi: Hi}'),
    ],
    'what groovebench.yaml knows': [one({ biome: 'moon' }), { 'groovebench.yaml': 'known: { biome: [moon] }' }],
    'the standard triggers without strongholds': [one({}), removing('{unitClass: [hq]}')],
  },
});

inBothForms('map-missing-part', {
  fails: {
    'a location': [
      one({ ...trigger('centre_camera: 7'), locations: '[{ name: Ford }]' }),
      {},
      /^error .*no location 7\..*"Ford" \(0\)/,
    ],
    'a flag': [one(trigger('toggle_map_flag: 0')), {}, /no flag 0/],
    'a counter': [one(trigger('modify_counter: [3, add, 1]')), {}, /no counter 3/],
    'a cutscene': [one(trigger('play_cutscene: gone.cutscene')), {}, /no cutscene "gone.cutscene"/],
    'a player': [one(trigger('victory: P3')), {}, /^warning .*no player P3/],
    'a parent': [one({ players: '[{ childOf: P4 }, {}]' }), {}, /no player P4/],
    'an actor': [one(cutscene('{ say: 4, text: Hi }')), {}, /number 4/],
    "a campaign's flag": [campaign(JOINED, [trigger('set_campaign_flag: [2, on]'), {}]), {}, /no campaign flag 2/],
    'the end of a path': [campaign(`${TWO_MAPS}paths: [{ from: 0, to: 9 }]`), {}, /^error .*no map with the id 9/],
  },
  passes: {
    "the game's own locations": [one(trigger('centre_camera: last_unit'))],
    "a campaign's flag in a scenario by itself": [
      one({ category: 'scenario', ...trigger('set_campaign_flag: [2, on]') }),
    ],
    'a flag that the campaign has': [
      campaign(`${JOINED}flags: [{ name: Won }]`, [trigger('set_campaign_flag: [0, on]'), {}]),
    ],
  },
});

inBothForms('map-duplicate-id', {
  fails: { 'two flags': [one({ flags: '[{ name: A, id: 1 }, { name: B, id: 1 }]' }), {}, /flag "A" has the id 1 too/] },
  passes: { 'two names alike': [one({ flags: '[{ name: A }, { name: A }]' })] },
});

inBothForms('map-parameter', {
  fails: {
    "a count that is not the mod's": [
      one(trigger('tax: { stored: [1, 2] }')),
      tax('integer'),
      /takes 1 parameter .*has 2/,
    ],
    'an operator': [one(trigger('show_objective', 'when: [current_turn_number: [9, 1]],')), {}, /^error .*is 9.*==/],
    'a ninth player': [one(trigger('victory: P9')), {}, /^error .*"P9".*P1 to P8/],
    'a text for a number': [one(trigger('wait: { stored: [long] }')), {}, /^error .*"long": a text/],
    'a near miss of a mood': [one(trigger('dialogue_box_simple: [hapy, mercia, Hi]')), {}, /^warning .*"happy"/],
  },
  passes: { "the mod's own step": [one(trigger('tax: [P2, 5]')), tax('player', 'integer')] },
});

inBothForms('map-value', {
  fails: {
    health: [one(units('{ class: dog, player: P1, at: [1, 1], health: 250 }')), {}, /"health" is 250.*1 to 100/],
    'no players': [one({ players: '[]' }), {}, /^error .*no players/],
    'nine players': [one({ players: `[${Array(9).fill('{}').join()}]` }), {}, /^error .*9 players/],
    'one team': [one({ players: '[{}, { team: 0 }]' }), {}, /only one team/],
    'no start': [campaign('maps: [{ map: 0.map.yaml }]', [{}]), {}, /no map to start with/],
  },
  passes: { 'a scenario for one': [one({ category: 'scenario', players: '[{}]' })] },
});

it('map-value finds damaged tiles in a binary map', async () => {
  const withCells = (change) =>
    asBinary(one({}), (map) => {
      const ground = layTiles(map, tilesets);
      return { ...map, ground: { ...ground, cells: ground.cells.with(8, change(ground.cells[8])) } };
    });
  const stray = withCells(({ layers }) => ({ layers: layers.with(3, { terrain: 99 }) }));
  expect(await check(stray)).toContainEqual(
    expect.objectContaining({ rule: 'map-value', message: expect.stringMatching(/\[1, 1\] has terrain number 99/) }),
  );
  const short = await check(asBinary(one({}), (map) => ({ ...map, height: 4 })));
  expect(short.filter(({ rule }) => rule.startsWith('map-')).map(({ message }) => message)).toEqual([
    'Map "Duel": Its 21 tiles do not fit its size of 7×4.',
  ]);
});

inBothForms('map-placement', {
  fails: {
    'a unit off the map': [one(units('{ class: dog, player: P1, at: [7, 0] }')), {}, /^error .*"dog" is off the map/],
    'two on a tile': [one(units('{ class: dog, player: P1, at: [0, 0] }')), {}, /same tile as the "soldier"/],
    'a unit without a player': [one(units('{ class: dog, player: P3, at: [1, 0] }')), {}, /belongs to P3/],
    'a gizmo': [one({ gizmos: '[{ type: lever, at: [-1, 0] }]' }), {}, /"lever" is off/],
    'a location': [one({ locations: '[{ name: A, tiles: [[0, 0], [0, 3]] }]' }), {}, /tile \[0, 3\] is off/],
  },
  passes: { 'a neutral village in the corner': [one(units('{ class: city, player: neutral, at: [6, 0] }'))] },
});

const SPLIT = { terrain: '|\n  ..ooo..\n  ..ooo..\n  ..ooo..' };
const afloat = (unitClass, more) =>
  one({ ...SPLIT, ...units(`{ class: ${unitClass}, player: P1, at: [2, 1] }`), ...more });

inBothForms('map-cannot-stand', {
  fails: {
    'a dog at sea': [afloat('dog'), {}, /^warning .*"dog" is on "ocean"/],
    'a village at sea, as a note': [afloat('city'), {}, /^info/],
    'a ship in lava': [afloat('warship', { biome: 'volcano' }), {}, /"sailing"/],
  },
  passes: {
    'a dog that the mod lets swim': [
      afloat('dog'),
      gameplay('modifyingUnitClasses: [{ id: dog, replace: { movement: amphibious } }]'),
    ],
    'a dog on a drawbridge': [afloat('dog', { gizmos: '[{ type: drawbridge_left, at: [2, 1] }]' })],
  },
});

const ashore = (unit, more) => one({ ...SPLIT, ...units(`{ ${unit}, at: [0, 1] }`), ...more });

const soldiersVerb = (lua) => ({
  ...gameplay(
    'verbs: [{ id: dig, scriptName: verbs/dig }]\nmodifyingUnitClasses: [{ id: soldier, add: { verbs: [dig] } }]',
  ),
  ...script(lua, 'verbs/dig'),
});

inBothForms('map-unreachable', {
  fails: {
    'two islands': [one(SPLIT), {}, /^warning .*P1 and P2 cannot reach any opponent,/],
    'islands of soldiers with a harmless verb': [
      one(SPLIT),
      soldiersVerb('local V = {}\nfunction V:execute() end\nreturn V'),
      /^warning/,
    ],
    'a tower whose flyers are banned': [
      ashore('class: tower, player: P1', {
        players: '[{ bannedRecruits: [harpy, witch, dragon, balloon, drone] }, {}]',
      }),
      {},
      /^warning/,
    ],
    'shots across the water, as a note': [ashore('class: trebuchet, player: P1'), {}, /^info .*but by ranged fire/],
  },
  passes: {
    'a flyer': [ashore('class: harpy, player: P1')],
    'a tower to capture': [ashore('class: tower, player: neutral')],
    'a port': [afloat('port')],
    'a barge to where no ship goes': [
      one({
        terrain: '|\n  ..oo...\n  ..oo.M.\n  ..oo...',
        units:
          '[{ class: soldier, player: P1, at: [0, 0] }, { class: travelboat, player: P1, at: [2, 0] }, { class: hq, player: P2, at: [6, 1] }]',
      }),
    ],
    'a trigger that teleports': [
      one({ ...SPLIT, ...trigger('unit_teleport: [any_unit, P1, anywhere, anywhere, on]') }),
    ],
    'a verb whose script does its work elsewhere': [one(SPLIT), soldiersVerb('return require "builder"')],
    'a script that spawns': [one(SPLIT), script('Wargroove.spawnUnit(0, at, "dog")')],
  },
});

const ALONE = { units: '[{ class: soldier, player: P1, at: [0, 0] }]' };

inBothForms('map-no-units', {
  fails: { 'an empty seat': [one(ALONE), {}, /^warning .*P2 has no units/] },
  passes: {
    'a trigger that gives some': [one({ ...ALONE, ...trigger('spawn_unit: [dog, anywhere, P2, on]') })],
    'a map where that is no defeat': [one({ ...ALONE, standardTriggers: '[victory]' })],
  },
});

inBothForms('map-leftover', {
  fails: {
    'a trigger without actions': [one(trigger('')), {}, /^info .*no actions/],
    'a trigger for nobody': [one(trigger('show_objective', 'players: [P5],')), {}, /for no player/],
    'a cutscene': [one(cutscene('')), {}, /Nothing plays/],
    'a map without a path': [campaign(TWO_MAPS), {}, /No path leads/],
    'a copied map': [campaign(JOINED, [{ uniqueId: 'a1' }, { uniqueId: 'a1' }]), {}, /same uniqueId/],
  },
  passes: {
    'a cutscene that is played': [one({ ...cutscene(''), ...trigger('play_cutscene: Intro') })],
    'a path that is walked backwards': [campaign(JOINED)],
  },
});

examples('map-no-picture', {
  fails: {
    'a beach inland': [asText(one({ terrain: '|\n  .......\n  ...b...\n  .......' })), /^warning 4:6 .*"beach"/],
  },
  passes: { 'a road over a river': asText(one({ terrain: '|\n  ..F~...\n  ===#===\n  ...~FM.' })) },
});

examples('misplaced-file', {
  fails: {
    'a text map in assets_src': [{ 'campaigns/a.map.yaml': mapText() }, /folder named maps, beside the manifest/],
  },
  passes: { 'a text map beside the manifest': asText(one({})) },
});

const PLANTED = `name: Planted
biome: dessert
legend: { L: lava }
terrain: |
  .......
  ..s.L..
  .......
players:
  - { commander: mercya }
  - { commander: valder, childOf: P6 }
units:
  - { class: soldier, player: P1, at: [0, 0] }
  - { class: soldjer, player: P2, at: [6, 0] }
  - { class: dog, player: P1, at: [9, 9] }
  - { class: dog, player: P1, at: [0, 0] }
  - { class: dog, player: P4, at: [1, 0] }
  - { class: dog, player: P2, at: [2, 1] }
  - { class: dog, player: P2, at: [3, 0], health: 0 }
gizmos:
  - { type: lever, at: [7, 0] }
locations:
  - { name: Ford, id: 0, tiles: [[0, 8]] }
  - { name: Hill, id: 0 }
triggers:
  - id: broken
    when:
      - check_map_flag: [4, on]
      - current_turn_number: [9, 1]
    do:
      - centre_camera: [7]
      - modify_counter: [2, add, 1]
      - play_cutscene: [gone.cutscene]
      - message: [$no_such_key]
      - spawn_unit: [dragn, anywhere, P1, on]
      - victory: [P9]
      - eliminate: [P5]
      - wait: { stored: [1, 2] }
      - explode
  - id: empty
cutscenes:
  - name: Unplayed
`;

/** The line of each fault, its rule, and where a binary map says that it is. */
const FAULTS = [
  [2, 'missing-content', ''],
  [3, 'missing-content', 'tile [4, 1]'],
  [9, 'missing-content', 'player P1'],
  [10, 'missing-part', 'player P2'],
  [13, 'missing-content', 'unit at [6, 0]'],
  [14, 'placement', 'unit at [9, 9]'],
  [15, 'placement', 'unit at [0, 0]'],
  [16, 'placement', 'unit at [1, 0]'],
  [17, 'cannot-stand', 'unit at [2, 1]'],
  [18, 'value', 'unit at [3, 0]'],
  [20, 'placement', 'gizmo at [7, 0]'],
  [22, 'placement', 'location "Ford"'],
  [23, 'duplicate-id', 'location "Hill"'],
  ...Object.entries({
    ...{ 27: 'missing-part', 28: 'parameter', 30: 'missing-part', 31: 'missing-part', 32: 'missing-part' },
    ...{ 33: 'missing-content', 34: 'missing-content', 35: 'parameter', 36: 'missing-part', 37: 'parameter' },
    38: 'missing-content',
  }).map(([line, rule]) => [Number(line), rule, 'trigger "broken"']),
  [39, 'leftover', 'trigger "empty"'],
  [41, 'leftover', 'cutscene "Unplayed"'],
];

const inMaps = async (files) => (await check(files)).filter(({ file }) => file.includes('maps/'));

it('finds each of 26 planted faults once, at its line', async () => {
  const findings = await inMaps(asText({ 'a.map.yaml': PLANTED }));
  expect(findings.map(({ line, rule }) => [line, rule])).toEqual(FAULTS.map(([line, rule]) => [line, `map-${rule}`]));
});

it('finds the same in the binary form, and says where', async () => {
  const findings = await inMaps(asBinary({ 'a.map.yaml': PLANTED }));
  expect(findings.map(({ rule, message }) => `${rule} ${message.split(': ')[0]}`).sort()).toEqual(
    FAULTS.map(([, rule, where]) => `map-${rule} Map "Planted"${where && `, ${where}`}`).sort(),
  );
});

it('finds without a mod the faults that need none', () => {
  const findings = mapFaults(contentOfTexts({ 'a.map.yaml': PLANTED }), SourceFile.ofText('a.map.yaml', PLANTED));
  expect(findings.map(({ line }) => line)).toEqual([10, 14, 15, 16, 18, 20, 22, 23, 27, 30, 31, 32, 36]);
});

it('draws no conclusion from what a text with a mistake lacks', async () => {
  const keys = { ...trigger('centre_camera: 0'), locations: '[{ tiles: [] }]', units: '[{ class: dog, player: P1 }]' };
  expect((await inMaps(asText(one(keys)))).map(({ rule }) => rule)).toEqual(['invalid-map', 'invalid-map']);
});

it('holds back for a name that stands in a broken file', async () => {
  expect(await inMaps({ ...asText(one({ biome: 'moon' })), ...gameplay('biomes: [{ id: moon') })).toEqual([]);
});

it('is silenced by a comment', async () => {
  expect(await inMaps(asText(one({ biome: 'moon # groovebench-disable-line map-missing-content' })))).toEqual([]);
});

it("does not judge Wargroove 2's names, nor its steps by those of the first game", async () => {
  const keys = { game: 'wargroove-2', biome: 'moon', ...trigger('spawn_unit: [kraken, 7, P1, 0, 0, 1]') };
  const findings = await check(asBinary(one(keys)), { game: 'wargroove-2' });
  expect(findings.filter(({ rule }) => rule.startsWith('map-'))).toEqual([]);
});
