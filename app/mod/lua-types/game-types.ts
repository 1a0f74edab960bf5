import type { LuaFunction, LuaModule } from '../../games/base-index.ts';
import { ANY_KEY, type GuideEntry, type Meaning, type ScriptGuide, type TypeName } from '../../games/script-guide.ts';
import { ownValue } from '../../support/json.ts';
import { lazy, memoized } from '../../support/memo.ts';
import type { BaseGame } from '../base/base-game.ts';
import { LUA_MEANINGS } from './standard-library.ts';
import {
  type GameFunction,
  type GameMember,
  type GameTable,
  NIL,
  PLAIN_TYPES,
  type Type,
  UNKNOWN,
  gameMember,
} from './type.ts';

/** The game's modules and tables: its index says what they have, and its guide what that means. */
export class GameTypes {
  private readonly types = new Map<TypeName, Type>();

  /** The tables of the guide that have a field of each name. */
  readonly tablesWith = lazy(() => {
    const tables = new Map<string, TypeName[]>();
    for (const name of this.guide.wholeTables)
      for (const field of Object.keys(this.guide.tables[name] ?? {}))
        tables.set(field, [...(tables.get(field) ?? []), name]);
    return tables;
  });

  /** The fields of those tables in small letters. */
  readonly looseFields = lazy(() => new Set(Array.from(this.tablesWith().keys(), (field) => field.toLowerCase())));

  constructor(
    private readonly modules: Record<string, LuaModule>,
    readonly guide: ScriptGuide,
  ) {}

  named(name: TypeName): Type {
    if (!this.types.has(name)) {
      // Two modules may be each other's parents.
      this.types.set(name, UNKNOWN);
      this.types.set(name, this.build(name));
    }
    return this.types.get(name) ?? UNKNOWN;
  }

  module(name: string): GameTable | undefined {
    const [table] = ownValue(this.modules, name) ? this.named(name) : [];
    return table?.kind === 'gameTable' ? table : undefined;
  }

  private build(name: TypeName): Type {
    const { tables, meanings, callbacks, wholeTables } = this.guide;
    const module = ownValue(this.modules, name);
    if (module) return [this.moduleTable(name, module)];
    if (name.endsWith('?')) return [...this.named(name.slice(0, -1)), ...NIL];
    if (name.endsWith('[]')) return [{ kind: 'list', item: this.named(name.slice(0, -2)) }];
    const meaning: Meaning | undefined = ownValue(meanings, name) ?? ownValue(LUA_MEANINGS, name);
    if (meaning) return [{ kind: meaning.is, meaning: { ...meaning, name } }];
    const callback = ownValue(callbacks, name);
    if (callback) return [this.gameFunction(name, { parameters: [], isMethod: false }, callback)];
    if (!ownValue(tables, name)) return ownValue<Type>(PLAIN_TYPES, name) ?? UNKNOWN;
    const isWhole = wholeTables.includes(name);
    return [{ kind: 'gameTable', name, origin: 'data', members: new Map(this.fieldsOf(name)), isWhole }];
  }

  private fieldsOf(table: TypeName): [string, GameMember][] {
    return Object.entries(this.guide.tables[table] ?? {}).map(([name, entry]) =>
      this.member(name, entry.parameters ? { parameters: entry.parameters, isMethod: true } : null, entry),
    );
  }

  private moduleTable(name: string, module: LuaModule): GameTable {
    const parent = module.parent === undefined ? undefined : this.module(module.parent);
    const members = Object.entries(module.members).map(([key, declared]) =>
      this.member(key, declared, this.entryFor(name, parent, key), name),
    );
    const isWhole = module.isClosed && (module.parent === undefined || parent?.isWhole === true);
    return {
      kind: 'gameTable',
      name,
      origin: 'module',
      members: new Map([...members, ...this.fieldsOf(name)]),
      parent,
      isWhole,
    };
  }

  /** What the guide says of a function, with what it says of the one that this overrides. */
  private entryFor(module: string, parent: GameTable | undefined, name: string): GuideEntry | undefined {
    const inherited = parent && this.entryFor(parent.name, parent.parent, name);
    const own = ownValue(this.guide.modules[module], name);
    return own ? { ...inherited, ...own } : inherited;
  }

  private member(
    name: string,
    declared: LuaFunction | null,
    entry?: GuideEntry,
    module?: string,
  ): [string, GameMember] {
    const type = lazy(() =>
      declared ? [{ ...this.gameFunction(name, declared, entry), module }] : this.named(entry?.type ?? 'any'),
    );
    return [
      name,
      {
        name,
        type,
        typeName: declared ? undefined : entry?.type,
        description: entry?.description,
        none: entry?.none,
        module,
      },
    ];
  }

  private gameFunction(name: string, declared: LuaFunction, entry?: GuideEntry): GameFunction {
    const { isMethod, needs = [], result } = declared;
    const { parameters: types } = this.guide;
    const parameters = [...(isMethod ? ['self'] : []), ...(entry?.parameters ?? declared.parameters)].map(
      (parameter, index) => {
        const type = ownValue(types, `${name}.${parameter}`) ?? ownValue(types, parameter);
        return { name: parameter, type, needs: type === undefined ? (needs[index] ?? []) : [type] };
      },
    );
    return { kind: 'gameFunction', name, parameters, isMethod, results: (entry?.type ?? result)?.split(', ') };
  }
}

export const gameTypesOf = memoized(({ index, guide }: BaseGame) => new GameTypes(index.lua.modules, guide));

/** What the game keeps under a key of its table, or under any key. */
export function gameField(table: GameTable, name: string | undefined): GameMember | undefined {
  return (name === undefined ? undefined : gameMember(table, name)) ?? table.members.get(ANY_KEY);
}
