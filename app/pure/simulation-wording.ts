/** Every report of a simulation says this. */
export const DISCLAIMER =
  "These matches were played by Groovebench's own computer player, not by the game's. They are evidence, and no proof of how people will play.";

export const UNVERIFIED =
  'The sandbox and its computer player were built for the first Wargroove, and know nothing of what this game adds. Take every figure as a rough guess.';

/** With fewer matches, a score against one commander is mostly chance. */
export const LEAST_DUELS = 10;

/** Fewer say nothing of how long matches last, or how they end. */
export const LEAST_FOR_LENGTHS = 10;

export const JUDGEMENT_WORDS = {
  'too-cheap': 'too cheap',
  'too-dear': 'too dear',
  'too-strong': 'too strong',
  'too-weak': 'too weak',
  'first-seat-ahead': 'favours Player 1',
  'first-seat-behind': 'against Player 1',
  fair: 'fair',
  unclear: 'unclear',
} as const;

/** How a match ended. */
export const ENDING_WORDS = {
  commander: 'a commander fell',
  stronghold: 'a stronghold fell',
  other: 'a trigger decided, or no unit was left',
  'turn-limit': 'a draw at the turn limit',
  interrupted: 'cut short by a script',
} as const;

/** The script that the mod's triggers are compiled to is no file that a modder could open. */
export const COMPILED_TRIGGERS = 'triggers/';

export function slowTriggersNote(scripts: readonly { file: string }[]): string[] {
  return scripts.some(({ file }) => file === COMPILED_TRIGGERS)
    ? ["The mod's triggers are checked after every order, so fewer matches fit in the time."]
    : [];
}

/** Only the mod's own can be changed. The others' names start with where they are from, as in `game:`. */
export function ownScripts<Script extends { file: string }>(scripts: readonly Script[]): Script[] {
  return scripts.filter(({ file }) => !file.includes(':') && file !== COMPILED_TRIGGERS);
}

/** Absent while it is too early to tell. A run ends sooner if its answers become clear. */
export function timeLeft(done: number, elapsedMs: number): string | undefined {
  if (elapsedMs < 5000 || done < 0.02 || done >= 1) return undefined;
  const minutes = (elapsedMs * (1 - done)) / done / 60_000;
  return minutes <= 1 ? 'under a minute left' : `up to ${Math.ceil(minutes)} minutes left`;
}

/** 0.784 gives "78%". */
export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** "78% (72% to 83%)". */
export function scoreText({ score, interval: [low, high] }: { score: number; interval: [number, number] }): string {
  return `${percent(score)} (${percent(low)} to ${percent(high)})`;
}
