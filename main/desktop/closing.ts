import { setTimeout } from 'node:timers/promises';
import type { MessageBoxSyncOptions } from 'electron';

const PATIENCE_MS = 3000;

export const UNSENT_EDITS = {
  type: 'warning',
  message: 'Your last edits are not kept yet.',
  detail: 'Stay, and try again in a moment.',
  buttons: ['Stay', 'Lose them'],
  defaultId: 0,
  cancelId: 0,
} satisfies MessageBoxSyncOptions;

/** A page that hangs or has crashed must not keep its window open. */
export function within(answer: Promise<unknown>, patience = PATIENCE_MS): Promise<unknown> {
  return Promise.race([answer, setTimeout(patience, undefined, { ref: false })]);
}

/** A listener for a window's `close`, which holds each attempt back until `settle` is done. */
export function settleBeforeClosing(
  settle: () => Promise<unknown>,
  close: () => void,
): (event: { preventDefault: () => void }) => void {
  let state: 'open' | 'settling' | 'settled' = 'open';
  return (event) => {
    // The user may yet choose to stay, so the next attempt settles again.
    if (state === 'settled') return void (state = 'open');
    event.preventDefault();
    if (state === 'settling') return;
    state = 'settling';
    void settle().finally(() => {
      state = 'settled';
      close();
    });
  };
}
