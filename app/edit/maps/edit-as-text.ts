import { withFileName } from '../../formats/format-error.ts';
import { mapOf } from '../../mod/assets/readers.ts';
import { toText } from '../../mod/maps/convert.ts';
import type { Mod } from '../../mod/mod.ts';
import { vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { TEXT_MAP_ENDING, fileName, isWithin } from '../../pure/mod-paths.ts';
import { fileNameFrom } from '../../pure/names.ts';
import { UserError } from '../../support/user-error.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { filesAt, requireFile } from '../file-operations.ts';

function freeFolder(mod: Mod, name: string): string {
  const paths = mod.filesAndTests().map(({ path }) => path.toLowerCase());
  for (let number = 1; ; number++) {
    const folder = `maps/${name}${number > 1 ? `-${number}` : ''}`;
    if (!paths.some((path) => isWithin(folder, path))) return folder;
  }
}

/** Puts a text in the place of a map or campaign from the game's editor. */
export async function planEditAsText(mod: Mod, path: string): Promise<ChangeSet> {
  const { value: stored } = mapOf(requireFile(mod, path));
  if (!stored) throw new UserError(`${path} has no map that can be read.`, 'See its problems.');
  const { content, texts } = await toText(stored, vocabularyOf(mod)).catch((error: unknown) => {
    throw withFileName(path, error);
  });
  const changes = new Changes(mod);
  const stem = fileNameFrom(content.name, content.kind);
  const folder = freeFolder(mod, stem);
  for (const [name, text] of texts)
    changes.create(
      content.kind === 'map' ? changes.freePath(`maps/${stem}`, TEXT_MAP_ENDING) : `${folder}/${name}`,
      text,
    );
  for (const file of filesAt(mod, path)) changes.remove(file);
  changes.notes.push({
    message:
      "The game's editor keeps its own copy, in an encrypted save that Groovebench cannot read, so it will not show what you change here. " +
      'The official packer copies that save back into assets_src. If it does, Groovebench still packs the text, and warns of the other.',
  });
  return changes.finish(`Edit ${content.name || fileName(path)} as text`);
}
