import { PLAYER_COLOURS } from '../../mod/maps/fields/board.ts';
import { type Tile, unitAt, isOnBoard } from '../../pure/tiles.ts';
import { compareBytewise } from '../../support/order.ts';
import type { Catalogue } from '../playset/catalogue.ts';
import { type UnitClass, withoutFaction } from '../playset/entries.ts';
import { Refusal, known } from '../playset/refusal.ts';
import { type Battle, type Board, NEUTRAL, type Player, type Trigger, type Unit } from './board.ts';
import { withFlagsSet } from './campaign-flags.ts';
import { defaultTriggers, forPlayers } from './default-triggers.ts';
import type { Conditions, Setup, UnitOptions, WrittenTrigger } from './setup.ts';
import { indexOf, tileName } from './tiles.ts';
import { addUnit, setState, unitName } from './units.ts';
import { FAIR_WEATHER } from './weather.ts';

const DEFAULT_SIDE = 8;

export function newPlayer(id: number): Player {
  return { team: id, childOf: -1, gold: 0, isHuman: true, colour: PLAYER_COLOURS[id] ?? 'white', bannedRecruits: [] };
}

export function emptyBoard(width: number, height: number, terrain: string): Board {
  return {
    width,
    height,
    terrain: new Array<string>(width * height).fill(terrain),
    biome: 'grass',
    fog: false,
    luck: false,
    seed: 0,
    weather: FAIR_WEATHER,
    forecast: [],
    incomeMultiplier: 1,
    players: [],
    income: [],
    units: [],
    nextUnitId: 1,
    locations: [],
    gizmos: [],
    triggers: [],
    flags: [],
    counters: [],
    campaignFlags: [],
    turn: 1,
    player: 0,
    ordersGiven: 0,
    isOver: false,
  };
}

export function requireTile(board: Board, tile: Tile): void {
  if (!isOnBoard(board, tile))
    throw new Refusal(
      `${tileName(tile)} is off the board, which ends at ${tileName({ x: board.width - 1, y: board.height - 1 })}`,
    );
}

export function requirePlayer({ players }: Board, playerId: number): Player {
  const player = players[playerId];
  if (!player) throw new Refusal(`there is no player ${playerId}; Lua counts them from 0 to ${players.length - 1}`);
  return player;
}

export function requireClass({ classes, playset }: Catalogue, id: string): UnitClass {
  return known(classes, 'unit class', id, playset.named.unitClass);
}

/** The class, if such a unit may be put there. */
export function requirePlacing({ board, catalogue }: Battle, name: string, playerId: number, tile: Tile): UnitClass {
  const unitClass = requireClass(catalogue, withoutFaction(name));
  if (playerId !== NEUTRAL) requirePlayer(board, playerId);
  requireTile(board, tile);
  const other = unitAt(board, tile);
  if (other) throw new Refusal(`the tile is taken by ${unitName({ board, catalogue }, other)}`);
  return unitClass;
}

export function applyUnitOptions(unit: Unit, { facing, state = {}, ...fields }: UnitOptions): void {
  Object.assign(unit, fields);
  if (facing !== undefined) unit.pos.facing = unit.startPos.facing = facing;
  for (const [key, value] of Object.entries(state).sort()) setState(unit, key, String(value));
}

/** The list of terrain is replaced, and never changed, so that what is worked out from one stays true. */
export function paint({ board, catalogue }: Battle, terrain: string, tiles: readonly Tile[]): void {
  const painted = [...board.terrain];
  for (const tile of tiles) {
    requireTile(board, tile);
    painted[indexOf(board, tile)] = known(catalogue.terrains, 'terrain', terrain, catalogue.playset.named.terrain).id;
  }
  board.terrain = painted;
}

function replaceCommander({ board, catalogue }: Battle, playerId: number, commander: UnitClass): void {
  for (const unit of board.units)
    if (unit.playerId === playerId && catalogue.classOf(unit).isCommander)
      Object.assign(unit, {
        unitClassId: commander.id,
        health: commander.maxHealth,
        state: structuredClone(commander.startingState),
      });
}

export function applyConditions(
  { board, catalogue }: Battle,
  { fog, luck, seed, weather, players = [], campaignFlags = {}, prices }: Conditions,
): void {
  board.campaignFlags = withFlagsSet(board.campaignFlags, campaignFlags);
  for (const [id, { commander, ...player }] of players.entries()) {
    if (player.aiProfile !== undefined) known(catalogue.aiProfiles, 'AI profile', player.aiProfile);
    for (const banned of player.bannedRecruits ?? []) requireClass(catalogue, banned);
    Object.assign(requirePlayer(board, id), player);
    if (commander !== undefined) replaceCommander({ board, catalogue }, id, requireClass(catalogue, commander));
  }
  for (const priced of Object.keys(prices ?? {})) requireClass(catalogue, priced);
  if (prices) board.prices = prices;
  Object.assign(board, { fog: fog ?? board.fog, luck: luck ?? board.luck, seed: seed ?? board.seed });
  if (weather === undefined) return;
  known(catalogue.weathers, 'weather', weather);
  Object.assign(board, { weather, forecast: [] });
}

function triggerOf(written: WrittenTrigger, playerCount: number): Trigger {
  const { id, recurring = 'repeat', players = forPlayers(playerCount), conditions = [], actions = [] } = written;
  const withParameters = (steps: typeof actions): Trigger['actions'] =>
    steps.map((step) => ({ id: step.id, parameters: step.parameters ?? [] }));
  const mask = forPlayers(0).map((_, index) => players[index] ?? 0);
  return { id, recurring, players: mask, conditions: withParameters(conditions), actions: withParameters(actions) };
}

export function newBoard(catalogue: Catalogue, setup: Setup): Board {
  const { width = DEFAULT_SIDE, height = DEFAULT_SIDE, terrain = 'plains', players = [{}, {}], biome } = setup;
  const board = emptyBoard(
    width,
    height,
    known(catalogue.terrains, 'terrain', terrain, catalogue.playset.named.terrain).id,
  );
  const battle = { board, catalogue };
  board.players = players.map((_, id) => newPlayer(id));
  if (biome !== undefined) known(catalogue.biomes, 'biome', biome);
  board.biome = biome ?? board.biome;
  const unnamed = (setup.locations ?? []).map((positions, id) => [`Location ${id}`, positions] as const);
  const named = Object.entries(setup.namedLocations ?? {}).sort(([a], [b]) => compareBytewise(a, b));
  board.locations = [...unnamed, ...named].map(([name, positions], id) => ({ id, name, positions }));
  if (setup.modTriggers === false) board.isWithoutModTriggers = true;
  board.gizmos = (setup.gizmos ?? []).map((gizmo) => ({ isOn: false, ...gizmo }));
  board.triggers = [
    ...(setup.defaultTriggers === false ? [] : defaultTriggers(players.length, setup.defeat ?? false)),
    ...(setup.triggers ?? []).map((trigger) => triggerOf(trigger, players.length)),
  ];
  for (const [painted, tiles] of Object.entries(setup.paint ?? {}).sort()) paint(battle, painted, tiles);
  for (const { class: name, player, x, y, ...options } of setup.units ?? [])
    applyUnitOptions(addUnit(board, requirePlacing(battle, name, player, { x, y }), player, { x, y }), options);
  applyConditions(battle, setup);
  return board;
}
