import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { LiveMatch } from '../../app/play/players/live/live-match.ts';
import { Catalogue } from '../../app/play/playset/catalogue.ts';
import { planSaveAsMap } from '../../app/workbench/playtest/save-as-map.ts';
import { playsetOf } from '../../app/workflows/test-mod.ts';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, tempFolder, writeFiles } from '../helpers/files.ts';
import { builtMap, exportedMap, readMap } from '../helpers/maps.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';
import { RULE_SETS, played, said, liveMatchFor } from '../helpers/play.ts';

const STORED = path.join(PROJECT, 'tests/fixtures/maps-version-1');
const CAMPAIGN = { 'campaigns/march.cmp': fs.readFileSync(path.join(STORED, 'march.cmp')) };
const duel = (name, gold, more = '') => `name: "${name}"
terrain: "...."
players: [{ gold: ${gold} }, {}]
units: [{ class: soldier, player: P1, at: [0, 0] }, { class: soldier, player: P2, at: [3, 0] }]
${more}`;
const goldAfter = (live, load) => said(live, `${load}:gold(0)`);

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  it("starts a campaign's flags as the campaign has them, or as the match says", async () => {
    const live = await liveMatchFor(CAMPAIGN, gameDir);
    const withFlags = (flags) => goldAfter(live, `Match.load("The Keep", { campaignFlags = { ${flags} } })`);
    expect(withFlags('')).toBe('100');
    expect(withFlags('["gate open"] = true')).toBe('1000');
    expect(withFlags('[0] = true')).toBe('1000');
    expect(withFlags('[0] = true, [1] = false')).toBe('100');
    expect(withFlags('Gate = true')).toContain('the campaign has "Gate open" (0) and "Scouted" (1)');
  });

  it("plays a map's own trigger, with its flags and its cutscene", async () => {
    const live = await liveMatchFor(CAMPAIGN, gameDir);
    live.enter('Match.load("The Gate")');
    expect(said(live, 'match:order(match:at(1, 1), "wait", { moveTo = { 5, 1 } })')).toBe('');
    expect(said(live, 'match:holds("check_campaign_flag", { 0, "on" })')).toBe('true');
  });

  it('leaves triggers and steps off that are switched off, in a map of either form', async () => {
    const pay = (gold, more) => `{ id: pay${gold}, recurring: once, do: [{ modify_gold: [P1, add, ${gold}] }${more}`;
    const triggers = `triggers: [${pay(1, '], enabled: false }')}, ${pay(20, ', { modify_gold: [P1, add, 300], enabled: false }] }')}]`;
    const live = await liveMatchFor(
      {
        'maps/a.map.yaml': duel('Text', 0, triggers),
        'maps/skirmish/b.map': await builtMap(duel('Later game', 0, `game: wargroove-2\n${triggers}`)),
      },
      gameDir,
    );
    for (const name of ['Text', 'Later game']) expect(goldAfter(live, `Match.load("${name}")`)).toBe('20');
  });
});

it('gives each map a name of its own, and finds one by its file', async () => {
  const names = ['Duel', 'Duel', 'Duel (2)', ''];
  const live = await liveMatchFor(
    Object.fromEntries(names.map((name, index) => [`maps/m${index}.map.yaml`, duel(name, index)])),
  );
  const wanted = ['Duel', 'Duel (3)', 'Duel (2)', 'Untitled map', 'maps\\\\m1.map.yaml', 'M2'];
  expect(wanted.map((name) => goldAfter(live, `Match.load("${name}")`))).toEqual(['0', '1', '2', '3', '1', '2']);
});

it('plays a text that is named by its path, and refuses one with a mistake at its line', () => {
  const cwd = writeFiles(tempFolder(), { 'bad.map.yaml': duel('A', 'x'), 'gold.lua': 'print("gold", match:gold(0))' });
  fs.cpSync(path.join(STORED, 'march'), cwd, { recursive: true });
  const play = (...args) => groovebench(['play', makeMod(), '--script', 'gold.lua', ...args], { cwd });
  expect(play('--map', 'keep.map.yaml', '--flag', 'Gate open', '--flag', '1=on').stdout).toMatch(/gold\s+1000/);
  expect(play('--map', 'keep.map.yaml', '--flag', '9')).toMatchObject({ status: 2, stdout: '' });
  expect(play('--map', 'bad.map.yaml')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad.map.yaml:3:19'),
  });
});

