import { FramePainter } from '../../formats/aseprite/draw.ts';
import { type AsepriteFile, groupsAround } from '../../formats/aseprite/file.ts';
import { readAseprite } from '../../formats/aseprite/read.ts';
import { FormatError } from '../../formats/format-error.ts';
import { decodeBitmap } from '../../formats/image/bitmap.ts';
import type { Size } from '../../formats/image/geometry.ts';
import type { Picture } from '../../formats/image/picture.ts';
import { LIMITS } from '../../formats/limits.ts';
import type { Game } from '../../games/game.ts';
import { groupBy, sumOf } from '../../pure/collections.ts';
import { fileName, withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { memoized } from '../../support/memo.ts';
import { compareBytewise } from '../../support/order.ts';
import { isAseprite } from '../assets/roles.ts';
import type { SourceFile } from '../source-file.ts';
import type { SpriteSettings } from './settings.ts';

/** Where a frame stands in its file and its animation. */
export interface FrameLabel {
  /** Its sprite names. Animations use the first. */
  names: [string, ...string[]];
  sequence: string;
  direction: string;
  /** Within its tag. */
  index: number;
  /** Within the file, from 0. */
  frame: number;
  duration: number;
  /** What its animation's name ends with, if the file is separated into several. */
  part: string;
  /** The one top-level layer group that it shows. Empty for the layers outside groups; absent for all layers. */
  group?: string;
}

/** An image file's frames as the game draws them, before trimming, tiling and palettes. */
export interface Drawings {
  canvas: Size;
  labels: FrameLabel[];
  /** Not premultiplied. Frames that are known to look the same have the same `look`. */
  frame: (frame: number, group?: string) => { look: string; draw: () => Picture };
}

const BITMAP_DURATION_MS = 100;

export const asepriteOf = memoized((file: SourceFile): AsepriteFile => readAseprite(file.bytes()));

type Separation = SpriteSettings['separation'];

export async function drawingsOf(file: SourceFile, game: Game, separation?: Separation): Promise<Drawings> {
  const path = withoutFirstFolder(file.assetPath);
  if (isAseprite(file)) {
    const aseprite = asepriteOf(file);
    const { drawing } = game.art;
    const groups = separation?.byGroup
      ? [...new Set(['', ...aseprite.layers.map((_, layer) => topGroupOf(aseprite, layer))])].sort(compareBytewise)
      : [];
    const painters = new Map(
      [undefined, ...groups].map((group) => [
        group,
        new FramePainter(aseprite, drawing, (layer) => group === undefined || topGroupOf(aseprite, layer) === group),
      ]),
    );
    const frame: Drawings['frame'] = (number, group) => {
      const { look, draw } = (painters.get(group) ?? new FramePainter(aseprite, drawing)).frame(number);
      return { look: look && `${group ?? ''} ${look}`, draw };
    };
    // Every group has every frame, and the layers outside groups those in which they show something.
    const groupsIn = (number: number): (string | undefined)[] =>
      groups.length > 1 ? groups.filter((group) => group !== '' || frame(number, group).look !== '') : [undefined];
    return {
      canvas: { width: aseprite.width, height: aseprite.height },
      labels: labelFrames(aseprite, withoutExtension(path), groupsIn, separation?.bySequence),
      frame,
    };
  }
  const picture = await decodeBitmap(file.bytes());
  return {
    canvas: { width: picture.width, height: picture.height },
    labels: [
      {
        names: [`:img:${path}`],
        sequence: '',
        direction: '',
        index: 0,
        frame: 0,
        duration: BITMAP_DURATION_MS,
        part: '',
      },
    ],
    frame: () => ({ look: '', draw: () => picture }),
  };
}

export function checkFrameCount(count: number): void {
  if (count <= LIMITS.framesInSprite) return;
  throw new FormatError(
    `Its tags and tiles come to more than ${LIMITS.framesInSprite} sprites.`,
    'Use larger tiles or fewer frames, or split it into several files.',
  );
}

function topGroupOf({ layers }: AsepriteFile, layer: number): string {
  const top = groupsAround(layers, layer)[0] ?? layers[layer];
  return top?.isGroup ? top.name : '';
}

/** Each tag's frames in file order, always forwards, and then the untagged ones. */
function labelFrames(
  { tags, frames }: AsepriteFile,
  animation: string,
  groupsIn: (frame: number) => (string | undefined)[],
  bySequence = false,
): FrameLabel[] {
  checkFrameCount(sumOf(tags, ({ from, to }) => Math.max(to - from + 1, 0)));
  const numbers = frames.map((_, number) => number);
  const tagged = tags.map(({ name, from, to }) => ({ name, members: numbers.slice(from, to + 1) }));
  const inTags = new Set(tagged.flatMap(({ members }) => members));
  const runs = [...tagged, { name: '', members: numbers.filter((number) => !inTags.has(number)) }];

  const labels = runs.flatMap(({ name, members }) => {
    const [sequence = '', direction = ''] = name.split(':');
    return members.flatMap((frame, index) =>
      groupsIn(frame).map((group): FrameLabel => {
        const part = bySequence ? sequence : (group ?? '');
        const number = members.length > 1 ? String(index).padStart(3, '0') : '';
        const suffix = [sequence, direction, part, number].map((word) => word && `_${word}`).join('');
        return {
          names: [fileName(animation) + suffix],
          sequence,
          direction,
          index,
          frame,
          duration: frames[frame]?.duration ?? 0,
          part,
          group,
        };
      }),
    );
  });
  for (const [part, [first]] of groupBy(labels, (label) => label.part))
    first.names.push(`:img:${animation}${part && `:${part}`}`);
  return labels;
}
