import { levelInTurn } from './seats.ts';
import type { PlaytestState } from './state.ts';

/** How far an order has been put together. */
export type OrderPhase = 'move' | 'verb' | 'target';

const HINTS = {
  unit: 'Choose a tile.',
  terrain: 'Choose tiles, or drag over them.',
  move: 'Choose where it goes, or its own tile to stay. Esc cancels.',
  verb: 'Choose what it does. Esc cancels.',
  target: 'Choose a marked target. N goes to the next, and Esc cancels.',
};

/** What the user can do next. */
export function hintFor(state: PlaytestState, phase?: OrderPhase): string {
  const { brush, board, isReplay, isRunning, count, steps } = state;
  if (brush.tool !== 'play') return HINTS[brush.tool];
  if (phase) return HINTS[phase];
  if (board?.isOver) return 'The match is over.';
  if (isRunning) return `${count < steps.length ? 'The replay' : 'The computer'} is playing. P pauses it.`;
  if (isReplay && count === steps.length) return 'The replay ends here, without a winner.';
  if (isReplay || levelInTurn(state)) return 'Paused. Press Watch, or P, to go on.';
  return 'Choose a unit, then where it goes.';
}
