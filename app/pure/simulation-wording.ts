/** Every report of a simulation says this. */
export const DISCLAIMER =
  "These matches were played by Groovebench's own computer player, not by the game's. They are evidence, and no proof of how people will play.";

export const JUDGEMENT_WORDS = {
  'too-cheap': 'too cheap',
  'too-dear': 'too dear',
  'too-strong': 'too strong',
  'too-weak': 'too weak',
  'first-seat-ahead': 'favours the first seat',
  'first-seat-behind': 'against the first seat',
  fair: 'fair',
  unclear: 'unclear',
} as const;

/** How a match ended. */
export const ENDING_WORDS = {
  commander: 'a commander fell',
  stronghold: 'a stronghold fell',
  other: 'a trigger or the last unit decided',
  'turn-limit': 'a draw at the turn limit',
  interrupted: 'cut short by a script',
} as const;

/** 0.784 gives "78%". */
export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** "78% (72% to 83%)". */
export function scoreText({ score, interval: [low, high] }: { score: number; interval: [number, number] }): string {
  return `${percent(score)} (${percent(low)} to ${percent(high)})`;
}
