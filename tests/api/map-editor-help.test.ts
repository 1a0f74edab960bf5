import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { decodeMapFile } from '../../app/formats/map-file.ts';
import { toText } from '../../app/mod/maps/convert.ts';
import * as board from '../../app/mod/maps/fields/board.ts';
import { ACTION_TYPES, OTHER_ACTION } from '../../app/mod/maps/fields/cutscene-actions.ts';
import { CUTSCENE } from '../../app/mod/maps/fields/cutscenes.ts';
import { STANDARD_TRIGGERS } from '../../app/mod/maps/fields/triggers.ts';
import { MAP_KEYS } from '../../app/mod/maps/text/map-text.ts';
import { SCHEMA_FILES } from '../../app/mod/schema/files.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';
import { textMapFindings } from '../../app/mod/maps/mod-maps.ts';
import { GAMES } from '../../app/games/games.ts';
import { schemasFor } from '../../app/mod/schema/load.ts';
import { writeFiles } from '../helpers/files.ts';
import { makeMod, open } from '../helpers/mods.ts';
import { SHARED, hasShared, needsShared } from '../helpers/shared.ts';
import { opened } from '../helpers/workbench.ts';

const modWith = (files) => writeFiles(makeMod(), files);

const FORD = `name: Ford
legend: { ".": plains, "~": river }
terrain: |
  ..~..
players:
  - { commander: mercia, gold: 100, bannedRecruits: [wagon] }
  - { commander: valder, gold: 200 }
units:
  - { class: hq, player: P1, at: [0, 0] }
  - { class: city, player: neutral, at: [4, 0], health: 80 }
locations:
  - { name: Old ford, tiles: [[2, 0]] }
  - { name: Bank, id: 4 }
  - { name: Bank, id: 5 }
flags: [{ name: Gate open }]
counters: [{ name: Score }]
cutscenes:
  - name: Intro
    script:
      - { enter: mercia, class: commander_mercia }
`;

describe('the schemas of maps and campaigns', () => {
  const { map, campaign } = schemasFor(GAMES['wargroove-2']);
  const keysOf = (schema) => Object.keys((schema.items ?? schema).properties).sort();
  const ajv = new Ajv({ strict: false, allErrors: true });
  for (const [name, schema] of Object.entries(SCHEMA_FILES)) ajv.addSchema(schema, name);
  const mistakesIn = (name, text) =>
    ajv.validate(name === 'campaign.yaml' ? 'campaign.json' : 'map.json', parse(text))
      ? []
      : ajv.errors.map(({ instancePath, message }) => `${name} ${instancePath} ${message}`);

  it('have the keys of the records', () => {
    const { PLAYER, UNIT, GIZMO, LOCATION, MAP_FLAG, COUNTER, DECORATION } = board;
    const records = {
      players: PLAYER,
      units: UNIT,
      gizmos: GIZMO,
      locations: LOCATION,
      flags: MAP_FLAG,
      counters: COUNTER,
      decorations: DECORATION,
      cutscenes: CUTSCENE,
    };
    expect(keysOf(map)).toEqual(MAP_KEYS.toSorted());
    for (const [list, record] of Object.entries(records))
      expect(keysOf(map.properties[list])).toEqual(record.keys().sort());
    const ofActions = [...ACTION_TYPES.values(), OTHER_ACTION].flatMap(({ record }) => record.keys());
    expect(keysOf(map.properties.cutscenes.items.properties.script)).toEqual([...new Set(ofActions)].sort());
    expect(map.properties.standardTriggers.items.enum).toEqual([...STANDARD_TRIGGERS.keys()]);
  });

  it.each([
    ['a.map.yaml', `${FORD}triggers: [{ id: a, zzz: 1 }]`, map.properties.triggers],
    ['c/campaign.yaml', 'name: C\nzzz: 1', campaign],
    ['c/campaign.yaml', 'name: C\nmaps: [{ zzz: 1 }]', campaign.properties.maps],
    ['c/campaign.yaml', 'name: C\npaths: [{ from: 0, to: 1, zzz: 1 }]', campaign.properties.paths],
  ])('have the keys that the reader takes (%#)', (file, text, schema) => {
    const { hint } = textMapFindings(open(modWith({ [`maps/${file}`]: text }))).find(({ message }) =>
      message.includes('zzz'),
    );
    expect([...hint.replace(/^It takes |\.$/g, '').split(/, | and /), 'stored'].sort()).toEqual(keysOf(schema));
  });

  it('give each key a title and a description', () => {
    const bare = ({ properties = {}, items }) => [
      ...Object.entries(properties).flatMap(([key, own]) => [
        ...(own.title && own.description ? [] : [key]),
        ...bare(own),
      ]),
      ...(items ? bare(items) : []),
    ];
    expect([map, campaign].flatMap(bare)).toEqual([]);
  });

  it('take a map as people write it, and not a misspelt one', () => {
    expect(mistakesIn('ford', FORD)).toEqual([]);
    expect(mistakesIn('ford', FORD.replace('health', 'helth'))).toEqual([
      'ford /units/1 must NOT have additional properties',
    ]);
  });

  it.skipIf(!hasShared)(`take published maps and campaigns${needsShared}`, async () => {
    const corpus = path.join(SHARED, 'corpus');
    const files = fs.readdirSync(corpus, { recursive: true }).filter((name) => /\.(map|cmp)$/.test(name));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const { texts } = await toText(decodeMapFile(fs.readFileSync(path.join(corpus, file))), PLAIN_VOCABULARY);
      expect([...texts].flatMap(([name, text]) => mistakesIn(name, text))).toEqual([]);
    }
  });
});

