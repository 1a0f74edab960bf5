export const GAME_IDS = ['wargroove-1', 'wargroove-2'] as const;

export type GameId = (typeof GAME_IDS)[number];

export function isGameId(value: unknown): value is GameId {
  return GAME_IDS.some((id) => id === value);
}
