import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import type { Finding } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import { metadataOf } from './metadata.ts';
import { assetNameOf, filesOf, isAseprite } from './roles.ts';

/**
 * Of several files that give one asset name, in file order, the one that is packed: the last, as in the
 * official packer. Between files with textures of their own its choice varies, and we take the Aseprite file.
 */
export function winnerOf(mod: Mod, rivals: readonly [SourceFile, ...SourceFile[]]): SourceFile {
  const [first] = rivals;
  if (rivals.length === 1) return first;
  const atlases = new Set(rivals.map((file) => metadataOf(mod, file).value?.get('atlas')?.text ?? ''));
  const shareAtlas = atlases.size === 1 && !atlases.has('');
  return (shareAtlas ? undefined : rivals.findLast(isAseprite)) ?? rivals.at(-1) ?? first;
}

export function clashFindings(mod: Mod): Finding[] {
  const groups = (['config', 'event', 'sprite'] as const).flatMap((role) => [
    ...groupBy(filesOf(mod, role), (file) => assetNameOf(file, mod)),
  ]);
  return groups.flatMap(([name, rivals]) => {
    const winner = winnerOf(mod, rivals);
    return rivals
      .filter((file) => file !== winner)
      .map((file) =>
        file.finding(undefined, {
          rule: 'name-clash',
          severity: 'warning',
          message: `${winner.assetPath} also gives the name ${quote(name)}, and is used instead of this file.`,
          hint: 'Rename one of them, or move the one you do not need out of assets_src.',
        }),
      );
  });
}
