import { type Board, NEUTRAL } from './board.ts';

/** The player in whose turn this one acts. */
export function leaderOf({ players }: Board, playerId: number): number {
  // A negative index is slow to look up.
  const parent = playerId < 0 ? NEUTRAL : (players[playerId]?.childOf ?? NEUTRAL);
  return parent >= 0 && parent < players.length ? parent : playerId;
}

export function teamOf(board: Board, playerId: number): number {
  return playerId < 0 ? playerId : (board.players[leaderOf(board, playerId)]?.team ?? NEUTRAL);
}

export function areAllies(board: Board, a: number, b: number): boolean {
  return teamOf(board, a) === teamOf(board, b);
}

/** Those who still take turns. */
export function playersInTurn(board: Board): number[] {
  return [...board.players.keys()].filter((id) => leaderOf(board, id) === id && board.players[id]?.outcome !== 'lost');
}

export function declareWinner(board: Board, playerId: number): void {
  if (!board.players[playerId] || board.players[playerId].outcome === 'lost' || board.isOver) return;
  for (const [id, player] of board.players.entries()) player.outcome = areAllies(board, id, playerId) ? 'won' : 'lost';
  board.isOver = true;
}

/** Its units are left without health, to die at the next check. */
export function eliminate(board: Board, playerId: number): void {
  for (const [id, player] of board.players.entries()) {
    if (player.outcome || (id !== playerId && player.childOf !== playerId)) continue;
    player.outcome = 'lost';
    for (const unit of board.units) if (unit.playerId === id) Object.assign(unit, { health: 0, killedByLosing: true });
  }
  if (playersInTurn(board).length === 0) board.isOver = true;
}
