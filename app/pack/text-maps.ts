import { toBinary, tilesetsOf } from '../mod/maps/convert.ts';
import { stampsOf } from '../mod/maps/fields/map.ts';
import { type MapSource, assetPathOf, textMapsOf } from '../mod/maps/mod-maps.ts';
import type { MapOrCampaign } from '../mod/maps/model.ts';
import { unbuildableFindings } from '../mod/maps/text/read-text.ts';
import type { Tilesets } from '../mod/maps/tilesets.ts';
import type { Mod } from '../mod/mod.ts';
import { SourceFile } from '../mod/source-file.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { memoizedByAll } from '../support/memo.ts';

/** Whichever mod it was exported from, it now belongs to this one. */
function ownedBy<Content extends MapOrCampaign>(content: Content, modId: string): Content {
  const owned = { ...content, stored: new Map([...(content.stored ?? []), ...Object.entries(stampsOf(modId))]) };
  if (owned.kind === 'map') return owned;
  return {
    ...owned,
    maps: owned.maps.map((mission) => ({ ...mission, map: mission.map && ownedBy(mission.map, modId) })),
  };
}

const builtFile = memoizedByAll(({ content }: MapSource, tilesets: Tilesets, modId: string): SourceFile => {
  return new SourceFile(`${SOURCES}/${assetPathOf(content)}`, () => toBinary(ownedBy(content, modId), tilesets));
});

/** The mod's text maps, as the files that the game's editor would have saved. */
export async function builtTextMaps(mod: Mod): Promise<SourceFile[]> {
  const sources = textMapsOf(mod).filter(
    ({ isWhole, content }) => isWhole && unbuildableFindings(content).length === 0,
  );
  const tilesets = sources.length > 0 && (await tilesetsOf(mod.game, mod));
  return tilesets ? sources.map((source) => builtFile(source, tilesets, mod.id)) : [];
}
