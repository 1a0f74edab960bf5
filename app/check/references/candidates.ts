import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Own, Symbols } from '../../mod/symbols/symbols.ts';
import { groupBy } from '../../pure/collections.ts';
import { fileName, folderOf } from '../../pure/mod-paths.ts';
import { lazy, memoizedByAll, memoizedByKey } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import { essence, lessonOf } from './slips.ts';

/** The names that an unknown one may have been meant as. No question takes a look at each. */
export class Candidates extends NameIndex {
  private readonly byEssence = lazy(() => groupBy(this.names, (name) => essence(this.kind, name)));
  private readonly byLastPart = lazy(() => groupBy(this.names, (name) => fileName(essence(this.kind, name))));
  private readonly folders = lazy(() => new Set(this.names.map(folderOf)));

  constructor(
    private readonly kind: Kind,
    names: Iterable<string>,
  ) {
    super(names);
  }

  /** The one name that this is in another form: in another case, or with the wrong extension, folder or slashes. */
  inAnotherForm(name: string): { name: string; lesson: string } | undefined {
    const [match, other] = this.byEssence().get(essence(this.kind, name)) ?? [];
    return match === undefined || other !== undefined
      ? undefined
      : { name: match, lesson: lessonOf(this.kind, name, match) };
  }

  inAnotherFolder(name: string): string | undefined {
    return this.byLastPart().get(fileName(essence(this.kind, name)))?.[0];
  }

  hasFolder(folder: string): boolean {
    return this.folders().has(folder);
  }
}

const ownIn = memoizedByKey((own: Own, kind: Kind) => new Candidates(kind, own.keys()));

export const gameNames = memoizedByKey((base: BaseGame, kind: Kind) => new Candidates(kind, base.names(kind)));

const bothIn = memoizedByAll(
  (own: Candidates, game: Candidates, kind: Kind) => new Candidates(kind, [...own.names, ...game.names]),
);

export function ownNames(symbols: Symbols, kind: Kind): Candidates {
  return ownIn(symbols.own(kind), kind);
}

/** The mod's first. */
export function allNames(symbols: Symbols, kind: Kind): Candidates {
  return bothIn(ownNames(symbols, kind), gameNames(symbols.base, kind), kind);
}
