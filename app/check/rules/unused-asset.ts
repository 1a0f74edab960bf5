import { isAseprite } from '../../mod/assets/roles.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { groupBy, startsWithAny } from '../../pure/collections.ts';
import { fileName, withoutExtension } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { CheckContext } from '../context.ts';
import type { ModRule } from '../rule.ts';

const ASSET_KINDS: Kind[] = ['animation', 'image', 'audioEvent', 'clip'];

/** Files whose sprites are named, or that the game loads by a name of its own. */
function usedOtherwise({ symbols, art }: CheckContext): Set<string | undefined> {
  const named = symbols.referencesTo('sprite');
  return new Set(
    named.flatMap(({ name, within = '' }) => [
      art.sheets.get(within)?.sprites.get(name),
      art.sheets.get(within)?.tiled.get(name),
    ]),
  );
}

function isLoadedByGame(file: SourceFile): boolean {
  return (
    /^image\/(palettes\/|portraits\/.*_groove\.png$)/.test(file.assetPath) ||
    (isAseprite(file) && fileName(file.assetPath).startsWith('unit_icons.'))
  );
}

/** A script may build a name from its start, as in "fx/spark_" .. colour. */
const builtFrom = memoized((literals: ReadonlySet<string>) =>
  startsWithAny([...literals].filter((text) => text.length > 3 && /\/|_$/.test(text))),
);

export const unusedAsset: ModRule = {
  id: 'unused-asset',
  summary: 'Art or sound that no config or script names.',
  *check(context) {
    const { symbols, scriptStrings, base } = context;
    const literals = scriptStrings();
    const isBuilt = builtFrom(literals);
    const otherwise = usedOtherwise(context);

    const assets = symbols.definitions.filter(({ kind }) => ASSET_KINDS.includes(kind));
    for (const [file, definitions] of groupBy(assets, (definition) => definition.file)) {
      const isUsed = definitions.some(
        ({ kind, name }) =>
          literals.has(name) ||
          symbols.isNamed(name) ||
          base.has(kind, name) ||
          base.has('art', name) ||
          isBuilt(name) ||
          context.mayBeUsedUnseen(name),
      );
      // A sprite is named for its file, with a tag and a number after that.
      const mayBeSprite = context.brokenFiles.config.mentionStart(withoutExtension(fileName(file.path)));
      if (isUsed || mayBeSprite || otherwise.has(file.path) || isLoadedByGame(file)) continue;
      const { kind, name } = (isAseprite(file) ? undefined : definitions.at(-1)) ?? definitions[0];
      yield {
        file,
        severity: 'info',
        message: `No config or script names the ${KINDS[kind].noun} ${quote(name)}.`,
        hint: "Unless it replaces one of the game's, use it or move it out of assets_src.",
      };
    }
  },
};
