import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { PackContents } from '../../app/inspect/contents.ts';
import { releaseNotes } from '../../app/inspect/release-notes.ts';
import { readPackSource } from '../../app/install/read-pack-source.ts';
import { compare } from '../../app/workflows/compare.ts';
import { groovebench } from '../helpers/cli.ts';
import { tempFolder, writeFiles } from '../helpers/files.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';

const FORD = `name: Ford
terrain: |
  ..F~...
  ===#===
  M..~F..
units:
  - { class: hq, player: P1, at: [0, 0] }
  - { class: soldier, player: P1, at: [1, 1] }
  - { class: soldier, player: P1, at: [6, 2] }
  - { class: city, player: neutral, at: [2, 2] }
locations: [{ name: Bridge, tiles: [[3, 1]] }]
flags: [{ name: Paid }]
counters: [{ name: Score }]
triggers:
  - id: Toll
    when:
      - unit_presence: [current, ">", 0, any_unit, Bridge]
      - check_map_flag: [Paid, off]
    do:
      - modify_gold: [current, subtract, 100]
      - set_map_flag: [Paid, on]
  - id: Quiet
cutscenes:
  - name: Intro
    script:
      - { narrate: Dawn }
decorations: [{ type: barrel1, pixel: [30, 30] }]
`;

const edited = (text, ...edits) => edits.reduce((result, [from, to]) => result.replaceAll(from, to), text);

async function changes(before, after, names = ['a.map.yaml', 'b.map.yaml']) {
  const [a, b] = [before, after].map((files, side) => {
    const folder = writeFiles(tempFolder(), typeof files === 'string' ? { [names[side]]: files } : files);
    return typeof files === 'string' ? path.join(folder, names[side]) : folder;
  });
  return (await compare(a, b, { host: emptyHost() })).flatMap(({ details }) => details);
}

describe('the changes of a map', () => {
  it.each([
    [[['name: Ford', '# A note\nname: Ford']], []],
    [[['name: Ford', 'name: Ford\nfog: true']], ['settings: 1 changed', '  Fog of war: no → yes']],
    [[['..F~...', '..F~.FF']], ['tiles: 2 changed', '  plains → forest: 2, at [5, 0] and [6, 0]']],
    [
      [['units:', 'players: [{ gold: 300 }, {}, { commander: nuru }]\nunits:']],
      ['players: 1 changed, 1 added', '  changed Player 1', '    Gold: 100 → 300', '  added Player 3 (nuru)'],
    ],
    [
      [
        ['at: [6, 2]', 'at: [5, 2], health: 50'],
        ['neutral', 'P2'],
        ['hq, player: P1, at: [0, 0]', 'dog, player: P2, at: [4, 0]'],
      ],
      [
        'units: 1 added, 1 removed, 1 moved, 1 changed',
        "  added Player 2's dog at [4, 0]",
        "  removed Player 1's hq at [0, 0]",
        "  moved Player 1's soldier from [6, 2] to [5, 2]",
        '    Health: 100 → 50',
        '  changed neutral city at [2, 2]',
        '    Player: Neutral → Player 2',
      ],
    ],
    [
      [
        ['Bridge', 'Crossing'],
        ['[[3, 1]]', '[[3, 1], [4, 1]]'],
      ],
      ['locations: 1 renamed', '  renamed “Bridge” to “Crossing”', '    1 tile added, at [4, 1]'],
    ],
    [
      [['name: Score', 'name: Score, value: 5']],
      ['counters: 1 changed', '  changed “Score”', '    Starting value: 0 → 5'],
    ],
    [
      [
        ['id: Toll', 'id: Fee'],
        ['100]', '200]'],
      ],
      [
        'triggers: 1 renamed',
        '  renamed “Toll” to “Fee”',
        expect.stringMatching(/^ {4}removed action: .*the current player.*100/),
        expect.stringMatching(/^ {4}added action: .*the current player.*200/),
      ],
    ],
    [
      [['any_unit, Bridge', 'any_unit, anywhere']],
      [
        'triggers: 1 changed',
        '  changed “Toll”',
        '    removed condition: the current player has more than 0 of any unit at “Bridge”',
        '    added condition: the current player has more than 0 of any unit anywhere',
      ],
    ],
    [
      [['triggers:', 'standardTriggers: [defeat_no_units, defeat_commander, victory]\ntriggers:']],
      ['triggers: 1 removed', '  removed the standard trigger “defeat hq”'],
    ],
    [
      [
        ['  - id: Quiet\n', ''],
        ['triggers:\n', 'triggers:\n  - id: Quiet\n'],
      ],
      ['triggers: 1 moved', expect.stringMatching(/moved “\w+” to place \d in the list/)],
    ],
    [
      [['Dawn', 'Dusk']],
      ['cutscenes: 1 changed', '  changed “Intro”', '    removed line: narrate: Dawn', '    added line: narrate: Dusk'],
    ],
    [[['[30, 30]', '[60, 30]']], ['decorations: 1 moved', '  moved barrel1: 1, now at [2, 1]']],
    [
      [['at: [0, 0]', 'at: [0, 0], stored: { mood: 3 }']],
      ['units: 1 changed', "  changed Player 1's hq at [0, 0]", '    What the editor stored differs in mood'],
    ],
    [
      [
        ['[1, 1]', '[9]'],
        ['[6, 2]', '[1, 1]'],
        ['[9]', '[6, 2]'],
      ],
      [expect.stringContaining('only what players do not see')],
    ],
  ])('are told in words (%#)', async (edits, expected) => {
    expect(await changes(FORD, edited(FORD, ...edits))).toEqual(expected);
  });

  it('follow the terrain when a resize shifts it', async () => {
    const wider = FORD.replace(/^ {2}(?=[.=M].{6}$)/gm, '  ss')
      .replace(/\[(\d), (\d)\]/g, (_, x, y) => `[${Number(x) + 2}, ${y}]`)
      .replace('[30, 30]', '[78, 30]');
    expect((await changes(FORD, wider)).filter((line) => !line.startsWith('pictures'))).toEqual([
      'size: 7×3 → 9×3, with 2 columns added at the left',
      expect.stringContaining('what was [0, 0] is now [2, 0]'),
      'tiles: 6 new',
      expect.stringContaining('new sea: 6'),
    ]);
  });

  it('take units that all move over the same ground for moved', async () => {
    const at = (x) => `name: Flat\nterrain: ".....\\n"\nunits: [{ class: dog, player: P1, at: [${x}, 0] }]`;
    expect(await changes(at(1), at(2))).toEqual(['units: 1 moved', "  moved Player 1's dog from [1, 0] to [2, 0]"]);
  });

  it('include pictures alone', async () => {
    const drawn = (picture) =>
      `name: One\nterrain: "."\nstored:\n  terrains: [plains]\n  tiles: |\n    0:${picture}/-/-/-\n`;
    expect(await changes(drawn('1,0'), drawn('2,0'))).toEqual([
      'pictures: 1 tile with the same terrain and another look, at [0, 0]',
    ]);
  });
});

