import { mapOf, mapTitleOf } from '../../mod/assets/readers.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { MAPS, TEXT_MAP_ENDING } from '../../pure/mod-paths.ts';
import { fileNameFrom } from '../../pure/names.ts';
import { quote } from '../../pure/wording.ts';
import type { ChangeSet } from '../changes.ts';

/** For a `.map` or a `.cmp` that still has a name that has been changed or deleted. */
export function binaryMapNote(file: SourceFile, name: string): ChangeSet['notes'][number] {
  const kind = mapOf(file).value?.field('maps') ? 'campaign' : 'map';
  const title = mapTitleOf(file);
  const out = `${MAPS}/${fileNameFrom(title ?? '', kind)}${kind === 'map' ? TEXT_MAP_ENDING : ''}`;
  return {
    file: file.path,
    message:
      `${title === undefined ? `This ${kind}` : `The ${kind} ${quote(title)}`} uses ${quote(name)}, and is not changed. ` +
      `Change it in the game's editor, or export it and change the text: groovebench map export "${file.path}" --out ${out}`,
  };
}
