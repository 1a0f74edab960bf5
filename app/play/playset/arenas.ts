import { GAMES } from '../../games/games.ts';
import { readMapText } from '../../mod/maps/text/map-text.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { PLAIN_VOCABULARY } from '../../mod/triggers/vocabulary.ts';
import { TEXT_MAP_ENDING } from '../../pure/mod-paths.ts';
import { lazy } from '../../support/memo.ts';
import { ownFiles } from '../lua/files.ts';
import { type ListedMap, findMap } from './map-list.ts';
import type { Playset } from './playset.ts';

/** Our own maps, on which the computer plays itself. Each is the same for both seats. */
export const arenas = lazy((): ListedMap[] =>
  Array.from(ownFiles('playset/arenas', TEXT_MAP_ENDING), ([name, text]) => {
    const file = SourceFile.ofText(`arenas/${name}${TEXT_MAP_ENDING}`, text);
    const { value: content } = readMapText(file, { game: GAMES['wargroove-1'], vocabulary: PLAIN_VOCABULARY }, name);
    if (!content) throw new Error(`${file.path} cannot be read.`);
    return { name: content.name, file: file.path, content };
  }),
);

/** One of the mod's, or an arena by its full name. */
export function mapNamed({ maps }: Playset, name: string): ListedMap {
  const isArena = name.startsWith('Arena: ') && !maps.some((map) => map.name === name);
  return findMap(isArena ? arenas() : maps, name);
}
