import type { Tile } from '../../pure/tiles.ts';
import type { Catalogue } from '../playset/catalogue.ts';

// A match as plain data. It is what the game saves, and all that survives loading.

export { MOST_PLAYERS, NEUTRAL } from '../../mod/maps/model.ts';
export const NO_UNIT = -1;

/** `facing` is 0 for up, then clockwise. */
export interface Stance extends Tile {
  facing: number;
}

/** Scripts see all its fields but the last two, by these names. */
export interface Unit {
  id: number;
  playerId: number;
  unitClassId: string;
  pos: Stance;
  startPos: Stance;
  health: number;
  hadTurn: boolean;
  grooveCharge: number;
  damageTakenPercent: number;
  inTransport: boolean;
  transportedBy: number;
  loadedUnits: number[];
  state: { key: string; value: string }[];
  attackerId: number;
  attackerPlayerId: number;
  attackerUnitClass: string;
  killedByLosing: boolean;
  barredRecruits: string[];
  aiRestrictions: string[];
}

export interface Player {
  team: number;
  /** The player in whose turn it acts, or -1. */
  childOf: number;
  gold: number;
  isHuman: boolean;
  colour: string;
  /** Absent for the usual one. */
  aiProfile?: string;
  bannedRecruits: string[];
  outcome?: 'won' | 'lost';
}

export interface Location {
  id: number;
  name: string;
  positions: Tile[];
}

export interface Gizmo extends Tile {
  type: string;
  isOn: boolean;
}

export interface TriggerStep {
  id: string;
  parameters: string[];
}

export interface Trigger {
  id: string;
  recurring: string;
  /** 1 for each of the eight players that it is tried for. */
  players: number[];
  conditions: TriggerStep[];
  actions: TriggerStep[];
}

export interface Variable {
  id: number;
  name: string;
  value: number;
}

export interface Board {
  /** The name of the map that it was loaded from. */
  map?: string;
  width: number;
  height: number;
  /** Row by row. */
  terrain: readonly string[];
  biome: string;
  fog: boolean;
  luck: boolean;
  seed: number;
  weather: string;
  /** Each holds from its turn on. */
  forecast: { turn: number; frequency: string }[];
  incomeMultiplier: number;
  /** By unit class, in place of its cost. */
  prices?: Record<string, number>;
  players: Player[];
  /** By player: the income that this turn has paid. */
  income: number[];
  /** Oldest first. */
  units: Unit[];
  nextUnitId: number;
  locations: Location[];
  gizmos: Gizmo[];
  triggers: Trigger[];
  /** As they start. The scripts keep them from there. */
  flags: Variable[];
  counters: Variable[];
  campaignFlags: Variable[];
  turn: number;
  player: number;
  ordersGiven: number;
  isOver: boolean;
  isWithoutModTriggers?: boolean;
}

/** A board, and the config that says what is on it. */
export interface Battle {
  board: Board;
  catalogue: Catalogue;
}

// These copies are spelt out. V8 gives nearly each result of a spread a layout of its own, and all code that then
// reads such objects runs several times as slowly.

export function copyStance({ x, y, facing }: Stance): Stance {
  return { x, y, facing };
}

export function copyUnit(unit: Unit): Unit {
  return {
    id: unit.id,
    playerId: unit.playerId,
    unitClassId: unit.unitClassId,
    pos: copyStance(unit.pos),
    startPos: copyStance(unit.startPos),
    health: unit.health,
    hadTurn: unit.hadTurn,
    grooveCharge: unit.grooveCharge,
    damageTakenPercent: unit.damageTakenPercent,
    inTransport: unit.inTransport,
    transportedBy: unit.transportedBy,
    loadedUnits: [...unit.loadedUnits],
    state: unit.state.map(({ key, value }) => ({ key, value })),
    attackerId: unit.attackerId,
    attackerPlayerId: unit.attackerPlayerId,
    attackerUnitClass: unit.attackerUnitClass,
    killedByLosing: unit.killedByLosing,
    barredRecruits: [...unit.barredRecruits],
    aiRestrictions: [...unit.aiRestrictions],
  };
}

function copyPlayer({ team, childOf, gold, isHuman, colour, aiProfile, bannedRecruits, outcome }: Player): Player {
  return { team, childOf, gold, isHuman, colour, aiProfile, bannedRecruits: [...bannedRecruits], outcome };
}

function copyLocation({ id, name, positions }: Location): Location {
  return { id, name, positions: positions.map(({ x, y }) => ({ x, y })) };
}

function copyEach<Flat extends object>(items: readonly Flat[]): Flat[] {
  return items.map((item) => ({ ...item }));
}

/** Terrain and triggers never change in place, so the copy shares them. */
export function copyBoard(board: Board): Board {
  return {
    map: board.map,
    width: board.width,
    height: board.height,
    terrain: board.terrain,
    biome: board.biome,
    fog: board.fog,
    luck: board.luck,
    seed: board.seed,
    weather: board.weather,
    forecast: copyEach(board.forecast),
    incomeMultiplier: board.incomeMultiplier,
    prices: board.prices && { ...board.prices },
    players: board.players.map(copyPlayer),
    income: [...board.income],
    units: board.units.map(copyUnit),
    nextUnitId: board.nextUnitId,
    locations: board.locations.map(copyLocation),
    gizmos: copyEach(board.gizmos),
    triggers: board.triggers,
    flags: copyEach(board.flags),
    counters: copyEach(board.counters),
    campaignFlags: copyEach(board.campaignFlags),
    turn: board.turn,
    player: board.player,
    ordersGiven: board.ordersGiven,
    isOver: board.isOver,
    isWithoutModTriggers: board.isWithoutModTriggers,
  } satisfies Record<keyof Board, unknown>;
}
