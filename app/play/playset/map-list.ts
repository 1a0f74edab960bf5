import { mapSourcesOf } from '../../mod/maps/mod-maps.ts';
import { type Flag, type GameMap, type MapOrCampaign, mapsWithin } from '../../mod/maps/model.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import type { Mod } from '../../mod/mod.ts';
import { TEXT_MAP_ENDING, fileName } from '../../pure/mod-paths.ts';
import { plainSpelling } from '../../pure/names.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { Refusal } from './refusal.ts';

export interface ListedMap {
  /** Its name, numbered if an earlier map has the same. */
  name: string;
  file: string;
  campaign?: { name: string; file: string; flags: Flag[] };
  content: GameMap;
}

const UNTITLED = 'Untitled map';

/** Each map of these files, with those inside campaigns, under a name that no other has. */
export function listMaps(sources: readonly { file: string; content: MapOrCampaign }[]): ListedMap[] {
  const maps = sources.flatMap(({ file, content }) =>
    mapsWithin(content).map((map) => ({
      name: map.name.trim() === '' ? UNTITLED : map.name,
      file: content.kind === 'map' ? file : (placeOf(map)?.file.path ?? file),
      campaign: content.kind === 'campaign' ? { name: content.name, file, flags: content.flags } : undefined,
      content: map,
    })),
  );
  return withUniqueNames(maps);
}

export function withUniqueNames(maps: readonly ListedMap[]): ListedMap[] {
  const [written, given] = [new Set(maps.map(({ name }) => name)), new Set<string>()];
  return maps.map((map) => {
    let { name } = map;
    for (let count = 2; given.has(name) || (name !== map.name && written.has(name)); count++)
      name = `${map.name} (${count})`;
    given.add(name);
    return { ...map, name };
  });
}

/** `check` reports those that cannot be read. */
export const mapsOf = memoized((mod: Mod): ListedMap[] =>
  listMaps(mapSourcesOf(mod).flatMap(({ file, content, isWhole }) => (isWhole ? { file: file.path, content } : []))),
);

/** Pictures are most of a map, and no match needs them. */
export function withoutPictures(map: ListedMap): ListedMap {
  return { ...map, content: { ...map.content, ground: undefined, decorations: [] } };
}

/** By its title, in any case and punctuation, or by its file. A campaign stands for its first map. */
export function findMap(maps: readonly ListedMap[], wanted: string): ListedMap {
  const key = wanted.replaceAll('\\', '/').toLowerCase();
  const titled = (spell: (title: string) => string): ListedMap | undefined =>
    maps.find(({ name }) => spell(name) === spell(wanted)) ??
    maps.find(({ campaign }) => campaign?.name && spell(campaign.name) === spell(wanted));
  const found =
    maps.find(({ name }) => name === wanted) ??
    maps.find(({ file }) => fileName(file).toLowerCase() === key + TEXT_MAP_ENDING) ??
    titled((title) => title.toLowerCase()) ??
    maps.find(({ file, campaign }) =>
      [file, campaign?.file].some((path) => `/${path?.toLowerCase() ?? ''}`.endsWith(`/${key}`) && path),
    ) ??
    titled((title) => plainSpelling(title) || title);
  if (found) return found;
  const names = maps.map(({ name }) => quote(name));
  throw new Refusal(`there is no map ${quote(wanted)}; the mod has ${names.length > 0 ? listOf(names) : 'none'}`);
}
