import type { Colour } from '../../pure/colour.ts';
import type { Rect, Size } from '../image/geometry.ts';

export const FILE_MAGIC = 0xa5e0;
export const FRAME_MAGIC = 0xf1fa;
export const HEADER_SIZE = 128;
export const FRAME_HEADER_SIZE = 16;
export const CHUNK_HEADER_SIZE = 6;
export const HEADER_OFFSET = { frameCount: 6, width: 8, height: 10, depth: 12, flags: 14 } as const;
export const CHUNK = {
  layer: 0x2004,
  cel: 0x2005,
  celExtra: 0x2006,
  tags: 0x2018,
  palette: 0x2019,
  userData: 0x2020,
  slice: 0x2022,
} as const;
/** The chunks that held the palette before 0x2019, and the value of full brightness in each. */
export const OLD_PALETTE_CHUNKS = new Map([
  [0x0004, 255],
  [0x0011, 63],
]);
export const CEL_TYPE = { raw: 0, linked: 1, compressed: 2 } as const;
export const LAYER_FLAG = { visible: 1, editable: 2, background: 8 } as const;
export const BLEND_MODE = { normal: 0, lighten: 5, addition: 16 } as const;
export const TAG_DIRECTIONS = ['forward', 'reverse', 'ping-pong', 'ping-pong reverse'] as const;

/** Bits a pixel: indexed, greyscale or RGBA. */
export type ColourDepth = 8 | 16 | 32;

export interface AsepriteLayer {
  name: string;
  visible: boolean;
  background: boolean;
  isGroup: boolean;
  /** How many groups it is inside. */
  level: number;
  blendMode: number;
  opacity: number;
}

export interface ImageCel extends Rect {
  layer: number;
  opacity: number;
  compressed: boolean;
  /** The pixels as stored. */
  data: Uint8Array;
}

export interface LinkedCel {
  layer: number;
  linkedFrame: number;
}

export interface AsepriteFrame {
  duration: number;
  cels: (ImageCel | LinkedCel)[];
}

export interface AsepriteTag {
  name: string;
  from: number;
  to: number;
  direction: (typeof TAG_DIRECTIONS)[number];
  /** How often Aseprite plays it, unless for ever. */
  repeat?: number;
}

export interface AsepriteFile extends Size {
  depth: ColourDepth;
  transparentIndex: number;
  palette: Colour[];
  /** Its palette is only in an old chunk, which the engine skips. */
  hasOnlyOldPalette?: boolean;
  layers: AsepriteLayer[];
  frames: AsepriteFrame[];
  tags: AsepriteTag[];
}

/** The groups that a layer is inside, outermost first. */
export function groupsAround(layers: readonly AsepriteLayer[], index: number): AsepriteLayer[] {
  const groups: AsepriteLayer[] = [];
  let level = layers[index]?.level ?? 0;
  for (let i = index - 1; i >= 0 && level > 0; i--) {
    const layer = layers[i];
    if (layer && layer.level < level) {
      groups.unshift(layer);
      level = layer.level;
    }
  }
  return groups;
}
