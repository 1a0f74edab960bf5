import type { Asset } from '../formats/assets.ts';
import { decodeConfigFile } from '../formats/config/binary.ts';
import { type ConfigNode, asString, child, children } from '../formats/config/node.ts';
import { FormatError } from '../formats/format-error.ts';
import type { Game } from './game.ts';
import { type Pack, decodePack } from './games.ts';

export const PACK = { mod: 'mod.dat', assets: 'modAssets.dat', maps: 'maps.dat', palette: 'modPalette.dat' } as const;

export const PACK_NAMES: readonly string[] = Object.values(PACK);

/** A packed mod's `.dat` files, by name. */
export type PackFiles = ReadonlyMap<string, Uint8Array>;

/** What `mod.dat` says. */
export interface ModRecord {
  game: Game;
  id: string;
  name: string;
  author: string;
  versionHash: string;
  entry: ConfigNode;
}

export function configIn({ game }: Pick<Pack, 'game'>, asset: Asset): ConfigNode {
  return decodeConfigFile(game.codec.decompress(asset).data).root;
}

export function readModRecord(modDat: Uint8Array): ModRecord {
  const pack = decodePack(modDat);
  const asset = pack.assets.find(({ kind }) => kind === 'config');
  const [entry] = children(child(asset && configIn(pack, asset), 'mods'));
  const text = (key: string): string => asString(child(entry, key)) ?? '';
  if (!entry || text('id') === '')
    throw new FormatError('This pack does not describe a mod.', 'Download or pack the mod again.');
  return {
    game: pack.game,
    id: text('id'),
    name: text('name'),
    author: text('author'),
    versionHash: text('versionHash'),
    entry,
  };
}
