import { CLEAR, png } from './media.ts';

/** An outline, two greens for the coat, and a face. The palette has none of them. */
export const WALKER_COLOURS = {
  o: [34, 32, 41, 255],
  G: [88, 190, 72, 255],
  g: [42, 120, 60, 255],
  f: [240, 196, 156, 255],
};

const BODY = [
  '...ooooo...',
  '..oGGGGGo..',
  '.oGGGGGGGoo',
  '.oggffoffo.',
  '.ogfffoffo.',
  '..offfffo..',
  '..oggGGgo..',
  '.ogGGGGGGo.',
  '.ofgGGGGfo.',
  '..oggggGo..',
];
const LEGS = {
  standing: ['..ogo.ogo..', '..ooo.ooo..'],
  striding: ['.ogo...ogo.', '.oo.....oo.'],
  passing: ['...ogggo...', '....ooo....'],
};
const POSES = [
  ['standing', 0],
  ['standing', 1],
  ['standing', 1],
  ['standing', 0],
  ['striding', 0],
  ['passing', -1],
  ['striding', 0],
  ['passing', -1],
];

/** Eight frames of 16×16, as rows of pixels: four that stand, and four that walk. */
export const walkerFrames = () =>
  POSES.map(([legs, sinks]) =>
    Array.from({ length: 16 }, (_, y) =>
      Array.from({ length: 16 }, (_, x) => {
        const row = BODY[y - 3 - sinks] ?? LEGS[legs][y - 13 - Math.min(sinks, 0)];
        return WALKER_COLOURS[row?.[x - 2]] ?? CLEAR;
      }),
    ),
  );

export function walkerStrip() {
  const frames = walkerFrames();
  return png(frames[0].map((_, y) => frames.flatMap((frame) => frame[y])));
}
