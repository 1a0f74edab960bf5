import { metadataOf, metadataTexts } from '../mod/assets/metadata.ts';
import { type Role, assetNameOf, roleOf } from '../mod/assets/roles.ts';
import { replacedMapsOf } from '../mod/maps/mod-maps.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { withTriggerScript } from '../mod/triggers/script.ts';
import { digest } from '../support/digest.ts';
import type { DiskCache } from '../support/disk-cache.ts';
import { KeyedMemo } from '../support/memo.ts';
import { inFileOrder } from '../support/order.ts';
import {
  type FileImporter,
  type ImportRequest,
  importBinary,
  importClip,
  importConfig,
  importEvent,
  importUnstampedMap,
} from './importers/files.ts';
import { type Part, failedPart } from './part.ts';
import { builtTextMaps } from './text-maps.ts';

const IMPORTERS: Partial<Record<Role, FileImporter>> = {
  config: importConfig,
  event: importEvent,
  clip: importClip,
  map: importUnstampedMap,
  binary: importBinary,
};

/** The files that each become one asset. */
export async function importedFiles(mod: Mod): Promise<SourceFile[]> {
  const sources = mod.sources.filter((file) => IMPORTERS[roleOf(file)] && !replacedMapsOf(mod).has(file));
  // In file order, so that a map that becomes a text leaves the mod's version as it was.
  return withTriggerScript(mod, inFileOrder([...sources, ...(await builtTextMaps(mod))]));
}

const imported = new KeyedMemo<SourceFile, Promise<Part>>();

export async function importFile(mod: Mod, file: SourceFile, cache?: DiskCache): Promise<Part> {
  const meta = metadataOf(mod, file);
  const metadata = metadataTexts(meta.value ?? new Map<never, never>());
  const key = JSON.stringify([mod.game.id, mod.id, ...metadata]);
  const part = await imported.get(file, key, () =>
    partOf({ file, name: assetNameOf(file, mod), metadata, game: mod.game, modId: mod.id, cache }),
  );
  return { ...part, findings: [...meta.findings, ...part.findings] };
}

async function partOf(request: ImportRequest): Promise<Part> {
  const { file, game, metadata } = request;
  const { value, findings = [] } = (await IMPORTERS[roleOf(file)]?.(request)) ?? {};
  if (!value) return failedPart(findings);
  const { asset, content, map } = value;
  return {
    assets: [{ ...game.codec.compress(asset), source: file.path, map }],
    fingerprint: digest(asset.kind, asset.name, JSON.stringify([...metadata]), content),
    findings,
  };
}
