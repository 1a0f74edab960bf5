import type { BaseIndex, LuaModule, PlainValue } from '../../games/base-index.ts';
import { EMPTY_GUIDE } from '../../games/script-guide.ts';
import { ownValue } from '../../support/json.ts';
import { KINDS, type Kind } from '../symbols/kinds.ts';

export const EMPTY_INDEX: BaseIndex = {
  names: {},
  complete: [],
  entries: {},
  lua: { modules: {}, globals: [], removedGlobals: [] },
};

/** What we know of the game that a mod is laid over. */
export class BaseGame {
  private readonly sets = new Map<Kind, ReadonlySet<string>>();

  constructor(
    readonly index: BaseIndex,
    /** Where the knowledge is from. */
    readonly origin: 'shipped' | 'installed' | 'none',
    /** Differs between different indexes. */
    readonly key: string,
    private readonly earlier = EMPTY_INDEX,
    readonly guide = EMPTY_GUIDE,
  ) {}

  names(kind: Kind): ReadonlySet<string> {
    let names = this.sets.get(kind);
    if (!names)
      this.sets.set(kind, (names = new Set([...(this.index.names[kind] ?? []), ...(KINDS[kind].builtIn ?? [])])));
    return names;
  }

  has(kind: Kind, name: string): boolean {
    return this.names(kind).has(name);
  }

  /** For a game that we know too little of: whether the one before it had this name. */
  mayHaveKept(kind: Kind, name: string): boolean {
    return this.earlier.names[kind]?.includes(name) ?? false;
  }

  /** Whether a name that we do not know is certainly not the game's. */
  knowsAll(kind: Kind): boolean {
    return KINDS[kind].isModsAlone ?? this.index.complete.includes(kind);
  }

  entry(kind: Kind, id: string): Record<string, PlainValue> | undefined {
    return ownValue(this.index.entries[kind], id);
  }

  luaModule(name: string): LuaModule | undefined {
    return ownValue(this.index.lua.modules, name);
  }
}
