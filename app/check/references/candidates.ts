import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { groupBy } from '../../pure/collections.ts';
import { fileName, folderOf } from '../../pure/mod-paths.ts';
import { lazy, memoizedByKey } from '../../support/memo.ts';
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

export const ownNames = memoizedByKey((symbols: Symbols, kind: Kind) => new Candidates(kind, symbols.own(kind).keys()));

export const gameNames = memoizedByKey((base: BaseGame, kind: Kind) => new Candidates(kind, base.names(kind)));

export const allNames = memoizedByKey((symbols: Symbols, kind: Kind) => new Candidates(kind, symbols.names(kind)));
