// A map or a campaign from one form into the other.
import { deflate } from 'pako';
import { ByteWriter } from '../../formats/byte-writer.ts';
import { FormatError } from '../../formats/format-error.ts';
import { type MapFile, decodeMapFile } from '../../formats/map-file.ts';
import type { Game } from '../../games/game.ts';
import { GAMES } from '../../games/games.ts';
import { CAMPAIGN_FILE, TEXT_MAP_ENDING } from '../../pure/mod-paths.ts';
import { fileNameFrom } from '../../pure/names.ts';
import { quote } from '../../pure/wording.ts';
import { EMPTY_INDEX } from '../base/base-game.ts';
import { entriesIn } from '../gameplay-entries.ts';
import type { Mod } from '../mod.ts';
import { SourceFile } from '../source-file.ts';
import { PLAIN_VOCABULARY, type Vocabulary } from '../triggers/vocabulary.ts';
import { encodeContent, exactContentOf } from './binary.ts';
import { layTiles } from './lay-tiles.ts';
import { type GameMap, LARGEST_SIDE, type MapOrCampaign, mapsWithin } from './model.ts';
import { printCampaignText, readCampaignText } from './text/campaign-text.ts';
import { printMapText, readMapText } from './text/map-text.ts';
import { type Tilesets, tilesetsFrom } from './tilesets.ts';

const NO_ENTRIES: readonly never[] = [];

/** From the index that we ship and never from the user's game, so that a text gives the same bytes everywhere. */
export async function tilesetsOf(game: Game, mod?: Mod): Promise<Tilesets> {
  const own = (section: string): ReturnType<typeof entriesIn> => (mod ? entriesIn(mod, section) : NO_ENTRIES);
  return tilesetsFrom((await game.baseIndex?.()) ?? EMPTY_INDEX, own('terrains'), own('tilesets'));
}

/** pako gives the very bytes of the zlib in the game's editor, so a map that comes back is the same file. */
function compress(bytes: Uint8Array): Uint8Array {
  return new ByteWriter()
    .u64(bytes.length)
    .bytes(deflate(bytes, { legacyHash: true }))
    .finish();
}

export function toBinary(content: MapOrCampaign, tilesets: Tilesets): Uint8Array {
  return encodeContent(content, { tilesets, compress });
}

/** One that we laid ourselves needs no section for its tiles. */
function withoutPlainGround(map: GameMap, tilesets: Tilesets): GameMap {
  const bare = { ...map, ground: undefined };
  return GAMES[map.game].maps.canPaint && isLaidByUs(map, bare, tilesets) ? bare : map;
}

function isLaidByUs({ ground }: GameMap, bare: GameMap, tilesets: Tilesets): boolean {
  return (
    String(ground?.terrains) === String(tilesets.placeable) &&
    JSON.stringify(layTiles(bare, tilesets)) === JSON.stringify(ground)
  );
}

function refuseOddSize({ name, width, height, terrain }: GameMap): void {
  if (terrain.length === 0)
    throw new FormatError(`The tiles of the map ${quote(name)} do not fit its size.`, 'Save it again in the editor.');
  if (Math.max(width, height) > LARGEST_SIDE)
    throw new FormatError(
      `The map ${quote(name)} is ${width}×${height}, over the limit of ${LARGEST_SIDE} tiles across and down.`,
      'Keep it as it is: it is packed all the same.',
    );
}

/** The bytes of a map, and those of a campaign's maps with all else that it has. */
function uncompressedParts({ bytes, maps }: MapFile): Uint8Array[] {
  let at = 0;
  const parts = Array.from(maps, ([{ start, end }, inner]) => {
    const before = bytes.subarray(at, start);
    at = end;
    return [before, inner.bytes];
  });
  return [...parts.flat(), bytes.subarray(at)];
}

function isSameUncompressed(a: MapFile, b: MapFile): boolean {
  return Buffer.concat(uncompressedParts(a)).equals(Buffer.concat(uncompressedParts(b)));
}

export interface ExportedText {
  content: MapOrCampaign;
  /** By file name. Those of a campaign start with `campaign.yaml`. */
  texts: Map<string, string>;
}

/** The text is built again and compared, so that nothing is ever lost unseen. */
export async function toText(file: MapFile, vocabulary: Vocabulary): Promise<ExportedText> {
  const content = exactContentOf(file);
  const game = GAMES[content.game];
  const tilesets = await tilesetsOf(game);
  mapsWithin(content).forEach(refuseOddSize);
  const texts =
    content.kind === 'map'
      ? new Map([
          [
            fileNameFrom(content.name, 'map') + TEXT_MAP_ENDING,
            printMapText(withoutPlainGround(content, tilesets), vocabulary),
          ],
        ])
      : printCampaignText(content, vocabulary);

  const files = new Map(Array.from(texts, ([name, text]) => [name, SourceFile.ofText(name, text)]));
  const [first = SourceFile.ofText(CAMPAIGN_FILE, '')] = files.values();
  const setting = { game, vocabulary: PLAIN_VOCABULARY };
  const { value, findings } =
    content.kind === 'map' ? readMapText(first, setting, '') : readCampaignText(first, files, setting, '');
  const built = value && findings.length === 0 && encodeContent(value, { tilesets, compress: (bytes) => bytes });
  if (built && isSameUncompressed(decodeMapFile(built), file)) return { content, texts };
  throw new FormatError(
    `It holds something that a text map cannot say, so exporting would change it.${findings[0] ? ` ${findings[0].message}` : ''}`,
    'Keep it as it is: it is packed all the same. Please report this, with the file.',
  );
}
