import { quote } from '../../pure/wording.ts';
import { nearest } from '../../support/suggest.ts';
import { LuaError } from '../lua/values.ts';

/** What a test or a player asked for cannot be done. */
export class Refusal extends LuaError {}

export function known<T>(entries: ReadonlyMap<string, T>, noun: string, id: string): T {
  const entry = entries.get(id);
  if (entry !== undefined) return entry;
  const meant = nearest(id, [...entries.keys()]);
  throw new Refusal(`there is no ${noun} ${quote(id)}${meant ? `; did you mean ${quote(meant)}?` : ''}`);
}
