import { fieldsOf } from '../../mod/schema/fields.ts';
import { isScript, scriptOf } from '../../mod/scripts.ts';
import { textsOf } from '../../mod/symbols/bind-maps.ts';
import { mapsNaming } from '../../mod/symbols/usages.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import type { Renamer } from './renamer.ts';

/** The id is in the manifest, in exported maps, and at the end of the names of the mod's atlases. */
export function renameMod(renamer: Renamer, to: string): void {
  const { mod } = renamer.authoring;
  const {
    id,
    snapshot: { manifestFile },
  } = mod;
  renamer.refuseUnreadable(id);
  const written = field(rootOf(manifestFile), 'id');
  if (manifestFile && written) renamer.replace({ file: manifestFile, span: written }, id, to);
  for (const file of mod.sources) {
    for (const { node, key, schema } of fieldsOf(file, mod.game)) {
      const isAtlas = schema['x-refers'] === 'sheet' || key?.text === 'atlas';
      if (isAtlas && node.kind === 'scalar' && node.text.endsWith(`_${id}`))
        renamer.replace({ file, span: node }, node.text, node.text.slice(0, -id.length) + to);
    }
    const literals = isScript(file) ? (scriptOf(file).value?.strings ?? []) : [];
    for (const { text, span } of literals)
      if (text === id || text.endsWith(`_${id}`)) renamer.doubt({ file, span }, id);
  }
  for (const { file } of textsOf(mod)) {
    const keys = field(field(rootOf(file), 'stored'), 'keys');
    for (const stamp of [field(keys, 'owningMod'), ...itemsOf(field(keys, 'mods'))]) {
      const span = field(stamp, 'id');
      if (span && textOf(span) === id) renamer.replace({ file, span }, id, to);
    }
  }
  for (const file of mapsNaming(mod, id)) renamer.noteMap(file, id);
  renamer.changes.notes.push({
    message: 'To the game this is another mod: maps and saves that were made with the old id still ask for that.',
  });
}
