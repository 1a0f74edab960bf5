import type { Game } from '../games/game.ts';
import type { RecoveredFile } from '../inspect/recovered-file.ts';
import { MANIFEST } from '../mod/mod-folder.ts';
import { Mod } from '../mod/mod.ts';
import { SourceFile } from '../mod/source-file.ts';
import { uniqueBy } from '../pure/collections.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { inFileOrder } from '../support/order.ts';

/** A packed mod as its sources, which are on no disk. */
export function recoveredMod(root: string, game: Game, recovered: readonly RecoveredFile[]): Mod {
  const files = uniqueBy(recovered, ({ path }) => path).map(
    ({ path, data }) => new SourceFile(path, () => Buffer.from(data)),
  );
  return new Mod(
    {
      root,
      manifestFile: files.find(({ path }) => path === MANIFEST),
      sources: inFileOrder(files.filter(({ path }) => path.startsWith(`${SOURCES}/`))),
      tests: [],
      triggers: [],
      maps: [],
      hasSourceFolder: true,
      findings: [],
    },
    game,
    'by its pack',
  );
}
