import { Brush, Eraser, type LucideIcon, MousePointer2, PaintBucket, Pipette, Square } from 'lucide-react';
import type { Symmetry } from '../../../app/pure/maps/symmetry.ts';
import type { Tile } from '../../../app/pure/tiles.ts';

export const TOOLS = {
  select: { title: 'Select and move', key: 'V', Icon: MousePointer2 },
  brush: { title: 'Brush', key: 'B', Icon: Brush },
  rectangle: { title: 'Rectangle', key: 'R', Icon: Square },
  fill: { title: 'Fill', key: 'G', Icon: PaintBucket },
  eraser: { title: 'Eraser', key: 'E', Icon: Eraser },
  pick: { title: 'Pick from the board', key: 'I', Icon: Pipette },
} satisfies Record<string, { title: string; key: string; Icon: LucideIcon }>;

export type Tool = keyof typeof TOOLS;
/** What the tools put on the board, and take from it. */
export type Layer = 'terrain' | 'units' | 'locations';
export type Panel = Layer | 'players' | 'map';

export const PANELS: Record<Panel, string> = {
  terrain: 'Terrain',
  units: 'Units',
  locations: 'Locations',
  players: 'Players',
  map: 'Map',
};

export const SYMMETRIES: Record<Symmetry, string> = {
  none: 'No symmetry',
  leftRight: 'Mirror left and right',
  topBottom: 'Mirror top and bottom',
  both: 'Mirror both ways',
  halfTurn: 'Half turn',
  quarterTurns: 'Quarter turns',
};

/** A use of a tool that is not finished yet. */
export interface Stroke {
  shape: 'trail' | 'rectangle' | 'area' | 'move';
  erases: boolean;
  /** The tiles that the cursor has been on. */
  path: [Tile, ...Tile[]];
  endsWith: 'pointer' | 'Enter' | 'Shift';
}

/** All that the editor holds besides the map. */
export interface Hand {
  tool: Tool;
  layer: Layer;
  panel: Panel;
  terrain: string;
  unitClass: string;
  owner: number;
  /** Its id. */
  location?: number;
  symmetry: Symmetry;
  showsBreaks: boolean;
  cursor: Tile;
  hovered?: Tile;
  stroke?: Stroke;
}

export const FIRST_HAND: Hand = {
  ...{ tool: 'brush', layer: 'terrain', panel: 'terrain', terrain: 'forest', unitClass: 'soldier', owner: 0 },
  ...{ symmetry: 'none', showsBreaks: false, cursor: { x: 0, y: 0 } },
};

export function keysOf<Key extends string>(record: Record<Key, unknown>): Key[] {
  return Object.keys(record) as Key[];
}

/** The next in a list or, with -1, the one before. It goes round at the ends. */
export function beside<Item>(items: readonly Item[], item: Item, step = 1): Item {
  return items.at((items.indexOf(item) + step) % items.length) ?? item;
}
