import { listKeeper, memoized, memoizedByAll } from '../../support/memo.ts';
import { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import { roleOf } from './roles.ts';

const sameList = listKeeper<SourceFile>();

const modOfArt = memoizedByAll(
  (sources: readonly SourceFile[], manifestFile: SourceFile | undefined, game: Mod['game']) => {
    const snapshot = {
      root: '',
      manifestFile,
      sources,
      tests: [],
      triggers: [],
      maps: [],
      hasSourceFolder: true,
      findings: [],
    };
    return new Mod(snapshot, game, '');
  },
);

/** A mod of just the images and their settings. It is one object until those change, so results last through other edits. */
export const artPartOf = memoized(({ sources, snapshot, game }: Mod): Mod => {
  const files = sources.filter(
    (file) => roleOf(file) === 'sprite' || roleOf(file) === 'meta' || file.extension === '.png',
  );
  return modOfArt(sameList(files), snapshot.manifestFile, game);
});
