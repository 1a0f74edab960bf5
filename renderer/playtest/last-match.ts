import type { StoreApi } from 'zustand';
import { recall, remember } from '../ui/remembered.ts';
import { type KeptMatch, type PlaytestState, keptOf } from './state.ts';

/** The window's storage is small, and all mods share it. */
const MOST_STEPS = 3000;

/** The match that was on the board comes back among the earlier ones, so that none of the mod's code runs unasked. A replay is not the user's work. */
export function keepLastMatch(store: StoreApi<PlaytestState>, mod: string): void {
  const key = `last match ${mod}`;
  const last = recall<KeptMatch | undefined>(key, undefined);
  if (Array.isArray(last?.steps)) store.setState({ earlier: [last] });
  store.subscribe((state, before) => {
    const hasChanged = state.steps !== before.steps || state.count !== before.count || state.seats !== before.seats;
    if (hasChanged && !state.isReplay && state.steps.length > 1 && state.steps.length <= MOST_STEPS)
      remember(key, keptOf(state));
  });
}
