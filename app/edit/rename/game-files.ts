import type { BaseGame } from '../../mod/base/base-game.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { assetDefinitions } from '../../mod/symbols/bind-assets.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { SOURCES, isWithin } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Renamer } from './renamer.ts';

/** The other ways in which the game's config names what a file gives, as a kind and a prefix. */
const ALSO_KNOWN_AS: Partial<Record<Kind, [Kind, string][]>> = {
  animation: [
    ['art', ''],
    ['sheet', ''],
  ],
  image: [
    ['art', ''],
    ['sprite', ':img:'],
  ],
};

/** What of the game's a file takes the place of, by its path alone: each as `script "verbs/attack"`. */
function replacedBy(file: SourceFile, base: BaseGame): string[] {
  const isGames = (kind: Kind, name: string): boolean => base.has(kind, name) || base.mayHaveKept(kind, name);
  return (isWithin(SOURCES, file.path.toLowerCase()) ? assetDefinitions(file) : [])
    .filter(
      ({ kind, name }) =>
        isGames(kind, name) || ALSO_KNOWN_AS[kind]?.some(([other, prefix]) => isGames(other, prefix + name)),
    )
    .map(({ kind, name }) => `${KINDS[kind].noun} ${quote(name)}`);
}

/** Refuses a move that would replace something of the game's, and notes one that stops doing so. */
export function guardGameFiles({ authoring, changes }: Renamer, file: SourceFile, moved: SourceFile): void {
  const { base } = authoring.symbols;
  const [before, after] = [replacedBy(file, base), replacedBy(moved, base)];
  if (after.some((thing) => before.includes(thing))) return;
  const [[given], [taken]] = [before, after];
  if (taken !== undefined)
    throw new UserError(
      `${file.path} cannot become ${moved.path}: it would replace the game's ${taken}.`,
      'Choose another name. If you do mean to replace it, create or import a file at that path.',
    );
  if (given !== undefined)
    changes.notes.push({
      file: moved.path,
      message: `This no longer replaces the game's ${given}, so the game uses its own again.`,
    });
}
