/** All in which the two levels that think differ. It is counted in positions and not in time, so one seed gives one match. */
export const EFFORTS = {
  quick: {
    /** In looking for orders that win at once. */
    win: { positions: 16, preparations: 1, margin: 1.5 },
    /** Of one verb's orders: how many its script is asked to score, how many are played and taken back, and how many more in looking for a win. */
    verbs: { scored: 5, tried: 4, aimed: 0 },
    /** The most health of an enemy commander or stronghold at which it tries whether a verb wins. */
    healthToTryVerbsAt: 50,
    turnsPlayedOut: 0,
    /** How far off it may be about what a recruit is worth. It makes for mixed armies. */
    whim: 0.6,
  },
  strong: {
    win: { positions: 2500, preparations: 3, fetchesHelp: true },
    verbs: { scored: 40, tried: 10, aimed: 4 },
    healthToTryVerbsAt: Infinity,
    turnsPlayedOut: 300,
    whim: 0.3,
  },
};
