import { metadataOf, metadataTexts } from '../mod/assets/metadata.ts';
import { type Role, assetNameOf, roleOf } from '../mod/assets/roles.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { texturePlans } from '../mod/sprites/textures.ts';
import { digest } from '../support/digest.ts';
import {
  type FileImporter,
  importBinary,
  importClip,
  importConfig,
  importEvent,
  importUnstampedMap,
} from './importers/files.ts';
import { importTexture } from './importers/texture.ts';
import { type Job, type Part, failedPart } from './part.ts';

const FILE_IMPORTERS: Partial<Record<Role, FileImporter>> = {
  config: importConfig,
  event: importEvent,
  clip: importClip,
  map: importUnstampedMap,
  binary: importBinary,
};

/** The independent pieces of work that build a mod's assets. */
export function planJobs(mod: Mod): Job[] {
  const files = mod.sources.flatMap((file): Job[] => {
    const importer = FILE_IMPORTERS[roleOf(file)];
    return importer ? [{ label: file.assetPath, run: () => importFile(mod, file, importer) }] : [];
  });
  const textures = texturePlans(mod).plans.map((plan): Job => ({
    label: plan.name,
    run: () => importTexture(plan, mod.game),
  }));
  return [...files, ...textures];
}

async function importFile(mod: Mod, file: SourceFile, importer: FileImporter): Promise<Part> {
  const { game, id: modId } = mod;
  const meta = metadataOf(mod, file);
  const metadata = metadataTexts(meta.value ?? new Map<never, never>());
  const imported = await importer({ file, name: assetNameOf(file, mod), metadata, game, modId });
  const findings = [...meta.findings, ...imported.findings];
  if (!imported.value) return failedPart(findings);
  const { asset, content } = imported.value;
  return {
    assets: [{ ...game.codec.compress(asset), source: file.path }],
    fingerprint: digest(asset.kind, asset.name, JSON.stringify([...metadata]), content),
    findings,
  };
}
