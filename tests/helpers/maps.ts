import { expect } from 'vitest';
import { decodeConfigFile } from '../../app/formats/config/binary.ts';
import { decodeMapFile } from '../../app/formats/map-file.ts';
import { DEFAULT_GAME, GAMES } from '../../app/games/games.ts';
import { tilesetsOf, toBinary, toText } from '../../app/mod/maps/convert.ts';
import { readText } from '../../app/mod/maps/text/read-text.ts';
import { SourceFile } from '../../app/mod/source-file.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';
import { plain } from './mods.ts';

/** A text map, or a campaign's texts by their names, read without a mod. */
export function readMap(texts) {
  const entries =
    typeof texts === 'string' ? [['a.map.yaml', texts]] : texts instanceof Map ? [...texts] : Object.entries(texts);
  const files = new Map(entries.map(([name, text]) => [name, SourceFile.ofText(name, text)]));
  return readText(
    files.get('campaign.yaml') ?? files.values().next().value,
    files,
    { game: DEFAULT_GAME, vocabulary: PLAIN_VOCABULARY },
    'test',
  );
}

/** The game's file of a text that must have no mistakes. */
export async function builtMap(texts) {
  const { value, findings } = readMap(texts);
  expect(findings).toEqual([]);
  return Buffer.from(toBinary(value, await tilesetsOf(GAMES[value.game])));
}

export const exportedMap = async (bytes) => (await toText(decodeMapFile(bytes), PLAIN_VOCABULARY)).texts;

/** The game's file as ordinary values. */
export const treeOfMap = (bytes) => plain(decodeConfigFile(decodeMapFile(bytes).bytes).root);
