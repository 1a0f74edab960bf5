import type { Edges } from '../../formats/assets.ts';
import { FormatError } from '../../formats/format-error.ts';
import { type Point, type Rect, type Size, areaOf, grown, intersection, rectOf } from '../../formats/image/geometry.ts';
import { type Picture, cropped, visibleBounds } from '../../formats/image/picture.ts';
import { LIMITS } from '../../formats/limits.ts';
import { Scratch } from '../../support/scratch.ts';
import { type Drawings, type FrameLabel, checkFrameCount } from './drawings.ts';
import type { SpriteSettings } from './settings.ts';
import type { Cutout, TexelWriter } from './texels.ts';

export interface SpriteFrame extends FrameLabel {
  cutout: Cutout;
  pivot: Point;
  trimmed: Edges;
  slices: Edges;
}

const CROP = new Scratch();
const NO_EDGES: Edges = [0, 0, 0, 0];

/** Trims each frame, or cuts it into tiles. Only one whole frame is in memory at a time. */
export function cutFrames(drawings: Drawings, settings: SpriteSettings, writer: TexelWriter): SpriteFrame[] {
  const { canvas } = drawings;
  const { grid, trim, padding } = settings;
  const cutoutsByLook = new Map<string, Cutout[]>();
  let pixelsKept = 0;
  let frameCount = 0;

  const cut = (picture: Picture, frame: number): Cutout[] => {
    const padded = (area: Rect): Rect => (areaOf(area) > 0 ? grown(area, padding) : area);
    const areas = grid ? drawnTiles(picture, canvas, grid) : [padded(trim ? visibleBounds(picture) : rectOf(canvas))];
    return areas.map((area) => {
      pixelsKept += areaOf(area);
      if (pixelsKept > LIMITS.imagePixels) throw tooManyPixels();
      return writer.cutout(cropped(picture, area, CROP), frame);
    });
  };

  return drawings.labels.flatMap((label) => {
    const { look, draw } = drawings.frame(label.frame, label.group);
    const cutouts = cutoutsByLook.get(look) ?? cut(draw(), label.frame);
    cutoutsByLook.set(look, cutouts);
    checkFrameCount((frameCount += cutouts.length));
    return cutouts.map((cutout) => (grid ? tileFrame(label, cutout) : wholeFrame(label, cutout, canvas, settings)));
  });
}

function tooManyPixels(): FormatError {
  return new FormatError(
    `Its frames hold more than ${LIMITS.imagePixels} pixels, and a texture is at most ${LIMITS.textureSide}×${LIMITS.textureSide}.`,
    'Make it smaller, or split it into several files.',
  );
}

/** The whole cells of the grid that have something in them, row by row. */
function drawnTiles(picture: Picture, canvas: Size, { width, height }: Size): Rect[] {
  const bounds = visibleBounds(picture);
  const right = Math.min(bounds.x + bounds.width - 1, canvas.width - width);
  const bottom = Math.min(bounds.y + bounds.height - 1, canvas.height - height);
  const tiles: Rect[] = [];
  for (let y = bounds.y - (bounds.y % height); y <= bottom; y += height) {
    for (let x = bounds.x - (bounds.x % width); x <= right; x += width) {
      const tile = { x, y, width, height };
      if (areaOf(visibleBounds(cropped(picture, intersection(tile, bounds), CROP))) > 0)
        checkFrameCount(tiles.push(tile));
    }
  }
  return tiles;
}

// A mod can have 40,000 frames, and V8 takes thirty times as long over a spread as over `Object.assign`.

function wholeFrame(label: FrameLabel, cutout: Cutout, canvas: Size, { pivot, slices }: SpriteSettings): SpriteFrame {
  const { x, y, width, height } = cutout;
  const trimmed: Edges = [x, y, canvas.width - x - width, canvas.height - y - height];
  return Object.assign({ cutout, pivot, slices, trimmed }, label);
}

function tileFrame(label: FrameLabel, cutout: Cutout): SpriteFrame {
  const suffix = `_${cutout.x / cutout.width}_${cutout.y / cutout.height}`;
  const names: FrameLabel['names'] = [label.names[0] + suffix];
  return Object.assign({ cutout, pivot: { x: 0, y: 0 }, slices: NO_EDGES, trimmed: NO_EDGES }, label, {
    names,
    sequence: label.sequence + suffix,
    direction: '',
  });
}
