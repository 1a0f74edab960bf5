export const LEVELS = ['random', 'quick', 'strong'] as const;

/** How well our computer player plays. */
export type Level = (typeof LEVELS)[number];
