// A whole map and a whole campaign, but for tiles and the maps within a campaign.
import { type ConfigNode, intNode, listNode, mapNode, stringNode } from '../../../formats/config/node.ts';
import type { CampaignFields, CampaignPath, GameMap, MapFields, Mission } from '../model.ts';
import { COUNTER, DECORATION, GIZMO, LOCATION, MAP_FLAG, PLAYER, UNIT, newMapPlayer } from './board.ts';
import { CUTSCENE } from './cutscenes.ts';
import { type Field, RecordType, listOfType, numberedListOf } from './record.ts';
import { STEP_FIELDS } from './steps.ts';
import { STANDARD_TRIGGERS, TRIGGERS } from './triggers.ts';
import {
  FLAG,
  FLOAT,
  INTEGER,
  NAMES,
  TEXT,
  TILE,
  type ValueType,
  flagAsWords,
  oneOf,
  wholeNumber,
} from './value-types.ts';

/** The keys that say which mod a map or campaign belongs to. */
export function stampsOf(modId: string): Record<string, ConfigNode> {
  const stamp = mapNode(Object.entries({ id: stringNode(modId), versionHash: stringNode('') }));
  return { owningMod: stamp, mods: listNode(modId === '' ? [] : [stamp]) };
}

function property<T>(type: ValueType<T>, key: string, more?: Partial<Field<T>>): Field<T> {
  return { type, key: `properties.${key}`, ...more };
}

/** The game's blank map, but that it is a skirmish. */
export function blankMapFields(): MapFields {
  return {
    name: '',
    description: '',
    objective: '',
    uniqueId: '',
    category: 'skirmish',
    biome: 'grass',
    fog: false,
    weatherFrequency: 'default',
    weather: 'sunny',
    daytime: 'noon',
    music: 'no_change',
    screenFilter: 'standard',
    incomeMultiplier: 1,
    sRankTurns: 13,
    canChooseCharacter: true,
    jointDefeat: false,
    players: [newMapPlayer(0), newMapPlayer(1)],
    units: [],
    gizmos: [],
    locations: [],
    flags: [],
    counters: [],
    triggers: [...STANDARD_TRIGGERS.values()],
    cutscenes: [],
    decorations: [],
  };
}

export const MAP = new RecordType<MapFields>({
  noun: 'a map',
  example: '"name: Crossing"',
  fields: {
    name: property(TEXT, 'name', { inText: 'required' }),
    description: property(TEXT, 'description'),
    objective: property(TEXT, 'objective'),
    uniqueId: property(TEXT, 'uniqueId', { inText: 'shown' }),
    category: property(oneOf(['skirmish', 'scenario', 'puzzle']), 'category'),
    biome: property(TEXT, 'biome'),
    fog: property(flagAsWords('fogOfWar', 'clear'), 'visibility'),
    weatherFrequency: property(TEXT, 'weatherFrequency'),
    weather: property(TEXT, 'weather', { isLater: true }),
    daytime: property(TEXT, 'daytime', { isLater: true }),
    music: property(TEXT, 'music'),
    screenFilter: property(TEXT, 'screenFilter'),
    incomeMultiplier: property(FLOAT, 'incomeMultiplier'),
    sRankTurns: property(INTEGER, 'sRankTurns'),
    canChooseCharacter: property(FLAG, 'canChooseCharacter'),
    jointDefeat: property(FLAG, 'jointDefeat'),
    players: { type: listOfType(PLAYER), inText: 'shown', ifAbsent: [] },
    units: { type: listOfType(UNIT) },
    gizmos: { type: listOfType(GIZMO) },
    locations: { type: numberedListOf(LOCATION) },
    flags: { type: numberedListOf(MAP_FLAG) },
    counters: { type: numberedListOf(COUNTER) },
    triggers: { type: TRIGGERS, inText: 'apart', ifAbsent: [] },
    cutscenes: { type: listOfType(CUTSCENE) },
    decorations: { type: listOfType(DECORATION) },
  },
  defaults: blankMapFields,
  derived: (_, { version, constants }) => ({ version: intNode(version), ...stampsOf(''), ...constants.map }),
  inner: 'properties',
});

