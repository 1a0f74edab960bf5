import { MOST_PLAYERS, type Trigger, type TriggerStep } from './board.ts';

const [EQUAL, LESS] = ['0', '3'];
const ANYWHERE = '-1';

/** The mask of a trigger that is tried for the first players. */
export function forPlayers(count: number): number[] {
  return Array.from({ length: MOST_PLAYERS }, (_, id) => Number(id < count));
}

/** Mods look these up by id and copy from them, so one that must not fire is kept, with a condition that never holds. */
export function defaultTriggers(playerCount: number, losesWithoutUnits: boolean): Trigger[] {
  const trigger = (name: string, condition: TriggerStep, action: string): Trigger => ({
    id: `$trigger_default_${name}`,
    recurring: 'oncePerPlayer',
    players: forPlayers(playerCount),
    conditions: [condition],
    actions: [{ id: action, parameters: ['current'] }],
  });
  const noUnits = ['current', losesWithoutUnits ? EQUAL : LESS, '0', '*unit_structure', ANYWHERE];
  return [
    trigger('defeat_no_units', { id: 'unit_presence', parameters: noUnits }, 'eliminate'),
    trigger('defeat_commander', { id: 'unit_lost', parameters: ['*commander', 'current', ANYWHERE] }, 'eliminate'),
    trigger('defeat_hq', { id: 'unit_lost', parameters: ['hq', 'current', ANYWHERE] }, 'eliminate'),
    trigger('victory', { id: 'number_of_opponents', parameters: ['current', EQUAL, '0'] }, 'victory'),
  ];
}
