import { GAMES } from '../../../games/games.ts';
import { CAMPAIGN_FILE, fileName } from '../../../pure/mod-paths.ts';
import { tileOfIndex } from '../../../pure/tiles.ts';
import type { Finding, Outcome } from '../../finding.ts';
import type { SourceFile } from '../../source-file.ts';
import { keptCells } from '../kept-tiles.ts';
import { type GameMap, type MapOrCampaign, mapsWithin } from '../model.ts';
import { type CampaignFolder, readCampaignText } from './campaign-text.ts';
import type { TextSetting } from './document.ts';
import { readMapText, spanOfTile } from './map-text.ts';
import { placeOf } from './places.ts';
import { INVALID_MAP } from './reader.ts';

/** A text map, or a `campaign.yaml` with the maps in its folder. */
export function readText(
  file: SourceFile,
  folder: CampaignFolder,
  setting: TextSetting,
  seed: string,
): Outcome<MapOrCampaign> {
  return fileName(file.path).toLowerCase() === CAMPAIGN_FILE
    ? readCampaignText(file, folder, setting, seed)
    : readMapText(file, setting, seed);
}

function unpaintable(map: GameMap): Finding[] {
  const { title, maps } = GAMES[map.game];
  const kept = maps.canPaint ? [] : keptCells(map);
  const index = kept.findIndex((cell) => !cell);
  if (maps.canPaint || (index < 0 && map.width === map.ground?.width && kept.length === map.ground.cells.length))
    return [];
  const at = spanOfTile(map, tileOfIndex(map, Math.max(index, 0)));
  const finding = placeOf(map)?.file.finding(at, {
    rule: INVALID_MAP,
    severity: 'error',
    message: `The terrain is not as the game's editor left it, and Groovebench does not know the pictures of ${title}'s tiles.`,
    hint: "Paint the terrain in the game's editor, and export the map. All else can be changed here.",
  });
  return finding ? [finding] : [];
}

/** What keeps a text that can be read, and played in the sandbox, from being built. */
export function unbuildableFindings(content: MapOrCampaign): Finding[] {
  return mapsWithin(content).flatMap(unpaintable);
}
