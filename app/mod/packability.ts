import { clashFindings } from './assets/clashes.ts';
import { unsupportedFinding } from './assets/readers.ts';
import { filesOf, firstFolder } from './assets/roles.ts';
import type { Finding } from './finding.ts';
import type { Mod } from './mod.ts';
import { texturePlans } from './sprites/textures.ts';

/** What is wrong with the mod as a whole, whatever is in each asset. Packing and checking both report it. */
export function structureFindings(mod: Mod): Finding[] {
  return [
    ...mod.snapshot.findings,
    ...mod.manifest.findings,
    ...filesOf(mod, 'unsupported').map(unsupportedFinding),
    ...mod.sources.filter((file) => mod.game.otherImporters.includes(firstFolder(file))).map(unsupportedFinding),
    ...texturePlans(mod).findings,
    ...clashFindings(mod),
  ];
}
