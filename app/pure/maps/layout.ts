// The part of a map that is edited on the board. The page and the engine share it, so that the page can show an edit
// before the engine has written it.
import { type Tile, isSameTile, isOnBoard } from '../tiles.ts';

export const PIXELS_TO_A_TILE = 24;
export const FACINGS = { right: 0, left: 3 };

export interface Listed {
  /** Its place in its list in the text, which tells the same item before and after an edit. A new item has none. */
  index?: number;
}

export interface LayoutUnit extends Listed {
  class: string;
  /** From 0, or -1 for neutral. */
  player: number;
  at: Tile;
  facing: number;
  health: number;
}

export interface LayoutPlayer extends Listed {
  commander: string;
  gold: number;
  colour: string;
  team: number;
  control: 'human' | 'ai';
  /** Another player's number, or -1. */
  childOf: number;
}

export interface LayoutLocation extends Listed {
  id: number;
  name: string;
  colour: string;
  tiles: (Tile & Listed)[];
}

export interface MapSettings {
  name: string;
  description: string;
  objective: string;
  category: 'skirmish' | 'scenario' | 'puzzle';
  biome: string;
  fog: boolean;
  weatherFrequency: string;
  music: string;
  screenFilter: string;
  incomeMultiplier: number;
  sRankTurns: number;
  canChooseCharacter: boolean;
  jointDefeat: boolean;
}

export interface Grid {
  width: number;
  height: number;
  /** Row by row. */
  terrain: string[];
}

export interface MapLayout extends Grid {
  settings: MapSettings;
  players: LayoutPlayer[];
  units: LayoutUnit[];
  locations: LayoutLocation[];
  gizmos: ({ type: string; at: Tile; on: boolean } & Listed)[];
  decorations: ({ type: string; pixel: Tile } & Listed)[];
}

export function terrainOn(grid: Grid, tile: Tile): string | undefined {
  return isOnBoard(grid, tile) ? grid.terrain[tile.y * grid.width + tile.x] : undefined;
}

/** The tiles that share a side with one, clockwise from above. All are counted row by row. */
export function neighboursOf({ width, terrain }: Grid, index: number): number[] {
  const x = index % width;
  return [index - width, x < width - 1 ? index + 1 : -1, index + width, x > 0 ? index - 1 : -1].filter(
    (other) => other >= 0 && other < terrain.length,
  );
}

/** Of several on a tile, the one that is drawn on top. */
export function unitOn({ units }: Pick<MapLayout, 'units'>, tile: Tile): LayoutUnit | undefined {
  return units.findLast(({ at }) => isSameTile(at, tile));
}

export function tileKey({ x, y }: Tile): string {
  return `${x},${y}`;
}

export function isAmong(tiles: readonly Tile[]): (tile: Tile) => boolean {
  const keys = new Set(tiles.map(tileKey));
  return (tile) => keys.has(tileKey(tile));
}
