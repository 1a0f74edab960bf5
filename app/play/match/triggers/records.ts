import { quote } from '../../../pure/wording.ts';
import { fields, list, text } from '../../lua/values.ts';
import { Refusal } from '../../playset/refusal.ts';
import { EVENTS, type Match } from '../match.ts';
import type { TriggerRecord } from './tracer.ts';

export function recordOf({ catalogue, trace }: Match, id: string): TriggerRecord {
  const { prefix = '', triggers = [] } = catalogue.playset.composed ?? {};
  const record = trace[prefix + id];
  // Once converted to a script, a trigger is known only by having been tried.
  if (!record && triggers.length > 0 && !triggers.some((trigger) => trigger.id === id))
    throw new Refusal(`the mod has no trigger ${quote(id)}`);
  return record ?? { firings: 0, outcomes: [] };
}

export function explain({ outcomes }: TriggerRecord): string[] {
  return outcomes.map(({ time, playerName, text: outcome }) => `${time}, for ${playerName}, it ${outcome}`);
}

/** Of the match, or of a player. It is read from what the game would save. */
export function variableOf(match: Match, name: string, player?: number): number {
  const { composed, scripts } = match.catalogue.playset;
  // Once the triggers are converted, only a script knows their variables.
  const isNamed = (source: string): boolean => source.includes(`.${name}`) || source.includes(`"${name}"`);
  if (![...scripts.values()].some((script) => script.isOwn && isNamed(script.text)))
    throw new Refusal(`the mod's triggers have no variable ${quote(name)}`);
  const key = `${composed?.prefix ?? ''}${player === undefined ? '' : `P${player + 1}.`}${name}=`;
  const saved = list(fields(match.call(EVENTS, 'getMatchState')).triggersFired).map(text);
  return Number(saved.find((entry) => entry.startsWith(key))?.slice(key.length) ?? 0);
}
