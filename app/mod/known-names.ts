import { type Named, nameFromId } from '../pure/names.ts';
import { effectiveEntries, effectiveLooks } from './effective.ts';
import type { Mod } from './mod.ts';
import { type PlainRecord, plainRecord } from './plain-value.ts';
import { mainTextsOf } from './strings.ts';
import type { Kind } from './symbols/kinds.ts';
import type { Symbols } from './symbols/symbols.ts';

/** The keys of the strings that name an entry, and of those that name it in only some factions. */
function nameKeysOf(mod: Mod, symbols: Symbols, kind: Kind, id: string): Record<'main' | 'other', unknown[]> {
  const entry: PlainRecord = effectiveEntries(mod, symbols, kind).get(id)?.value ?? {};
  if (kind !== 'unitClass') return { main: [entry.name], other: [] };
  const ofLooks = effectiveLooks(mod, symbols, id).map(({ name }) => name);
  // Commanders share the name of their class.
  if (entry.isCommander === true) {
    const commanders = [...symbols.own('commander').values()].flat().flatMap((own) => own.entry ?? []);
    const ofCommanders = commanders.map(plainRecord).flatMap((own) => (own.unitClassId === id ? [own.name] : []));
    const main = [...ofCommanders, ...ofLooks];
    return symbols.base.has(kind, id) ? { main, other: [] } : { main: [...main, entry.name], other: [] };
  }
  return symbols.base.has(kind, id)
    ? { main: [entry.name], other: ofLooks }
    : { main: [entry.name, ...ofLooks], other: [] };
}

/** What players call a thing: the mod's own string for it, else the game's name, else its id as words. */
export function namedOf(mod: Mod, symbols: Symbols, kind: Kind, id: string): Named {
  const texts = mainTextsOf(mod);
  const textsOf = (keys: unknown[]): string[] =>
    keys.flatMap((key) => (typeof key === 'string' && texts.get(key)?.trim()) || []);
  const { main, other } = nameKeysOf(mod, symbols, kind, id);
  const ofGame = mod.game.knownNames[kind] ?? {};
  const [name = nameFromId(id), ...later] = [...textsOf(main), ...((Object.hasOwn(ofGame, id) && ofGame[id]) || [])];
  const otherNames = [...new Set([...later, ...textsOf(other)])].filter((known) => known !== name);
  return otherNames.length > 0 ? { id, name, otherNames } : { id, name };
}

/** All of a kind, the mod's first. */
export function allNamed(mod: Mod, symbols: Symbols, kind: Kind): Named[] {
  return symbols.names(kind).map((id) => namedOf(mod, symbols, kind, id));
}
