import { PackContents } from '../inspect/contents.ts';
import { diffPacks } from '../inspect/diff.ts';
import type { Loss } from '../inspect/recovered-file.ts';
import { type Unpacked, unpack } from '../inspect/unpack.ts';
import { ModFolder } from '../mod/mod-folder.ts';
import { Mod } from '../mod/mod.ts';
import { buildMod } from '../pack/build.ts';
import { listOf, quote } from '../pure/wording.ts';

const MOST_DETAILS = 3;
/** The first official packer left this key out. */
const FILLED_IN = /^[^,]*\.overwritesPalette: added "false"$/;

/** Packs the recovered sources in memory, so that nothing is lost unseen. */
async function differences(original: PackContents, folder: string): Promise<Loss[]> {
  const { game, record } = original;
  const mod = new Mod(new ModFolder(folder).snapshot(), game, 'as its pack is');
  const { value: build, findings } = await buildMod(mod, { keptVersion: record?.versionHash });
  if (!build)
    return findings
      .filter(({ severity }) => severity === 'error')
      .map(({ file, message }) => ({ what: file, reason: `It does not pack again. ${message}` }));
  const changes = await diffPacks(original, new PackContents({ origin: folder, files: build.files }));
  return changes
    .filter(({ details }) => !FILLED_IN.test(details.join()))
    .map(({ change, kind, name, details }) => ({
      what: `${kind} ${quote(name)}`,
      reason: {
        removed: 'No source could be made for it.',
        added: 'The sources give it, and the pack does not have it.',
        changed: `It packs differently: ${listOf(details, { most: MOST_DETAILS })}.`,
      }[change],
    }));
}

/** Recovers a mod's sources, and names all that they do not bring back. */
export async function unpackMod(contents: PackContents, folder: string): Promise<Unpacked> {
  const unpacked = await unpack(contents, folder);
  // A lone .dat file is no mod that could be packed.
  const changed = contents.record ? await differences(contents, folder) : [];
  return { ...unpacked, losses: [...unpacked.losses, ...changed] };
}
