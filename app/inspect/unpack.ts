import fs from 'node:fs';
import path from 'node:path';
import type { Metadata } from '../formats/assets.ts';
import { decodeConfigFile } from '../formats/config/binary.ts';
import { type ConfigNode, child, listNode, mapNode, stringNode } from '../formats/config/node.ts';
import { configToYaml } from '../formats/config/to-yaml.ts';
import { PACK } from '../games/packed-mod.ts';
import { MANIFEST, SETTINGS } from '../mod/mod-folder.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { makeFolder, namesIn } from '../support/files.ts';
import { unsafeNameReason } from '../support/paths.ts';
import { UsageError } from '../support/user-error.ts';
import { recoverArt } from './art/recover-art.ts';
import type { PackContents, PackedAsset } from './contents.ts';
import { type Loss, type RecoveredFile, metaFileFor } from './recovered-file.ts';

const MANIFEST_KEYS = ['id', 'name', 'author', 'description', 'overwritesPalette', 'remove'];

export interface Unpacked {
  written: number;
  /** Names that would leave the folder, that Windows cannot hold, or that were taken. */
  skipped: string[];
  losses: Loss[];
}

/** Recovers what can be of a mod's sources, into a folder that must be empty. */
export async function unpack(contents: PackContents, outDir: string): Promise<Unpacked> {
  if (namesIn(outDir).length > 0) {
    throw new UsageError(`${outDir} is not empty.`, 'Name a new folder with --out, so that nothing is overwritten.');
  }
  const { files, losses } = await recoverAll(contents);
  // The recovered sources may hold nothing else that tells their game.
  if (contents.record) files.push({ path: SETTINGS, data: `version: 1\ngame: ${contents.game.id}\n` });
  const result: Unpacked = { written: 0, skipped: [], losses };
  for (const { path: relative, data } of files) {
    const parts = relative.split('/');
    const file = path.join(outDir, ...parts);
    if (parts.some((part) => unsafeNameReason(part) !== undefined) || fs.existsSync(file)) {
      result.skipped.push(relative);
      continue;
    }
    makeFolder(path.dirname(file));
    fs.writeFileSync(file, data);
    result.written++;
  }
  return result;
}

export async function recoverAll(contents: PackContents): Promise<{ files: RecoveredFile[]; losses: Loss[] }> {
  const { files, losses } = await recoverArt(contents);
  return { files: [...recoverSources(contents), ...files], losses };
}

/** All but the art. */
export function recoverSources(contents: PackContents): RecoveredFile[] {
  return contents.assets.flatMap((asset) => recover(contents, asset));
}

function recover(contents: PackContents, asset: PackedAsset): RecoveredFile[] {
  const { record, game } = contents;
  const withMeta = (file: string, data: string | Uint8Array, derived: string[] = []): RecoveredFile[] => {
    const own: Metadata = new Map([...asset.metadata].filter(([key]) => !derived.includes(key)));
    return [{ path: `${SOURCES}/${file}`, data }, ...metaFileFor(`${SOURCES}/${file}`, own)];
  };
  switch (asset.kind) {
    case 'config': {
      if (record && asset.pack === PACK.mod) return [{ path: MANIFEST, data: configToYaml(manifestOf(record.entry)) }];
      const suffix = `__${record?.id ?? ''}`;
      const name = asset.name.endsWith(suffix) ? asset.name.slice(0, -suffix.length) : asset.name;
      return withMeta(`config/${name}.yaml`, configToYaml(contents.read(asset, decodeConfigFile).root), [
        'asset_compression',
      ]);
    }
    case 'event': {
      const actions = listNode(contents.read(asset, (data) => game.codec.decodeEvent(data)));
      return withMeta(`audio_event/${asset.name}.yaml`, configToYaml(mapNode([['actions', actions]])));
    }
    case 'clip':
      return withMeta(
        `audio/${asset.name}`,
        contents.read(asset, (data) => data),
        ['channels', 'sampleRate'],
      );
    case 'binary':
      return withMeta(
        asset.name,
        contents.read(asset, (data) => data),
      );
    default:
      return [];
  }
}

function manifestOf(entry: ConfigNode): ConfigNode {
  return mapNode(
    MANIFEST_KEYS.filter((key) => child(entry, key)).map((key) => [key, child(entry, key) ?? stringNode('')]),
  );
}
