/**
 * A player as people see it: "Player 2 (blue)" for the id 1, since Lua counts from 0 and people from 1.
 * The ids below 0 are nobody's. Without `players` the colour is left out.
 */
export function playerLabel(id: number, players: readonly { colour: string }[] = []): string {
  if (id < 0) return 'Neutral';
  const colour = players.at(id)?.colour;
  return colour ? `Player ${id + 1} (${colour})` : `Player ${id + 1}`;
}