it('does not explore a map with a unit that does not exist, and says so', async () => {
  const { problems } = await played({ 'maps/a.map.yaml': duel('A', 0).replace('soldier', 'village') });
  expect(problems).toMatchObject([
    { file: 'maps/a.map.yaml', message: expect.stringContaining('no unit class "village"') },
  ]);
});

it('adds a map that is clean, the same for both players, and can be played', () => {
  const root = makeMod();
  expect(groovebench(['add', 'map', 'first_ford', '--mod', root]).status).toBe(0);
  const { name, terrain } = readMap(fs.readFileSync(path.join(root, 'maps/first_ford.map.yaml'), 'utf8')).value;
  expect([name, terrain]).toEqual(['First Ford', terrain.toReversed()]);
  expect(JSON.parse(groovebench(['check', root, '--format', 'json']).stdout).mods[0].findings).toEqual([]);
  expect(groovebench(['test', root]).stdout).toMatch(/used 1 map[^]*no errors or warnings/);
});

describe('Save as map', () => {
  async function saved(files, steps) {
    const mod = open(makeMod(files));
    const playset = await playsetOf(mod, { host: emptyHost() });
    const live = new LiveMatch(playset, 1);
    expect(live.playTo(steps).outcomes.filter(({ hasFailed }) => hasFailed)).toEqual([]);
    const {
      files: [file],
      notes,
    } = planSaveAsMap(mod, 'My Board', { board: live.board(), catalogue: new Catalogue(playset) });
    const text = Buffer.from(file.after).toString();
    return { path: file.path, text, notes: notes.map(({ message }) => message), board: live.board() };
  }

  it('keeps a painted board, and starts as that board', async () => {
    const {
      path: file,
      text,
      board,
    } = await saved({ 'maps/My-Board.map.yaml': duel('A', 0) }, [
      `Match.new { width = 4, height = 2, fog = true, players = { { gold = 70 }, { isHuman = false } }, namedLocations = { Hill = { { 1, 1 } } },
        triggers = { { id = "pay", recurring = "end_of_match", actions = { { id = "modify_gold", parameters = { "P1", 1, 5 } } } } } }`,
      'match:paint("forest", 1, 0)',
      'match:spawn("commander_ragna", 0, 0, 0)',
      'match:spawn("soldier", 1, 3, 1, { health = 40, state = { mood = "calm" } })',
    ]);
    expect(file).toBe('maps/my-board_2.map.yaml');
    expect(text).toContain('- { commander: ragna, gold: 70 }');
    expect(text).toContain('- modify_gold: [P1, add, 5]');
    const live = await liveMatchFor({ [file]: text });
    live.enter('Match.load("My Board")');
    const { terrain, fog, locations } = board;
    const players = board.players.map((player) => ({ ...player, aiProfile: 'balanced' }));
    const units = board.units.map(({ unitClassId, playerId, health, state, pos: { x, y } }) => ({
      unitClassId,
      playerId,
      health,
      state,
      pos: { x, y },
    }));
    expect(live.board()).toMatchObject({ terrain, fog, players, locations, units });
  });

  it("does not count the first turn's income twice", async () => {
    const { text } = await saved({ 'maps/a.map.yaml': duel('A', 70).replace('soldier', 'city') }, ['Match.load("A")']);
    expect(readMap(text).value.players.map(({ gold }) => gold)).toEqual([70, 100]);
  });

  it('keeps what a board does not have of the map that it came from, under a new id', async () => {
    const { text, notes } = await saved(CAMPAIGN, ['Match.load("The Gate")', 'match:paint("road", 0, 0)']);
    const [{ value: map }, { value: campaign }] = [
      readMap(text),
      readMap(await exportedMap(CAMPAIGN['campaigns/march.cmp'])),
    ];
    const { cutscenes, decorations, triggers, uniqueId } = campaign.maps[0].map;
    expect(map).toMatchObject({ cutscenes, decorations, triggers, category: 'skirmish' });
    expect([map.terrain[0], map.uniqueId === uniqueId]).toEqual(['road', false]);
    expect(notes).toEqual([expect.stringContaining('start afresh')]);
  });
});
