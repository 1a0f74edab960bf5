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

/** A factor, the size of a frame, or whatever suits the place. */
export type Scale = number | Size | 'fit';

export const BACKDROP_CHOICES = ['clear', 'keep'] as const;

/** Art, and where it goes. */
export interface ArtSource {
  /** From the mod's folder. */
  path: string;
  /** Without any, the file at `path` itself. */
  files?: GivenFile[];
  frame?: Size;
  /** Of a sheet: before its first frame, and between two. */
  margin?: Point;
  spacing?: Point;
  scale?: Scale;
  backdrop?: (typeof BACKDROP_CHOICES)[number];
  /** The art becomes this one tag, and the rest of the sprite stays. */
  asTag?: string;
  /** Shifts the frames of that tag. */
  move?: Point;
  /** It is made to name the new file. */
  slot?: LookSlot;
}

/** What is left out is as the art has it, or is guessed. */
export interface ArtRequest extends ArtSource {
  tags?: Tag[];
  /** Whether `tags` count the frames as they are stored, and not as reversed and ping-pong tags lay them out. */
  keepsOrder?: boolean;
  durations?: number[];
  pivot?: Point;
  /** Without them, no colour changes. */
  roles?: ColourRoles;
}
