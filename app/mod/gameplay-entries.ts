import { joined } from '../pure/collections.ts';
import { type YamlMap, field, itemsOf } from '../pure/yaml-tree.ts';
import { memoizedByItems, memoizedByKey } from '../support/memo.ts';
import { gameplayFiles } from './assets/roles.ts';
import type { Mod } from './mod.ts';
import type { SourceFile } from './source-file.ts';
import { rootOf } from './yaml-file.ts';

export interface GameplayEntry {
  file: SourceFile;
  entry: YamlMap;
  index: number;
}

const entriesInFile = memoizedByKey((file: SourceFile, section: string): GameplayEntry[] =>
  itemsOf(field(rootOf(file), section)).flatMap((entry, index) =>
    entry.kind === 'map' ? [{ file, entry, index }] : [],
  ),
);

const asOneList = memoizedByItems((lists: readonly GameplayEntry[][]) => joined(lists));

/** The entries of one section, such as `units`, over all gameplay files. It is one list until a file with any changes. */
export const entriesIn = memoizedByKey((mod: Mod, section: string): readonly GameplayEntry[] =>
  asOneList(
    gameplayFiles(mod)
      .map((file) => entriesInFile(file, section))
      .filter(({ length }) => length > 0),
  ),
);
