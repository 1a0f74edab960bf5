import type { ConfigNode } from '../formats/config/node.ts';

/** The parts of a map or campaign that have keys of their own in one of the games. */
export type MapPartName = 'map' | 'player' | 'unit' | 'campaign' | 'mission';

/** How a game's editor saves maps and campaigns. */
export interface MapFormat {
  configVersion: 2 | 3;
  /** What a map says its `version` is. */
  version: number;
  /** Whether yes and no have a type of their own. If not, they are 1 and 0. */
  hasBooleans: boolean;
  /** Whether a map has a time of day and a weather, and triggers and their steps can be switched off. */
  hasLaterFields: boolean;
  /** Whether we know its tilesets, and so can choose the pictures of tiles. */
  canPaint: boolean;
  /** Whether we know the parameters of its conditions and actions. */
  hasKnownSteps: boolean;
  /** The keys that mark a trigger as one of the four of a new map, or as not. */
  triggerKeys: (isStandard: boolean) => Record<string, ConfigNode>;
  /** Keys that published maps do not vary. "a.b" is the key b within a. */
  constants: Partial<Record<MapPartName, Record<string, ConfigNode>>>;
}
