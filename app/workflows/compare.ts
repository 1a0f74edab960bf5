// What differs between two things that a user names by their paths: packs, maps and campaigns, in any mix.
import path from 'node:path';
import { naming } from '../formats/format-error.ts';
import { decodeMapFile } from '../formats/map-file.ts';
import { GAMES } from '../games/games.ts';
import { PackContents, isMapAsset } from '../inspect/contents.ts';
import { type AssetChange, diffPacks, packedVersionOf } from '../inspect/diff.ts';
import { type MapVersion, changesBetween, versionOf } from '../inspect/maps/compare.ts';
import { isPackedFolder } from '../install/packed-files.ts';
import { readPackSource } from '../install/read-pack-source.ts';
import type { Environment } from '../mod/environment.ts';
import { tilesetsOf, toBinary } from '../mod/maps/convert.ts';
import { type MapOrCampaign, mapsWithin, withItsMaps } from '../mod/maps/model.ts';
import { placeOf } from '../mod/maps/text/places.ts';
import { PLAIN_VOCABULARY, vocabularyOf } from '../mod/triggers/vocabulary.ts';
import { listOf, quote } from '../pure/wording.ts';
import { field } from '../pure/yaml-tree.ts';
import { isFolder, namesIn } from '../support/files.ts';
import { UsageError } from '../support/user-error.ts';
import { isMapPath, openMapPath, requireWhole } from './map-files.ts';

/** Of a map or a campaign that was named by its path. */
export interface MapChange extends Omit<AssetChange, 'kind'> {
  kind: MapOrCampaign['kind'];
}

type Side = MapVersion | PackContents;

/** Also a map's name that is mistyped, so that the error speaks of maps, and the folder that one was exported to. */
export function meansMap(target: string): boolean {
  if (!isFolder(target)) return /\.(map|cmp|ya?ml)$/i.test(target);
  return isMapPath(target) || (!isPackedFolder(target) && namesIn(target).some((name) => /\.map\.ya?ml$/i.test(name)));
}

/** A text counts as the file that it builds to. */
async function openSide(target: string, environment: Environment): Promise<Side> {
  if (!meansMap(target)) return new PackContents(await readPackSource(target));
  const opened = openMapPath(target, environment);
  const { binary, mod } = opened;
  const content = requireWhole(opened);
  const file = binary ?? decodeMapFile(toBinary(content, await tilesetsOf(GAMES[content.game], mod)));
  const madeUpIds = (binary ? [] : withItsMaps(content))
    .filter((part) => !field(placeOf(part)?.node, 'uniqueId'))
    .map(({ uniqueId }) => uniqueId);
  return { ...naming(target, () => versionOf(file, mod ? vocabularyOf(mod) : PLAIN_VOCABULARY)), madeUpIds };
}

/** The other version of `wanted`, among all that a pack or a campaign holds. */
function counterpartIn(side: Side, target: string, { content: wanted }: MapVersion): MapVersion {
  const held =
    side instanceof PackContents
      ? side.assets.filter(isMapAsset).flatMap((asset) => packedVersionOf(side, asset) ?? [])
      : [side];
  const all = held.flatMap((version) =>
    (wanted.kind === 'map' ? mapsWithin(version.content) : [version.content])
      .filter(({ kind }) => kind === wanted.kind)
      .map((content) => ({ ...version, content })),
  );
  const sameId = all.filter(({ content }) => content.uniqueId === wanted.uniqueId);
  const isNamedAlike = ({ content }: MapVersion): boolean => content.name === wanted.name;
  const found = sameId.find(isNamedAlike) ?? sameId[0] ?? all.find(isNamedAlike);
  if (found) return found;
  const names = all.map(({ content }) => quote(content.name));
  throw new UsageError(
    `${target} has no ${wanted.kind} with the name or the uniqueId of ${quote(wanted.name)}.`,
    names.length > 0
      ? `It has ${listOf(names, { most: 8 })}. To compare with one of those, give its own file.`
      : `Give another ${wanted.kind}, or a pack that holds this one.`,
  );
}

/** One map against a pack or a campaign is compared with its other version in there. */
export async function compare(
  first: string,
  second: string,
  environment: Environment,
): Promise<(AssetChange | MapChange)[]> {
  const [a, b] = [await openSide(first, environment), await openSide(second, environment)];
  const changeOf = (before: MapVersion, after: MapVersion, target: string): MapChange[] => {
    const details = changesBetween(before, after);
    const { kind, name: title } = after.content;
    return details.length > 0 ? [{ change: 'changed', kind, name: path.basename(target), title, details }] : [];
  };
  if (a instanceof PackContents)
    return b instanceof PackContents ? diffPacks(a, b) : changeOf(counterpartIn(a, first, b), b, second);
  if (!(b instanceof PackContents) && a.content.kind === b.content.kind) return changeOf(a, b, second);
  return b instanceof PackContents || a.content.kind === 'map'
    ? changeOf(a, counterpartIn(b, second, a), first)
    : changeOf(counterpartIn(a, first, b), b, second);
}
