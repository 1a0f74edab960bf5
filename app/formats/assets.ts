import type { ConfigNode } from './config/node.ts';
import type { Point, Rect, Size } from './image/geometry.ts';

// What a pack holds, in terms that fit both games. A PackCodec turns these into one game's bytes.

export type AssetKind = 'binary' | 'config' | 'texture' | 'sheet' | 'sprite' | 'animation' | 'clip' | 'event';

export type Metadata = ReadonlyMap<string, string | number>;

export interface Asset {
  kind: AssetKind;
  name: string;
  metadata: Metadata;
  data: Uint8Array;
}

export interface IndexEntry extends Omit<Asset, 'data'> {
  /** "offset:size", from the start of the pack's data. */
  place: string;
}

export type PixelFormat = 'indexed' | 'rgba' | 'rgba_premultiplied';

export interface Texture extends Size {
  format: PixelFormat;
  /** One byte a pixel if indexed, otherwise four. */
  pixels: Uint8Array;
}

/** A texture that can be read once, from the top. Each row lasts until the next is taken. */
export interface TextureRows extends Omit<Texture, 'pixels'> {
  rows: Iterable<Uint8Array>;
}

export function wholeTexture({ rows, ...texture }: TextureRows): Texture {
  const pixels = new Uint8Array(texture.width * texture.height * (texture.format === 'indexed' ? 1 : 4));
  let at = 0;
  for (const row of rows) {
    pixels.set(row, at);
    at += row.length;
  }
  return { ...texture, pixels };
}

export type Edges = [left: number, top: number, right: number, bottom: number];

export interface SheetEntry {
  /** The top left texel, and the size of the sprite when upright. */
  area: Rect;
  /** Whether it lies in the texture turned a quarter clockwise. */
  rotated: boolean;
  pivot: Point;
  /** Where it was cut from its canvas, if the left and top of `trimmed` may not say so. */
  corner?: Point;
  trimmed: Edges;
  slices: Edges;
}

export interface Sheet {
  texture: string;
  material: string;
  palette: string;
  sprites: Map<string, SheetEntry>;
}

export interface AnimationSequence {
  name: string;
  fallback: boolean;
  frames: { sprite: string; duration: number }[];
}

export interface AnimationDirection {
  name: string;
  fileName: string;
  id: number;
  flip: boolean;
}

export interface Animation {
  name: string;
  sheet: string;
  material: string;
  sequences: AnimationSequence[];
  directions: AnimationDirection[];
}

export interface PackCodec {
  /** Otherwise every line and column in a config is 0. */
  keepsSourcePositions: boolean;
  encodeIndex(entries: IndexEntry[]): Uint8Array;
  decodeIndex(bytes: Uint8Array): IndexEntry[];
  /** Applies or undoes the compression that an asset's metadata asks for. */
  compress(asset: Asset): Asset;
  decompress(asset: Asset): Asset;
  encodeConfig(name: string, root: ConfigNode, metadata: Metadata): Asset;
  encodeTexture(name: string, texture: TextureRows, metadata: Metadata): Asset;
  decodeTexture(asset: Asset): Promise<Texture>;
  encodeSheet(name: string, sheet: Sheet, textureSize: Size): Asset[];
  decodeSheet(data: Uint8Array, sizeOfTexture: (name: string) => Size): Sheet;
  encodeAnimation(animation: Animation): Uint8Array;
  decodeAnimation(data: Uint8Array): Animation;
  /** An event goes to and from the list of actions that a modder writes. */
  encodeEvent(actions: ConfigNode[]): Uint8Array;
  decodeEvent(data: Uint8Array): ConfigNode[];
}

export const NO_METADATA: Metadata = new Map();
