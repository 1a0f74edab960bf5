import { SOURCES } from '../pure/mod-paths.ts';
import { clashFindings } from './assets/clashes.ts';
import { unsupportedFinding } from './assets/readers.ts';
import { filesOf, firstFolder } from './assets/roles.ts';
import { type Finding, wholeFileFinding } from './finding.ts';
import { textMapFindings } from './maps/mod-maps.ts';
import { MANIFEST } from './mod-folder.ts';
import type { Mod } from './mod.ts';
import { texturePlans } from './sprites/textures.ts';
import { STRAY_SOURCES } from './stray-folders.ts';
import { rulebookOf } from './triggers/read.ts';

/** What is wrong with the mod as a whole, whatever is in each asset. Packing and checking both report it. */
export function structureFindings(mod: Mod): Finding[] {
  return [
    ...mod.snapshot.findings,
    ...mod.manifest.findings,
    ...withoutSources(mod),
    ...rulebookOf(mod).findings,
    ...textMapFindings(mod),
    ...filesOf(mod, 'unsupported').map(unsupportedFinding),
    ...mod.sources.filter((file) => mod.game.otherImporters.includes(firstFolder(file))).map(unsupportedFinding),
    ...texturePlans(mod).findings,
    ...clashFindings(mod),
  ];
}

/** A mod that only removes things, or only has triggers or text maps, needs none. */
function withoutSources({ snapshot, manifest }: Mod): Finding[] {
  const isExplained =
    manifest.value?.remove !== undefined || snapshot.findings.some(({ rule }) => rule === STRAY_SOURCES);
  if (snapshot.hasSourceFolder || snapshot.triggers.length + snapshot.maps.length > 0 || isExplained) return [];
  return [
    wholeFileFinding(snapshot.manifestFile?.path ?? MANIFEST, {
      rule: STRAY_SOURCES,
      severity: 'warning',
      message: `The mod has no folder ${SOURCES}, so there is nothing to pack.`,
      hint: `Create ${SOURCES} beside the manifest, and put config, lua, image and audio in it.`,
    }),
  ];
}