describe('help in the text of a map', () => {
  const FILES = {
    'maps/ford.map.yaml': FORD,
    'maps/war/campaign.yaml': 'name: War\nflags: [{ name: Spared, id: 3 }]\nmaps: [{ map: one.map.yaml }]\n',
    'maps/war/one.map.yaml': FORD,
  };
  /** "^" marks the cursor. */
  const ask = (procedure, marked, file = 'ford.map.yaml') =>
    opened(modWith(FILES))(procedure, {
      path: `maps/${file}`,
      text: marked.replace('^', ''),
      offset: marked.indexOf('^'),
    });
  const inTrigger = (list, step) => `${FORD}triggers:\n  - id: a\n    ${list}:\n      - ${step}\n`;
  const inScript = (line) => `${FORD}      - ${line}\n`;

  it.each([
    [`${FORD}bi^`, ['biome', 'standardTriggers'], ['name', 'stored', 'daytime']],
    [FORD.replace('river', '^'), ['forest', 'river'], ['soldier']],
    [FORD.replace('class: hq', 'class: h^'), ['hq', 'soldier'], ['forest']],
    [FORD.replace('player: P1', 'player: ^'), ['P2', 'neutral'], ['current']],
    [FORD.replace('health: 80', '^'), ['health', 'facing'], ['class']],
    [inTrigger('do', '^'), ['modify_gold'], ['if', 'set', 'start_of_turn']],
    [inTrigger('when', '^'), ['start_of_turn'], ['any', 'chance', 'modify_gold']],
    [inTrigger('when', 'unit_lost: [hq, current, ^]'), ['Old ford', '4', '5', 'anywhere'], ['here', 'Bank']],
    [inTrigger('when', 'unit_lost: [^]'), ['any_unit', 'soldier'], ['this']],
    [inTrigger('when', 'unit_lost: [hq, ^]'), ['current', 'P1'], ['owner', 'killer']],
    [inTrigger('when', 'enabled: false\n        check_map_flag: [^, on]'), ['Gate open'], ['Score']],
    [inTrigger('when', 'check_map_counter: [^]'), ['Score'], ['Gate open']],
    [inTrigger('do', 'play_cutscene: ^'), ['Intro'], []],
    [inScript('{ ^ }'), ['say', 'wait'], ['text']],
    [inScript('{ say: mercia, ^ }'), ['text'], ['wait', 'kill']],
    [inScript('{ say: ^ }'), ['mercia'], []],
    [inTrigger('when', 'check_campaign_flag: [^]'), ['3'], [], 'war/one.map.yaml'],
    ['name: War\nmaps:\n  - map: ^', ['one.map.yaml'], ['ford.map.yaml'], 'war/campaign.yaml'],
  ])('completes what may stand at the cursor (%#)', async (text, offered, withheld, file = undefined) => {
    const labels = (await ask('complete', text, file)).options.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(offered));
    expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
  });

  it.each(['Old f^', '"Old f^"'])('completes a name with a space as a whole: %s', async (typed) => {
    const text = inTrigger('when', `unit_lost: [hq, P1, ${typed}]`);
    expect((await ask('complete', text)).from).toBe(text.lastIndexOf('Old f'));
  });

  it('offers nothing within the grid', async () => {
    expect(await ask('complete', FORD.replace('..~..', '..^~..'))).toBeNull();
  });

  it('explains keys, ids, steps and parameters', async () => {
    expect((await ask('explain', FORD.replace('health', 'hea^lth'))).body).toMatch(/up to 100/);
    expect((await ask('explain', FORD.replace('hq', 'h^q'))).symbol).toEqual({ kind: 'unitClass', name: 'hq' });
    expect((await ask('explain', inTrigger('when', 'check_ma^p_flag: [Gate open, on]'))).body).toBe(
      '‹flag› is ‹on or off›',
    );
    const { title, definition } = await ask('explain', inTrigger('when', 'unit_lost: [hq, P1, old_f^ord]'));
    expect([title, definition.span.start]).toEqual(['Location Old ford', FORD.indexOf('Old ford')]);
    expect(await ask('signature', inTrigger('when', 'check_map_counter: [Score, ">", ^]'))).toMatchObject({
      parameters: ['a counter', 'a comparison', 'a whole number'],
      active: 2,
    });
  });

  it('starts each step with parameters that the map reads', async () => {
    const { terms } = await opened(modWith(FILES))('mapTriggerWords', { path: 'maps/ford.map.yaml' });
    const lines = (kind) => terms[kind].map(({ example }) => example).join('\n      - ');
    const text = `${inTrigger('when', lines('condition'))}    do:\n      - ${lines('action')}\n`;
    expect(terms.action.length).toBeGreaterThan(20);
    expect(textMapFindings(open(modWith({ 'maps/ford.map.yaml': text })))).toEqual([]);
  });
});
