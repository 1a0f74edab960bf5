import { CLEAR, type Colour, rgba } from '../../pure/colour.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { ByteReader } from '../byte-reader.ts';
import { decompress } from '../deflate.ts';
import { FormatError, damaged } from '../format-error.ts';
import { EMPTY_RECT, type Rect, areaOf, intersection, rectOf, union } from '../image/geometry.ts';
import { type Picture, lookUp, signed } from '../image/picture.ts';
import { LIMITS } from '../limits.ts';
import { Easel } from './easel.ts';
import { type AsepriteFile, type AsepriteLayer, BLEND_MODE, type ImageCel, groupsAround } from './file.ts';

export type Blend = (source: Colour, below: Colour, opacity: number) => Colour;

/** How one game draws an Aseprite file, where that may differ from Aseprite itself. */
export interface DrawingRules {
  usesLayerOpacity: boolean;
  hiddenGroupsHideLayers: boolean;
  /** Otherwise index 0 is the clear one, whatever the file says. */
  usesTransparentIndex: boolean;
  /** Whether a frame's first cel is copied if it is plain. Blending then rounds, so even clear pixels can change what is below. */
  copiesFirstCel: boolean;
  /** Each must give the source for an opaque source in normal mode, and for a clear one what is below if that is opaque. */
  blends: Partial<Record<keyof typeof BLEND_MODE, Blend>>;
}

interface Stroke {
  cel: ImageCel;
  layer: AsepriteLayer;
  area: Rect;
}

const MOST_ALIKE = 16;

/** Draws the frames of one file, over only the area that their cels cover. */
export class FramePainter {
  private readonly shown: { layer: AsepriteLayer; index: number }[];
  private readonly celsByLayer: Map<number, AsepriteFile['frames'][number]['cels'][number]>[];

  private readonly knownCels = new Map<string, { data: Uint8Array; id: number }[]>();
  private celCount = 0;
  private pixelsDrawn = 0;

  constructor(
    private readonly file: AsepriteFile,
    private readonly rules: DrawingRules,
    includes: (layerIndex: number) => boolean = () => true,
  ) {
    this.shown = file.layers.flatMap((layer, index) =>
      isLayerShown(file, index, rules) && includes(index) ? [{ layer, index }] : [],
    );
    this.celsByLayer = file.frames.map(({ cels }) => new Map(cels.toReversed().map((cel) => [cel.layer, cel])));
  }

  /** `draw` does not premultiply, and its picture lasts until the next is drawn. Frames made of the same cels have the same `look`. */
  frame(frame: number): { look: string; draw: () => Picture } {
    const strokes = this.shown.flatMap(({ layer, index }): Stroke[] => {
      const cel = this.celAt(frame, index);
      return cel ? [{ cel, layer, area: intersection(cel, rectOf(this.file)) }] : [];
    });
    return { look: strokes.map(({ cel }) => this.idOf(cel)).join(), draw: () => this.paint(strokes) };
  }

  /** Artists copy frames more often than they link them, so cels go by their content. */
  private idOf(cel: ImageCel): number {
    const { layer, x, y, width, height, opacity, compressed, data } = cel;
    const key = `${layer} ${x} ${y} ${width} ${height} ${opacity} ${String(compressed)} ${data.length}`;
    const alike = this.knownCels.get(key) ?? [];
    const known = alike.find((other) => Buffer.compare(other.data, data) === 0);
    if (known) return known.id;
    this.knownCels.set(key, [{ data, id: ++this.celCount }, ...alike.slice(0, MOST_ALIKE)]);
    return this.celCount;
  }

  private celAt(frame: number, layer: number): ImageCel | undefined {
    for (let at = frame, hops = 0; hops <= LIMITS.nesting; hops++) {
      const cels = this.celsByLayer[at];
      if (!cels) break;
      const cel = cels.get(layer);
      if (!cel || !('linkedFrame' in cel)) return cel;
      at = cel.linkedFrame;
    }
    throw damaged(`frame ${frame + 1} is linked to a picture that is not there`);
  }

  private paint(strokes: readonly Stroke[]): Picture {
    const bounds = strokes.reduce((all, { area }) => union(all, area), EMPTY_RECT);
    this.pixelsDrawn += strokes.reduce((sum, { cel }) => sum + areaOf(cel), areaOf(bounds));
    if (this.pixelsDrawn > LIMITS.animationPixels) {
      throw new FormatError(
        `Its frames and layers are over the limit of ${LIMITS.animationPixels} pixels.`,
        'Split it into several files.',
      );
    }
    const easel = Easel.over(bounds);
    for (const [index, { cel, layer, area }] of strokes.entries()) {
      const opacity = this.rules.usesLayerOpacity ? Math.floor((cel.opacity * layer.opacity) / 255) : cel.opacity;
      const copiesOpaque = opacity === 255 && layer.blendMode === BLEND_MODE.normal;
      const { copiesFirstCel } = this.rules;
      const blend = copiesFirstCel && copiesOpaque && index === 0 ? copy : this.blendOf(layer);
      easel.paint(cel, this.file.depth, area, {
        blend: (source, below) => blend(source, below, opacity),
        copiesOpaque,
        blendsClear: copiesFirstCel && index > 0,
        expand: (bytes, picture) => this.expand(bytes, layer, picture),
      });
    }
    return easel.finish();
  }

  private blendOf({ blendMode, name }: AsepriteLayer): Blend {
    const modes = Object.keys(this.rules.blends) as (keyof typeof BLEND_MODE)[];
    const mode = modes.find((known) => BLEND_MODE[known] === blendMode);
    const blend = mode && this.rules.blends[mode];
    if (blend) return blend;
    throw new FormatError(
      `The layer ${quote(name)} has a blend mode that the game cannot draw.`,
      `In Aseprite, set its mode to ${listOf(modes, { last: 'or' })}, merge it down, or hide it.`,
    );
  }

  private expand(bytes: Uint8Array, layer: AsepriteLayer, picture: Picture): void {
    const { depth, palette, transparentIndex } = this.file;
    const pixels = signed(picture.pixels);
    if (depth === 16) {
      for (let i = 0; i < pixels.length; i++) {
        const grey = bytes[i * 2] ?? 0;
        pixels[i] = rgba(grey, grey, grey, bytes[i * 2 + 1]);
      }
    } else {
      lookUp(
        bytes,
        layer.background ? palette : palette.with(this.rules.usesTransparentIndex ? transparentIndex : 0, CLEAR),
        picture,
      );
    }
  }
}

export function isLayerShown({ layers }: AsepriteFile, index: number, rules: DrawingRules): boolean {
  const groups = rules.hiddenGroupsHideLayers ? groupsAround(layers, index) : [];
  return [layers[index], ...groups].every((layer) => layer?.visible);
}

export function celBytes(cel: ImageCel, depth: number): Uint8Array {
  const size = (areaOf(cel) * depth) / 8;
  return cel.compressed ? decompress(cel.data, size) : new ByteReader(cel.data).bytes(size);
}

const copy: Blend = (source) => source;
