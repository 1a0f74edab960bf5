import { effectiveEntries, listIn, namesIn, recordIn, recruitersOf } from '../../mod/effective.ts';
import { gameTypesOf } from '../../mod/lua-types/game-types.ts';
import type { Mod } from '../../mod/mod.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { type Location, locationOf } from '../location.ts';
import type { Names } from '../names.ts';

export interface BrowsedEntry {
  id: string;
  original?: PlainRecord;
  value: PlainRecord;
  status?: 'added' | 'overridden' | 'modified' | 'removed';
  /** Where the mod defines or modifies it. */
  location?: Location;
  /** For a unit class. */
  recruiters?: string[];
}

export function browseEntries(mod: Mod, symbols: Symbols, kind: Kind): BrowsedEntry[] {
  const entries = [...effectiveEntries(mod, symbols, kind).values()];
  return entries
    .map((entry): BrowsedEntry => {
      const { id, value, original, definition, modifiedAt, isRemoved } = entry;
      const place = modifiedAt ?? definition;
      const status = isRemoved ? 'removed' : !original ? 'added' : definition ? 'overridden' : modifiedAt && 'modified';
      return {
        id,
        value,
        original,
        status,
        location: place && locationOf(place),
        recruiters: kind === 'unitClass' ? recruitersOf(entry, entries) : undefined,
      };
    })
    .sort((a, b) => a.id.localeCompare(b.id));
}

export interface ReferenceItem {
  /** A Lua module, or the kind of trigger. */
  group: string;
  name: string;
  parameters: string[];
  isMethod?: boolean;
  description?: string;
}

/** The functions of the game's scripts, and the actions and conditions of the game and the mod. */
export function referenceOf({ mod, symbols }: Names): ReferenceItem[] {
  const functions = Object.entries(symbols.base.index.lua.modules).flatMap(([group, { members }]) =>
    Object.entries(members).flatMap(([name, declared]) => {
      const { description } = gameTypesOf(symbols.base).module(group)?.members.get(name) ?? {};
      return declared
        ? [{ group, name, parameters: declared.parameters, isMethod: declared.isMethod, description }]
        : [];
    }),
  );
  const triggers = (
    [
      ['triggerAction', 'Trigger actions'],
      ['triggerCondition', 'Trigger conditions'],
    ] as const
  ).flatMap(([kind, group]) =>
    Array.from(effectiveEntries(mod, symbols, kind).values(), ({ id, value }) => ({
      group,
      name: id,
      parameters: parameterTypes(value),
    })),
  );
  return [...triggers, ...functions];
}

export function parameterTypes({ parameters }: PlainRecord): string[] {
  return namesIn(listIn(parameters).map((parameter) => recordIn(parameter).type ?? '?'));
}
