import type { PaletteLayout } from './game.ts';

/** The palette's rows of skin colours, from the top. */
export const SKIN_COLOURS = ['typeI', 'typeII', 'typeIII', 'typeIV', 'typeV', 'typeVI', 'green'];

const ARMY_COLOURS = ['red', 'blue', 'green', 'yellow', 'purple', 'cyan', 'pink', 'orange', 'black'];

export const PALETTE_LAYOUT: PaletteLayout = {
  army: { first: 1, last: 11, ramp: [1, 6], rows: { ...Object.fromEntries(ARMY_COLOURS.entries()), 15: 'neutral' } },
  skin: { first: 16, last: 26, ramp: [18, 23], rows: Object.fromEntries(SKIN_COLOURS.entries()) },
};