/** What the editor copies from a map, to show on the world map. */
function summaryOf(map: GameMap | undefined): Record<string, ConfigNode> {
  const humans = map?.players.filter(({ control }) => control === 'human') ?? [];
  return {
    'meta.name': stringNode(map?.name ?? ''),
    'meta.character': stringNode(humans[0]?.commander ?? ''),
    'meta.nPlayers': intNode(humans.length),
  };
}

/** A mission's map, where it has none. */
export const NO_MAP: ValueType<GameMap | undefined> = {
  decode: () => undefined,
  encode: () => ({ type: 'bytes', value: new Uint8Array() }),
  read: () => undefined,
  print: () => 'null',
};

/** A map is a file within the file in one form, and a file beside it in the other, so each form says how to get at it. */
export function campaignType(map: Partial<ValueType<GameMap | undefined>>): RecordType<CampaignFields> {
  const mission = new RecordType<Mission>({
    noun: "a campaign's map",
    example: '{ map: first.map.yaml, stage: start }',
    fields: {
      map: { type: { ...NO_MAP, ...map }, key: 'mapData', inText: 'shown' },
      id: { type: INTEGER, inText: 'shown' },
      stage: { type: oneOf(['start', 'middle', 'end']) },
      type: { type: oneOf(['main', 'side']) },
      pixel: { type: TILE, key: 'position' },
      icon: { type: TEXT, inText: 'shown' },
      mission: { type: TEXT },
      region: { type: TEXT },
      month: { type: TEXT },
      day: { type: INTEGER },
      ...STEP_FIELDS,
    },
    defaults: () => ({
      ...{ id: 0, stage: 'middle', type: 'main', pixel: { x: 0, y: 0 }, icon: 'castle' },
      ...{ mission: '', region: '', month: '', day: -1, when: [], do: [] },
    }),
    derived: (own, format) => ({
      ...summaryOf(own.map),
      'meta.valid': FLAG.encode(true, format, 0),
      ...format.constants.mission,
    }),
    inner: 'meta',
    isLong: true,
  });
  return new RecordType<CampaignFields>({
    noun: 'a campaign',
    example: '"name: The Long March"',
    fields: {
      name: { type: TEXT, inText: 'required' },
      description: { type: TEXT },
      uniqueId: { type: TEXT, key: 'id', inText: 'shown' },
      worldMap: { type: TEXT, inText: 'shown' },
      music: { type: TEXT, key: 'musicId', inText: 'shown' },
      autoStart: { type: FLAG },
      party: { type: NAMES, key: 'initialParty' },
      flags: { type: numberedListOf(MAP_FLAG) },
      maps: { type: numberedListOf(mission) },
      paths: { type: numberedListOf(PATH) },
    },
    defaults: () => ({
      ...{ name: '', description: '', uniqueId: '', worldMap: 'aurania', music: 'campaign', autoStart: true },
      ...{ party: [], flags: [], maps: [], paths: [] },
    }),
    derived: (_, { constants }) => ({
      version: intNode(2),
      players: listNode([]),
      ...stampsOf(''),
      ...constants.campaign,
    }),
  });
}

const MISSION_ID = wholeNumber(
  'the id of a map',
  'Give the map an "id" under "maps", and write that number. Without ids, maps count from 0.',
);

const PATH = new RecordType<CampaignPath>({
  noun: 'a path',
  example: '{ from: 0, to: 1 }',
  fields: {
    from: { type: MISSION_ID, inText: 'required' },
    to: { type: MISSION_ID, inText: 'required' },
    id: { type: INTEGER, inText: 'shown' },
    fromSide: { type: INTEGER, key: 'fromAnchor' },
    toSide: { type: INTEGER, key: 'toAnchor' },
  },
  defaults: () => ({ from: 0, to: 0, id: 0, fromSide: 0, toSide: 0 }),
});
