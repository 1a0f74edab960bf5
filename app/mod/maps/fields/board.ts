// What stands on a map, and who plays it.
import type { Counter, Decoration, Flag, Gizmo, MapLocation, MapPlayer, MapUnit } from '../model.ts';
import { RecordType } from './record.ts';
import {
  BANNED_NAMES,
  FACING,
  FLAG,
  INTEGER,
  NAMES,
  OWNER,
  SEAT_OR_NONE,
  TEXT,
  TEXTS_BY_KEY,
  TILE,
  TILES,
  oneOf,
} from './value-types.ts';

/** By seat. The first two are those of the game's blank map. */
export const PLAYER_COLOURS = ['red', 'blue', 'green', 'yellow', 'purple', 'orange', 'cyan', 'pink'];
const COMMANDERS = ['mercia', 'valder', 'greenfinger', 'tenri', 'emeric', 'ragna', 'nuru', 'ryota'];

export function newMapPlayer(seat: number): MapPlayer {
  return {
    commander: COMMANDERS[seat] ?? 'mercia',
    gold: 100,
    colour: PLAYER_COLOURS[seat] ?? 'red',
    team: seat < PLAYER_COLOURS.length ? seat : 0,
    control: 'human',
    aiProfile: 'balanced',
    childOf: -1,
    bannedRecruits: [],
    bannedCommanders: [],
  };
}

export const PLAYER = new RecordType<MapPlayer>({
  noun: 'a player',
  example: '{ commander: mercia, gold: 100 }',
  fields: {
    commander: { type: TEXT, inText: 'shown' },
    gold: { type: INTEGER, key: 'initialMoney', inText: 'shown', ifAbsent: 0 },
    colour: { type: TEXT },
    team: { type: INTEGER },
    control: { type: oneOf(['human', 'ai']) },
    aiProfile: { type: TEXT },
    childOf: { type: SEAT_OR_NONE },
    bannedRecruits: { type: NAMES, isSparse: true },
    bannedCommanders: { type: NAMES, isSparse: true },
  },
  defaults: newMapPlayer,
  derived: (_, { constants }) => constants.player,
});

export function newMapUnit(): MapUnit {
  return {
    class: '',
    player: 0,
    at: { x: 0, y: 0 },
    facing: 0,
    variant: 0,
    health: 100,
    groove: 0,
    damageTaken: 100,
    faction: '',
    aiRestrictions: [],
    bannedRecruits: [],
    state: {},
  };
}

export const UNIT = new RecordType<MapUnit>({
  noun: 'a unit',
  example: '{ class: soldier, player: P1, at: [3, 1] }',
  fields: {
    class: { type: TEXT, key: 'type', inText: 'required' },
    player: { type: OWNER, key: 'army', inText: 'required' },
    at: { type: TILE, key: 'pos', inText: 'required' },
    facing: { type: FACING },
    variant: { type: INTEGER, key: 'visualVariant', isSparse: true },
    health: { type: INTEGER, key: 'initialHealth', isSparse: true },
    groove: { type: INTEGER, key: 'initialGroove', isSparse: true },
    damageTaken: { type: INTEGER, isSparse: true },
    faction: { type: TEXT, key: 'factionOverride', isSparse: true },
    aiRestrictions: { type: NAMES, isSparse: true },
    bannedRecruits: { type: BANNED_NAMES, key: 'recruits', isSparse: true },
    state: { type: TEXTS_BY_KEY, isSparse: true },
  },
  defaults: newMapUnit,
  derived: (_, { constants }) => constants.unit,
});

export const GIZMO = new RecordType<Gizmo>({
  noun: 'a gizmo',
  example: '{ type: lever, at: [3, 1] }',
  fields: {
    type: { type: TEXT, inText: 'required' },
    at: { type: TILE, key: 'pos', inText: 'required' },
    on: { type: FLAG, key: 'state' },
  },
  defaults: () => ({ type: '', at: { x: 0, y: 0 }, on: false }),
});

export const DECORATION = new RecordType<Decoration>({
  noun: 'a decoration',
  example: '{ type: barrel1, pixel: [84, 36] }',
  fields: { type: { type: TEXT, inText: 'required' }, pixel: { type: TILE, key: 'pos', inText: 'required' } },
  defaults: () => ({ type: '', pixel: { x: 0, y: 0 } }),
});

const NAME_AND_ID = { name: { type: TEXT, inText: 'required' }, id: { type: INTEGER, inText: 'shown' } } as const;

export function newMapLocation(): MapLocation {
  return { name: '', id: 0, colour: 'red', aiObstacle: false, tiles: [] };
}

export const LOCATION = new RecordType<MapLocation>({
  noun: 'a location',
  example: '{ name: Ford, tiles: [[3, 1]] }',
  fields: {
    ...NAME_AND_ID,
    colour: { type: TEXT },
    aiObstacle: { type: FLAG, isSparse: true },
    tiles: { type: TILES, key: 'area', inText: 'shown' },
  },
  defaults: newMapLocation,
});

export const MAP_FLAG = new RecordType<Flag>({
  noun: 'a flag',
  example: '{ name: Gate open, value: false }',
  fields: { ...NAME_AND_ID, value: { type: FLAG } },
  defaults: () => ({ name: '', id: 0, value: false }),
});

export const COUNTER = new RecordType<Counter>({
  noun: 'a counter',
  example: '{ name: Score, value: 0 }',
  fields: { ...NAME_AND_ID, value: { type: INTEGER } },
  defaults: () => ({ name: '', id: 0, value: 0 }),
});
