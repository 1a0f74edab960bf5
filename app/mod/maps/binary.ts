// Between the model and the game's `.map` and `.cmp` files.
import { ByteReader } from '../../formats/byte-reader.ts';
import { decodeConfigFile, encodeConfigFile, readHeader } from '../../formats/config/binary.ts';
import { type ConfigNode, asString, children, listNode, mapNode, stringNode } from '../../formats/config/node.ts';
import { FormatError } from '../../formats/format-error.ts';
import { plainCellsOf, withCells } from '../../formats/map-cells.ts';
import type { MapFile } from '../../formats/map-file.ts';
import type { Game } from '../../games/game.ts';
import { DEFAULT_GAME, GAMES } from '../../games/games.ts';
import { memoized } from '../../support/memo.ts';
import { MAP, NO_MAP, campaignType } from './fields/map.ts';
import { flattened, nested } from './fields/record.ts';
import { type Decoding, TILE } from './fields/value-types.ts';
import { decodeCell, terrainOf } from './ground.ts';
import { layTiles } from './lay-tiles.ts';
import type { Cell, GameMap, MapOrCampaign } from './model.ts';
import type { Tilesets } from './tilesets.ts';

const SIZE = 'properties.size';

function decodeMap(root: ConfigNode, game: Game, decoding: Decoding, plainCells?: Cell[]): GameMap {
  const keys = flattened(root, MAP.shape.inner);
  const take = (key: string): ConfigNode | undefined => {
    const node = keys.get(key);
    keys.delete(key);
    return node;
  };
  const size = take(SIZE);
  const { x: width = 0, y: height = 0 } = (size && TILE.decode(size, decoding, 0)) ?? {};
  const terrains = children(take('terrains')).map((node) => asString(node) ?? '');
  const cells = plainCells ?? children(take('cells')).map((node) => decodeCell(node, decoding.isExact));
  const terrain =
    width > 0 && cells.length === width * height ? cells.map((cell) => terrainOf(cell, { terrains })) : [];
  const fields = MAP.decodeKeys(keys, decoding, 0);
  return { ...fields, kind: 'map', game: game.id, width, height, terrain, ground: { terrains, width, cells } };
}

/** Without the tiles, if those have been read in a quicker way. */
function rootOf({ bytes, fields }: MapFile, hasCells: boolean): ConfigNode {
  if (!hasCells) return decodeConfigFile(bytes).root;
  return mapNode([...fields].filter(([key]) => key !== 'cells').map(([key, value]) => [key, value.decode()]));
}

function decode(file: MapFile, isExact: boolean, isEmbedded = false): MapOrCampaign {
  const { version } = readHeader(new ByteReader(file.bytes));
  const cells = plainCellsOf(file);
  const root = rootOf(file, cells !== undefined);
  const game = Object.values(GAMES).find(({ maps }) => maps.configVersion === version) ?? DEFAULT_GAME;
  const decoding = { format: game.maps, isExact };
  if (root.type !== 'map')
    throw new FormatError('The file holds neither a map nor a campaign.', 'Save it again in the editor.');
  if (isEmbedded || !root.value.has('maps')) return decodeMap(root, game, decoding, cells);

  // Each map stands for its own bytes here, which spares compressing it only to compare.
  const nodes = new Map<GameMap | undefined, ConfigNode>();
  const decodeInner = (node: ConfigNode): GameMap | undefined => {
    // Opening the campaign has inflated its maps. A node's bytes lie within the file's, which tells which it is.
    const start = node.type === 'bytes' ? node.value.byteOffset - file.bytes.byteOffset : -1;
    const opened = [...file.maps].find(([span]) => span.start < start && start < span.end)?.[1];
    const inner = opened && decode(opened, isExact, true);
    if (inner?.kind !== 'map') return undefined;
    nodes.set(inner, node);
    return inner;
  };
  const type = campaignType({
    decode: decodeInner,
    encode: (map, ...rest) => nodes.get(map) ?? NO_MAP.encode(map, ...rest),
  });
  return { ...type.decodeKeys(root.value, decoding, 0), kind: 'campaign', game: game.id };
}

/** For looking at. What only writing it again needs is left out. */
export const contentOf = memoized((file: MapFile): MapOrCampaign => decode(file, false));

export function exactContentOf(file: MapFile): MapOrCampaign {
  return decode(file, true);
}

export interface Encoding {
  tilesets: Tilesets;
  /** Makes a map's file of its uncompressed bytes. */
  compress: (bytes: Uint8Array) => Uint8Array;
}

function encodeRoot(root: ConfigNode, { game }: MapOrCampaign): Uint8Array {
  return encodeConfigFile({ version: GAMES[game].maps.configVersion, positions: true, root });
}

function encodeMap(map: GameMap, { tilesets, compress }: Encoding): Uint8Array {
  const format = GAMES[map.game].maps;
  const { terrains, cells } = layTiles(map, tilesets);
  const keys = MAP.encodeKeys(map, format, 0)
    .set(SIZE, TILE.encode({ x: map.width, y: map.height }, format, 0))
    .set('terrains', listNode(terrains.map(stringNode)))
    .set('cells', listNode([]));
  return compress(withCells(encodeRoot(nested(keys, MAP.shape.inner), map), cells));
}

/** The bytes of a `.map` or a `.cmp`. */
export function encodeContent(content: MapOrCampaign, encoding: Encoding): Uint8Array {
  if (content.kind === 'map') return encodeMap(content, encoding);
  const type = campaignType({
    encode: (map, ...rest) => (map ? { type: 'bytes', value: encodeMap(map, encoding) } : NO_MAP.encode(map, ...rest)),
  });
  return encodeRoot(type.encode(content, GAMES[content.game].maps, 0), content);
}
