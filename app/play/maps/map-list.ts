import { FormatError } from '../../formats/format-error.ts';
import { type MapFile, decodeMapFile, nameOfMap } from '../../formats/map-file.ts';
import { plainSpelling } from '../../pure/names.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { Refusal } from '../board/refusal.ts';
import type { Playset } from '../playset.ts';

export interface ListedMap {
  /** Its name, numbered if an earlier map has the same. */
  name: string;
  file: string;
  campaign?: string;
  content: MapFile;
}

/** `check` reports a file that cannot be read. */
function mapsIn({ file, bytes }: Playset['mapFiles'][number]): ListedMap[] {
  try {
    const outer = decodeMapFile(bytes);
    if (outer.maps.size === 0) return [{ name: nameOfMap(outer), file, content: outer }];
    return Array.from(outer.maps.values(), (content) => ({
      name: nameOfMap(content),
      file,
      campaign: nameOfMap(outer),
      content,
    }));
  } catch (error) {
    if (error instanceof FormatError) return [];
    throw error;
  }
}

/** The mod's maps, with those inside its campaigns. */
export const mapsOf = memoized((files: Playset['mapFiles']): ListedMap[] => {
  const seen = new Map<string, number>();
  return files.flatMap(mapsIn).map((map) => {
    const count = (seen.get(map.name) ?? 0) + 1;
    seen.set(map.name, count);
    return count === 1 ? map : { ...map, name: `${map.name} (${count})` };
  });
});

/** By its title, in any case and punctuation, or by its file. A campaign stands for its first map. */
export function findMap({ mapFiles }: Playset, wanted: string): ListedMap {
  const maps = mapsOf(mapFiles);
  const key = wanted.replaceAll('\\', '/').toLowerCase();
  const titled = (spell: (title: string) => string): ListedMap | undefined =>
    maps.find(({ name, campaign }) => [name, campaign].some((title) => title && spell(title) === spell(wanted)));
  const found =
    maps.find(({ name }) => name === wanted) ??
    titled((title) => title.toLowerCase()) ??
    maps.find(({ file }) => `/${file.toLowerCase()}`.endsWith(`/${key}`)) ??
    titled((title) => plainSpelling(title) || title);
  if (found) return found;
  const names = maps.map(({ name }) => quote(name));
  throw new Refusal(`there is no map ${quote(wanted)}; the mod has ${names.length > 0 ? listOf(names) : 'none'}`);
}
