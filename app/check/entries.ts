import { type YamlMap, field, itemsOf } from '../formats/yaml/tree.ts';
import { gameplayFiles } from '../mod/assets/roles.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { rootOf } from '../mod/yaml-file.ts';

/** The entries of one section, such as `units`, over all gameplay files. */
export function entriesIn(mod: Mod, section: string): { file: SourceFile; entry: YamlMap }[] {
  return gameplayFiles(mod).flatMap((file) =>
    itemsOf(field(rootOf(file), section)).flatMap((entry) => (entry.kind === 'map' ? [{ file, entry }] : [])),
  );
}
