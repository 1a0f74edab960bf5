import { type YamlMap, field, itemsOf } from '../pure/yaml-tree.ts';
import { gameplayFiles } from './assets/roles.ts';
import type { Mod } from './mod.ts';
import type { SourceFile } from './source-file.ts';
import { rootOf } from './yaml-file.ts';

/** The entries of one section, such as `units`, over all gameplay files. */
export function entriesIn(mod: Mod, section: string): { file: SourceFile; entry: YamlMap; index: number }[] {
  return gameplayFiles(mod).flatMap((file) =>
    itemsOf(field(rootOf(file), section)).flatMap((entry, index) =>
      entry.kind === 'map' ? [{ file, entry, index }] : [],
    ),
  );
}