const campaign = (names, more = '') => ({
  'campaign.yaml': `name: War\nmaps:\n${names.map((name) => `  - map: ${name}.map.yaml\n`).join('')}${more}`,
  ...Object.fromEntries(names.map((name) => [`${name}.map.yaml`, FORD.replace('Ford', name)])),
});

it("tells of a campaign's maps, paths and flags", async () => {
  const after = campaign(['One', 'Three'], 'flags: [{ name: Won }]\npaths: [{ from: 0, to: 1 }]');
  after['One.map.yaml'] += 'fog: true\n';
  expect(await changes(campaign(['One', 'Two'], 'paths: [{ from: 0, to: 1 }]'), after)).toEqual([
    'flags: 1 added',
    '  added “Won”',
    'paths: 1 added, 1 removed',
    '  added the path between “One” and “Three”',
    '  removed the path between “One” and “Two”',
    'added the map “Three”: 7×3, 2 players, 4 units, 6 triggers, 1 cutscene',
    'removed the map “Two”',
    'changed the map “One”',
    '  settings: 1 changed',
    '    Fog of war: no → yes',
  ]);
});

describe('on the command line', () => {
  const run = (...args) => groovebench(args).stdout;

  it('takes a map in either form, and alone or in a campaign', () => {
    const folder = writeFiles(tempFolder(), { ...campaign(['One']), 'bad.yaml': 'name: Bad\nterrain: "?"' });
    const [text, built] = [path.join(folder, 'One.map.yaml'), path.join(tempFolder(), 'one.map')];
    run('map', 'build', text, '--out', built);
    expect(run('diff', text, built)).toBe('No differences.\n');
    expect(run('inspect', built)).toContain(
      '7×3, 2 players, 4 units, 6 triggers, 1 cutscene\nTerrain: 9 plains, 6 road',
    );
    fs.appendFileSync(text, 'fog: true\n');
    expect(run('diff', built, folder)).toBe(
      '~ map one.map "One"\n    settings: 1 changed\n      Fog of war: no → yes\n',
    );
    const refused = groovebench(['diff', built, path.join(folder, 'bad.yaml')]);
    expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('bad.yaml:2:')]);
  });

  it('names each changed map of a packed campaign, in the words of the mod', async () => {
    const names = Array.from({ length: 22 }, (_, index) => `Map${index}`);
    const [before, after] = ['', '    do: [{ flood: [Bridge] }]\n'].map((step) => {
      const mod = makeMod({
        'config/gameplay/steps.yaml': 'triggerActions:\n  - id: flood\n    parameters: [{ type: location }]\n',
        'config/strings/en-GB.yaml': 'en-GB:\n  trigger_action_readable_flood: Put {0} under water.\n',
      });
      const files = Object.entries(campaign(names)).map(([name, text]) => [name, text.replace('Quiet\n', `$&${step}`)]);
      writeFiles(path.join(mod, 'maps/war'), Object.fromEntries(files));
      const out = path.join(tempFolder(), 'out');
      expect(groovebench(['pack', mod, '--out', out]).status).toBe(0);
      return out;
    });
    expect(run('diff', before, after).match(/added action: Put “Bridge” under water/g)).toHaveLength(22);
    expect(run('inspect', after)).toContain('"Map21": 7×3, 2 players, 4 units, 6 triggers');
    const packs = await Promise.all([before, after].map(async (out) => new PackContents(await readPackSource(out))));
    expect(await releaseNotes(...packs)).toContain(
      '\n  - changed the map “Map21”\n    - triggers: 1 changed\n      - changed “Quiet”\n',
    );
  });
});
