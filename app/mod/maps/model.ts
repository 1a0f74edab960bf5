// A map or a campaign of either game, as plain data. It is read from both forms, and written to both without loss.
// Its keys are those of the text form.
import type { ConfigNode } from '../../formats/config/node.ts';
import type { GameId } from '../../games/ids.ts';
import type { MapSettings } from '../../pure/maps/layout.ts';
import type { Tile } from '../../pure/tiles.ts';

export const NEUTRAL = -1;
export const MOST_PLAYERS = 8;
/** In tiles. The largest published map is 40 wide. */
export const LARGEST_SIDE = 100;

/** By the game's key: what its file has where we would write something else. Null is for a key that it lacks. */
export type StoredKeys = Map<string, ConfigNode | null>;

export interface MapPart {
  stored?: StoredKeys;
}

export interface MapPlayer extends MapPart {
  commander: string;
  gold: number;
  colour: string;
  team: number;
  control: 'human' | 'ai';
  aiProfile: string;
  /** Another player's number, or -1. */
  childOf: number;
  bannedRecruits: string[];
  bannedCommanders: string[];
}

export interface MapUnit extends MapPart {
  class: string;
  /** From 0, or `NEUTRAL`. */
  player: number;
  at: Tile;
  /** 0 is right, and 3 is left. */
  facing: number;
  variant: number;
  health: number;
  /** These two are percentages. */
  groove: number;
  damageTaken: number;
  /** Empty for its player's. */
  faction: string;
  aiRestrictions: string[];
  bannedRecruits: string[];
  state: Record<string, string>;
}

export interface Gizmo extends MapPart {
  type: string;
  at: Tile;
  on: boolean;
}

export interface Decoration extends MapPart {
  type: string;
  /** At 24 to a tile. */
  pixel: Tile;
}

/** Steps name these by their ids, since names may repeat. */
export interface Numbered extends MapPart {
  id: number;
  name: string;
}

export interface MapLocation extends Numbered {
  colour: string;
  aiObstacle: boolean;
  tiles: Tile[];
}

export interface Flag extends Numbered {
  value: boolean;
}

export interface Counter extends Numbered {
  value: number;
}

/** As the game has it: the number or the word that its type stores. */
export type Parameter = number | string;

export interface MapStep extends MapPart {
  id: string;
  parameters: Parameter[];
  enabled: boolean;
}

export interface MapTrigger extends MapPart {
  id: string;
  recurring: string;
  /** From 0. They need not be in the map. */
  players: number[];
  enabled: boolean;
  when: MapStep[];
  do: MapStep[];
}

export interface CutsceneAction extends MapPart {
  /** The game's name for it, such as `dialog`. */
  type: string;
  /** By the keys that `fields/cutscene-actions.ts` gives that type. */
  values: Record<string, unknown>;
}

export interface Cutscene extends MapPart {
  name: string;
  id: string;
  background: string;
  music: string;
  ambience: string;
  weather: string;
  script: CutsceneAction[];
}

export interface Layer {
  /** An index into the ground's `terrains`, or -1 for an empty layer. */
  terrain: number;
  /** The column and row in the terrain's tileset. Without it, the first. */
  picture?: [number, number];
}

export interface Cell {
  /** From the bottom. */
  layers: Layer[];
  /** Places a forest's trees. */
  seed?: number;
  /** The whole of a cell that has more to it than that. */
  node?: ConfigNode;
}

/** The tiles as the game's editor laid them. */
export interface Ground {
  terrains: string[];
  width: number;
  /** Row by row. */
  cells: Cell[];
}

export interface MapFields extends MapPart, MapSettings {
  uniqueId: string;
  weather: string;
  daytime: string;
  players: MapPlayer[];
  units: MapUnit[];
  gizmos: Gizmo[];
  locations: MapLocation[];
  flags: Flag[];
  counters: Counter[];
  /** All of them, the standard ones too. */
  triggers: MapTrigger[];
  cutscenes: Cutscene[];
  decorations: Decoration[];
}

export interface GameMap extends MapFields {
  kind: 'map';
  game: GameId;
  width: number;
  height: number;
  /** What each tile counts as, row by row from the top left. Empty if a file's tiles do not fit its size. */
  terrain: string[];
  /** It holds for a tile for as long as that has the same terrain. All other tiles are laid by us. */
  ground?: Ground;
}

/** A place on a campaign's world map. */
export interface Mission extends MapPart {
  id: number;
  map?: GameMap;
  stage: 'start' | 'middle' | 'end';
  type: 'main' | 'side';
  pixel: Tile;
  icon: string;
  mission: string;
  region: string;
  month: string;
  day: number;
  when: MapStep[];
  do: MapStep[];
}

/** It joins two missions by their ids, and can be walked both ways. */
export interface CampaignPath extends MapPart {
  id: number;
  from: number;
  to: number;
  fromSide: number;
  toSide: number;
}

export interface CampaignFields extends MapPart {
  name: string;
  description: string;
  uniqueId: string;
  worldMap: string;
  music: string;
  autoStart: boolean;
  party: string[];
  flags: Flag[];
  maps: Mission[];
  paths: CampaignPath[];
}

export interface Campaign extends CampaignFields {
  kind: 'campaign';
  game: GameId;
}

export type MapOrCampaign = GameMap | Campaign;

/** The map itself, or those of a campaign. */
export function mapsWithin(content: MapOrCampaign): GameMap[] {
  return content.kind === 'map' ? [content] : content.maps.flatMap(({ map }) => map ?? []);
}

/** The map itself, or a campaign and then its maps. */
export function withItsMaps(content: MapOrCampaign): MapOrCampaign[] {
  return content.kind === 'map' ? [content] : [content, ...mapsWithin(content)];
}
