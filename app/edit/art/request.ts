import type { Point, Size } from '../../formats/image/geometry.ts';
import type { Tag } from '../../formats/image/reel.ts';
import type { ColourRoles } from './ramps.ts';
import type { GivenFile } from './read-art.ts';

export const LOOK_ART = ['mapAnimation', 'battleAnimation', 'smallPortrait', 'mediumPortrait'] as const;

/** Where a unit's look names a picture. Without a faction, that of each. */
export interface LookSlot {
  unit: string;
  field: (typeof LOOK_ART)[number];
  faction?: string;
}

/** Art, and where it goes. */
export interface ArtSource {
  /** From the mod's folder. */
  path: string;
  /** Without any, the file at `path` itself. */
  files?: GivenFile[];
  frame?: Size;
  /** It is made to name the new file. */
  slot?: LookSlot;
}

/** What is left out is as the art has it, or is guessed. */
export interface ArtRequest extends ArtSource {
  tags?: Tag[];
  durations?: number[];
  pivot?: Point;
  /** Without them, no colour changes. */
  roles?: ColourRoles;
}
