import type { AssetKind } from '../formats/assets.ts';
import { decodeConfigFile } from '../formats/config/binary.ts';
import { type ConfigNode, listNode } from '../formats/config/node.ts';
import { decodeMapFile, encodeStamped } from '../formats/map-file.ts';
import { withUnixLineEndings } from '../formats/text.ts';
import { contentOf } from '../mod/maps/binary.ts';
import { formatSize } from '../pure/wording.ts';
import { digest } from '../support/digest.ts';
import { compareBytewise } from '../support/order.ts';
import { configChanges } from './config-diff.ts';
import { type PackContents, type PackedAsset, isMapAsset } from './contents.ts';
import { type MapVersion, changesBetween, versionOf } from './maps/compare.ts';
import { packedVocabularyOf } from './maps/packed-vocabulary.ts';
import { outlineOf } from './maps/summary.ts';

export interface AssetChange {
  change: 'added' | 'removed' | 'changed';
  kind: AssetKind;
  name: string;
  /** Of a map or a campaign. */
  title?: string;
  /** Lines that say more about another follow it, indented. Only maps and campaigns have such lines. */
  details: string[];
}

interface Side {
  contents: PackContents;
  asset: PackedAsset;
}

/** A texture's size follows from its layout, which the game does not care about. */
const LAYOUT_KEYS = ['width', 'height'];

/** What differs to the game. Atlas layout, compression, line endings and maps' version stamps do not. */
export async function diffPacks(before: PackContents, after: PackContents): Promise<AssetChange[]> {
  const changes: AssetChange[] = after.assets
    .filter(({ kind, name }) => !before.find(kind, name))
    .map((asset) => ({
      change: 'added',
      kind: asset.kind,
      name: asset.name,
      title: after.titleOf(asset),
      details: after.fromMap(asset, (file) => outlineOf(contentOf(file))) ?? [],
    }));
  for (const asset of before.assets) {
    const { kind, name } = asset;
    const counterpart = after.find(kind, name);
    if (!counterpart) {
      changes.push({ change: 'removed', kind, name, title: before.titleOf(asset), details: [] });
      continue;
    }
    const sides: [Side, Side] = [
      { contents: before, asset },
      { contents: after, asset: counterpart },
    ];
    const details = [...metadataChanges(asset, counterpart), ...(await contentChanges(...sides))];
    if (details.length > 0) changes.push({ change: 'changed', kind, name, title: after.titleOf(counterpart), details });
  }
  return changes.sort((a, b) => compareBytewise(a.kind, b.kind) || compareBytewise(a.name, b.name));
}

/** Compares two sets of named things by a summary of each. */
function namedChanges(noun: string, before: ReadonlyMap<string, string>, after: ReadonlyMap<string, string>): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    if (before.get(name) === after.get(name)) return [];
    return `${noun} ${JSON.stringify(name)}: ${!before.has(name) ? 'added' : after.has(name) ? 'changed' : 'removed'}`;
  });
}

function metadataChanges(before: PackedAsset, after: PackedAsset): string[] {
  const texts = ({ kind, metadata }: PackedAsset): ConfigNode => {
    const kept = [...metadata].filter(([key]) => kind !== 'texture' || !LAYOUT_KEYS.includes(key));
    return { type: 'map', value: new Map(kept.map(([key, value]) => [key, { type: 'string', value: String(value) }])) };
  };
  return configChanges(texts(before), texts(after), 'metadata');
}

async function contentChanges(before: Side, after: Side): Promise<string[]> {
  switch (before.asset.kind) {
    case 'config':
    case 'event':
      return configChanges(treeOf(before), treeOf(after));
    case 'sheet':
      return namedChanges('sprite', await spriteSummaries(before), await spriteSummaries(after));
    case 'animation':
      return namedChanges('part', animationSummaries(before), animationSummaries(after));
    case 'binary':
    case 'clip': {
      const sizes = [before, after].map(({ asset }) => formatSize(asset.data.length)).join(' → ');
      if (contentDigest(before) === contentDigest(after)) return [];
      const [old, current] = [before, after].map(({ contents, asset }) => packedVersionOf(contents, asset));
      const changes = old && current ? changesBetween(old, current) : [];
      return changes.length > 0 ? changes : [`content (${sizes})`];
    }
    case 'texture':
    case 'sprite':
      return []; // Compared through their sheet.
  }
}

export function packedVersionOf(contents: PackContents, asset: PackedAsset): MapVersion | undefined {
  return contents.fromMap(asset, (file) => versionOf(file, packedVocabularyOf(contents)));
}

function treeOf({ contents, asset }: Side): ConfigNode {
  return contents.read(asset, (data) =>
    asset.kind === 'event' ? listNode(contents.game.codec.decodeEvent(data)) : decodeConfigFile(data).root,
  );
}

async function spriteSummaries({ contents, asset }: Side): Promise<Map<string, string>> {
  const texels = await contents.spritesOf(asset);
  return new Map(
    Array.from(contents.sheet(asset).sprites, ([name, { area, pivot, corner, trimmed, slices }]) => [
      name,
      digest(
        JSON.stringify([area.width, area.height, pivot, corner, trimmed, slices]),
        texels?.get(name)?.pixels ?? '',
      ),
    ]),
  );
}

function animationSummaries({ contents, asset }: Side): Map<string, string> {
  const { sequences, ...rest } = contents.animation(asset);
  const parts = [...Object.entries(rest), ...sequences.map(({ name, frames }) => [`tag ${name}`, frames] as const)];
  return new Map(parts.map(([name, value]) => [name, JSON.stringify(value)]));
}

function contentDigest({ contents, asset }: Side): string {
  return contents.read(asset, (data) => {
    if (!isMapAsset(asset)) return digest(withUnixLineEndings(data));
    const map = decodeMapFile(data);
    // A lone maps.dat does not say whose it is, but each map does.
    return digest(encodeStamped(map, contents.record?.id ?? map.stamps[0]?.id ?? '', '', false));
  });
}
