import { groupBy } from '../pure/collections.ts';
import { type Named, nameFromId } from '../pure/names.ts';
import { type Guess, guessNamed } from '../support/guess-named.ts';
import { memoized, memoizedByAll } from '../support/memo.ts';
import type { BaseGame } from './base/base-game.ts';
import { effectiveEntries } from './effective.ts';
import { type GameplayEntry, entriesIn } from './gameplay-entries.ts';
import type { Mod } from './mod.ts';
import { plainRecord } from './plain-value.ts';
import { mainTextsOf } from './strings.ts';
import type { Kind } from './symbols/kinds.ts';
import type { Symbols } from './symbols/symbols.ts';

const charactersByClass = memoized((commanders: readonly GameplayEntry[]) =>
  groupBy(
    commanders.map(({ entry }) => plainRecord(entry)),
    ({ unitClassId }) => unitClassId,
  ),
);

const looksByClass = memoizedByAll((own: readonly GameplayEntry[], base: BaseGame) =>
  groupBy(
    [...own.map(({ entry }) => plainRecord(entry)), ...Object.values(base.index.entries.look ?? {})],
    (look) => look.class,
  ),
);

/** The keys of the strings that name a thing, the best first, and of those that name it in only some factions. */
function nameKeysOf(mod: Mod, symbols: Symbols, kind: Kind, id: string): Record<'main' | 'other', unknown[]> {
  const { name: key, isCommander } = effectiveEntries(mod, symbols, kind).get(id)?.value ?? {};
  if (kind !== 'unitClass') return { main: [key], other: [] };
  const isNew = !symbols.base.has(kind, id);
  const ofLooks = (looksByClass(entriesIn(mod, 'units'), symbols.base).get(id) ?? []).map(({ name }) => name);
  if (isCommander !== true) return isNew ? { main: [key, ...ofLooks], other: [] } : { main: [key], other: ofLooks };
  // The classes of the game's commanders all have one name, so the character's comes first.
  const ofCharacters = (charactersByClass(entriesIn(mod, 'commanders')).get(id) ?? []).map(({ name }) => name);
  return { main: [...ofCharacters, ...ofLooks, ...(isNew ? [key] : [])], other: [] };
}

/** What players call a thing: the mod's own string for it, else the game's name, else its id as words. */
export function namedOf(mod: Mod, symbols: Symbols, kind: Kind, id: string): Named {
  // Most classes have a tag that is their id.
  if (kind === 'tag' && symbols.exists('unitClass', id)) return namedOf(mod, symbols, 'unitClass', id);
  const texts = mainTextsOf(mod);
  const textsOf = (keys: unknown[]): string[] =>
    keys.flatMap((key) => (typeof key === 'string' && texts.get(key)?.trim()) || []);
  const { main, other } = nameKeysOf(mod, symbols, kind, id);
  const ofGame = mod.game.knownNames[kind] ?? {};
  const [name = nameFromId(id), ...later] = [...textsOf(main), ...((Object.hasOwn(ofGame, id) && ofGame[id]) || [])];
  const otherNames = [...new Set([...later, ...textsOf(other)])].filter((known) => known !== name);
  return otherNames.length > 0 ? { id, name, otherNames } : { id, name };
}

const namedByKind = memoizedByAll<[Symbols, Mod], Map<Kind, Named[]>>(() => new Map());

/** All of a kind, the mod's first. */
export function allNamed(mod: Mod, symbols: Symbols, kind: Kind): Named[] {
  const lists = namedByKind(symbols, mod);
  const list = lists.get(kind) ?? symbols.names(kind).map((id) => namedOf(mod, symbols, kind, id));
  lists.set(kind, list);
  return list;
}

/** What an id that does not exist was meant as, by an id or by a name. */
export function guessId(mod: Mod, symbols: Symbols, kind: Kind, written: string): Guess | undefined {
  return guessNamed(written, allNamed(mod, symbols, kind));
}
