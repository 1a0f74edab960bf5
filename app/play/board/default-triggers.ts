import { STANDARD_TRIGGERS } from '../../mod/maps/fields/triggers.ts';
import type { MapStep, MapTrigger } from '../../mod/maps/model.ts';
import { MOST_PLAYERS, type Trigger, type TriggerStep } from './board.ts';

const LESS = '3';

/** The mask of a trigger that is tried for the first players. */
export function forPlayers(count: number): number[] {
  return Array.from({ length: MOST_PLAYERS }, (_, id) => Number(id < count));
}

function stepsOfMap(steps: readonly MapStep[]): TriggerStep[] {
  return steps
    .filter(({ enabled }) => enabled)
    .map(({ id, parameters }) => ({ id, parameters: parameters.map(String) }));
}

/** As scripts are given it. One that is switched off is for no player. */
export function triggerOfMap(trigger: MapTrigger, playerCount: number): Trigger {
  const { id, recurring, players, enabled } = trigger;
  return {
    ...{ id, recurring },
    players: forPlayers(playerCount).map((isThere, seat) => (enabled && players.includes(seat) ? isThere : 0)),
    conditions: stepsOfMap(trigger.when),
    actions: stepsOfMap(trigger.do),
  };
}

/** Mods look these up by id and copy from them, so one that must not fire is kept, with a condition that never holds. */
export function defaultTriggers(playerCount: number, losesWithoutUnits: boolean): Trigger[] {
  const triggers = Array.from(STANDARD_TRIGGERS.values(), (trigger) => triggerOfMap(trigger, playerCount));
  // "Exactly 0 units" becomes "less than 0".
  if (!losesWithoutUnits) triggers[0]?.conditions[0]?.parameters.splice(1, 1, LESS);
  return triggers;
}
