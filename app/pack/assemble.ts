import { type Asset, NO_METADATA } from '../formats/assets.ts';
import { encodeConfigFile } from '../formats/config/binary.ts';
import { listNode, mapNode, stringNode } from '../formats/config/node.ts';
import { encodeStamped } from '../formats/map-file.ts';
import { encodePack } from '../formats/pack-file.ts';
import { PACK, type PackFiles } from '../games/packed-mod.ts';
import { winnerOf } from '../mod/assets/clashes.ts';
import type { Manifest } from '../mod/manifest.ts';
import type { Mod } from '../mod/mod.ts';
import { groupBy, sumOf } from '../pure/collections.ts';
import { digest } from '../support/digest.ts';
import { modEntry } from './mod-entry.ts';
import type { BuiltAsset, Part } from './part.ts';

export interface PackedBuild {
  id: string;
  name: string;
  versionHash: string;
  assetCount: number;
  /** Of all its files, in bytes. */
  size: number;
  files: PackFiles;
}

/** Sorts the built assets into the pack files, and gives the mod its version. */
export function assemble(mod: Mod, manifest: Manifest, parts: readonly Part[], keptVersion?: string): PackedBuild {
  const { codec, formatVersionHash } = mod.game;
  const packs = new Map<string, BuiltAsset[]>([
    [PACK.assets, []],
    ...groupBy(
      withoutLosers(
        mod,
        parts.flatMap(({ assets }) => assets),
      ),
      packOf,
    ),
  ]);
  if (!manifest.overwritesPalette) packs.delete(PACK.palette);

  const entry = modEntry(
    mod,
    manifest,
    [PACK.assets, PACK.palette].filter((name) => packs.has(name)),
  );
  const record = encodeConfigFile({ version: 3, positions: false, root: mapNode(entry) });
  const versionHash = keptVersion ?? formatVersionHash(digest(record, ...parts.map(({ fingerprint }) => fingerprint)));
  entry.set('versionHash', stringNode(versionHash));
  const root = mapNode([['mods', listNode([mapNode(entry)])]]);

  const contents = new Map<string, Asset[]>([
    [PACK.mod, [codec.compress(codec.encodeConfig(`mod_${manifest.id}`, root, NO_METADATA))]],
    ...packs,
  ]);
  const maps = packs.get(PACK.maps);
  if (maps)
    contents.set(
      PACK.maps,
      maps.map((asset) => stamped(mod, asset, versionHash)),
    );
  const files = new Map(Array.from(contents, ([name, assets]) => [name, encodePack(assets, codec)]));
  return {
    id: manifest.id,
    name: manifest.name,
    versionHash,
    assetCount: [...contents.values()].flat().length,
    size: sumOf(files.values(), ({ length }) => length),
    files,
  };
}

function packOf({ kind, name }: Asset): string {
  if (kind === 'binary' && /^(maps|campaigns)\//.test(name)) return PACK.maps;
  return kind === 'texture' && name.startsWith('palettes/') ? PACK.palette : PACK.assets;
}

function withoutLosers(mod: Mod, assets: readonly BuiltAsset[]): BuiltAsset[] {
  return Array.from(groupBy(assets, ({ kind, name }) => `${kind}:${name}`).values(), (rivals) => {
    if (rivals.length === 1) return rivals[0];
    const [first, ...others] = mod.sources.filter(({ path }) => rivals.some(({ source }) => source === path));
    const winner = first && winnerOf(mod, [first, ...others]);
    return rivals.find(({ source }) => source === winner?.path) ?? rivals[0];
  });
}

function stamped(mod: Mod, { map, ...asset }: BuiltAsset, versionHash: string): Asset {
  return map ? mod.game.codec.compress({ ...asset, data: encodeStamped(map, mod.id, versionHash) }) : asset;
}
