import { groupBy } from '../pure/collections.ts';
import type { AssetKind, IndexEntry } from './assets.ts';
import { damaged } from './format-error.ts';

/** The numbers by which one game's index names the kinds of asset. */
export class AssetTypes {
  constructor(private readonly codes: readonly (readonly [AssetKind, number])[]) {}

  /** The entries under their type numbers, in ascending order. */
  group(entries: readonly IndexEntry[]): [code: number, entries: IndexEntry[]][] {
    const byKind = groupBy(entries, ({ kind }) => kind);
    return this.codes.flatMap(([kind, code]) => {
      const group = byKind.get(kind);
      return group ? [[code, group]] : [];
    });
  }

  kindOf(code: number): AssetKind {
    const found = this.codes.find(([, known]) => known === code);
    if (!found) throw damaged(`${code} is no type of asset that mods are known to hold`);
    return found[0];
  }
}
