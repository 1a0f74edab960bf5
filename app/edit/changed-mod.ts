import { Mod } from '../mod/mod.ts';
import { SourceFile } from '../mod/source-file.ts';
import { SOURCES, isWithin } from '../pure/mod-paths.ts';
import { inFileOrder } from '../support/order.ts';
import type { FileChange } from './changes.ts';

/** The mod as it would be with these changes to its sources. Nothing is written. */
export function withChangedSources(mod: Mod, files: readonly FileChange[]): Mod {
  const touched = new Set(files.map(({ path }) => path));
  const written = files.flatMap(({ path, after }) =>
    after && isWithin(SOURCES, path) ? new SourceFile(path, () => after) : [],
  );
  const sources = inFileOrder([...mod.sources.filter(({ path }) => !touched.has(path)), ...written]);
  return new Mod({ ...mod.snapshot, sources }, mod.game, mod.gameReason);
}
