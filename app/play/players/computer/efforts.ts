/** All in which the two levels that think differ. It is counted in positions and not in time, so one seed gives one match. */
export const EFFORTS = {
  quick: {
    win: { positions: 20, preparations: 1 },
    verbs: { scored: 5, tried: 4 },
    healthToTryVerbsAt: 50,
    turnsPlayedOut: 0,
  },
  strong: {
    win: { positions: 2500, preparations: 3 },
    verbs: { scored: 40, tried: 10 },
    healthToTryVerbsAt: Infinity,
    turnsPlayedOut: 250,
  },
};
