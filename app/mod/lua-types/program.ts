import type { Call, Expression, Index, LuaTree, Node, Variable } from '../../formats/lua/tree.ts';
import { callOf, isAssigned, isCallOf, literalText } from '../../formats/lua/walk.ts';
import { groupBy, joined } from '../../pure/collections.ts';
import { lazy, memoized } from '../../support/memo.ts';

export interface ProgramScript {
  /** As `require` takes it. */
  module: string;
  tree: LuaTree;
}

/** Where a script uses each key and each module. A key that is computed is under undefined. */
const usesIn = memoized(({ nodes }: LuaTree) => {
  const [stores, reads, requires]: [Index[], Index[], Call[]] = [[], [], []];
  for (const node of nodes) {
    if (node.kind === 'index') (isAssigned(node) ? stores : reads).push(node);
    else if (isCallOf(node, 'require')) requires.push(node);
  }
  const keyOf = ({ key }: Index): string | undefined => literalText(key);
  return {
    stores: groupBy(stores, keyOf),
    reads: groupBy(reads, keyOf),
    requires: groupBy(requires, ({ args }) => literalText(args[0])),
  };
});

const NONE: never[] = [];

/** Scripts that run together, with the places in all of them that use a name. */
export class Program {
  private readonly byModule = lazy(() => new Map(this.scripts.map((script) => [script.module, script])));
  private readonly byExport = lazy(
    () => new Map<Node | undefined, ProgramScript>(this.scripts.map((script) => [script.tree.exported, script])),
  );

  readonly storedKeys = lazy(() =>
    [...new Set(this.scripts.flatMap(({ tree }) => [...usesIn(tree).stores.keys()]))].filter(
      (key) => key !== undefined,
    ),
  );
  readonly storesOf = this.finder((tree, key: string | undefined) => usesIn(tree).stores.get(key));
  readonly readsOf = this.finder((tree, key: string) => usesIn(tree).reads.get(key));
  readonly requiresOf = this.finder((tree, module: string) => usesIn(tree).requires.get(module));
  /** The calls of a global function. */
  readonly callsOf = this.finder(({ globals }, name: string) =>
    globals.get(name)?.reads.flatMap((read) => callOf(read) ?? []),
  );
  private readonly globalsOf = this.finder(({ globals }, name: string) => {
    const variable = globals.get(name);
    return variable && [variable];
  });

  /** `unread` are the modules that are there, and of which nothing is known. */
  constructor(
    readonly scripts: readonly ProgramScript[],
    readonly unread: ReadonlySet<string> = new Set(),
  ) {}

  script(module: string): ProgramScript | undefined {
    return this.byModule().get(module);
  }

  scriptExporting(expression: Expression): ProgramScript | undefined {
    return this.byExport().get(expression);
  }

  /** A global is one variable, though each script has an object of its own for it. */
  sameAs(variable: Variable): readonly Variable[] {
    return variable.declaration ? [variable] : this.globalsOf(variable.name);
  }

  private finder<Key, Found>(find: (tree: LuaTree, key: Key) => Found[] | undefined): (key: Key) => readonly Found[] {
    const found = new Map<Key, readonly Found[]>();
    return (key) => {
      let all = found.get(key);
      if (!all) found.set(key, (all = joined(this.scripts.map(({ tree }) => find(tree, key) ?? NONE))));
      return all;
    };
  }
}
