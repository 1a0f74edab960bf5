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

export function copyUnit(unit: Unit): Unit {
  const { pos, startPos, loadedUnits, state, barredRecruits, aiRestrictions } = unit;
  return {
    ...unit,
    ...{ pos: { ...pos }, startPos: { ...startPos }, state: state.map((entry) => ({ ...entry })) },
    ...{ loadedUnits: [...loadedUnits], barredRecruits: [...barredRecruits], aiRestrictions: [...aiRestrictions] },
  };
}

/** Terrain and triggers never change in place, so the copy shares them. */
export function copyBoard(board: Board): Board {
  const { terrain, triggers, units } = board;
  const rest = structuredClone({ ...board, terrain: [], triggers: [], units: [] });
  return { ...rest, terrain, triggers, units: units.map(copyUnit) };
}
