import path from 'node:path';
import type { Animation, Asset, AssetKind, Sheet, SheetEntry, Texture } from '../formats/assets.ts';
import { FormatError, damaged, naming, withFileName } from '../formats/format-error.ts';
import type { Size } from '../formats/image/geometry.ts';
import { type MapFile, decodeMapFile, nameOfMap } from '../formats/map-file.ts';
import type { Game } from '../games/game.ts';
import { DEFAULT_GAME } from '../games/games.ts';
import { type ModRecord, PACK, readModRecord } from '../games/packed-mod.ts';
import { type PackSource, decodePacks } from '../install/packed-files.ts';
import { memoized } from '../support/memo.ts';

export interface PackedAsset extends Asset {
  /** The file that holds it. */
  pack: string;
}

export function isMapAsset({ name }: Pick<Asset, 'name'>): boolean {
  return /^(maps|campaigns)\/.*\.(map|cmp)$/i.test(name);
}

/** The assets of a packed mod, decoded on demand. Errors name the pack and the asset. */
export class PackContents {
  readonly game: Game;
  readonly record?: ModRecord;
  readonly assets: PackedAsset[];
  private readonly byName: Map<string, PackedAsset>;

  constructor(readonly source: PackSource) {
    const packs = decodePacks(source);
    const modDat = source.files.get(PACK.mod);
    this.record = modDat && naming(path.join(source.origin, PACK.mod), () => readModRecord(modDat));
    this.game = this.record?.game ?? [...packs.values()][0]?.game ?? DEFAULT_GAME;
    this.assets = [...packs].flatMap(([pack, { assets }]) => assets.map((asset) => ({ ...asset, pack })));
    this.byName = new Map(this.assets.map((asset) => [`${asset.kind}:${asset.name}`, asset]));
  }

  find(kind: AssetKind, name: string): PackedAsset | undefined {
    return this.byName.get(`${kind}:${name}`);
  }

  /** Runs a decoder on the asset's uncompressed data. */
  read<T>(asset: PackedAsset, decode: (data: Uint8Array) => T): T {
    return naming(this.describe(asset), () => decode(this.game.codec.decompress(asset).data));
  }

  /** Undefined for any other asset, and for a damaged map: `check` says what is wrong with that. */
  fromMap<T>(asset: PackedAsset, take: (file: MapFile) => T): T | undefined {
    if (!isMapAsset(asset)) return undefined;
    try {
      return take(decodeMapFile(this.game.codec.decompress(asset).data));
    } catch (error) {
      if (error instanceof FormatError) return undefined;
      throw error;
    }
  }

  /** Of a map or a campaign, whose file is named by a hash. */
  titleOf(asset: PackedAsset): string | undefined {
    return this.fromMap(asset, nameOfMap) || undefined;
  }

  readonly sheet = memoized((asset: PackedAsset): Sheet => {
    const sizeOf = (name: string): Size => {
      const metadata = this.find('texture', name)?.metadata;
      return { width: Number(metadata?.get('width') ?? 0), height: Number(metadata?.get('height') ?? 0) };
    };
    return this.read(asset, (data) => this.game.codec.decodeSheet(data, sizeOf));
  });

  readonly animation = memoized((asset: PackedAsset): Animation =>
    this.read(asset, (data) => this.game.codec.decodeAnimation(data)),
  );

  texture(asset: PackedAsset): Promise<Texture> {
    return this.fromTexture(asset, (texture) => texture);
  }

  /** The texels of each sprite of a sheet, upright. Undefined if its texture was left out of the pack. */
  async spritesOf(asset: PackedAsset): Promise<Map<string, Texture> | undefined> {
    const { texture: name, sprites } = this.sheet(asset);
    const textureAsset = this.find('texture', name);
    return (
      textureAsset &&
      this.fromTexture(
        textureAsset,
        (texture) => new Map(Array.from(sprites, ([sprite, entry]) => [sprite, cutOut(texture, entry)])),
      )
    );
  }

  private async fromTexture<T>(asset: PackedAsset, take: (texture: Texture) => T): Promise<T> {
    const { codec } = this.game;
    try {
      return take(await codec.decodeTexture(codec.decompress(asset)));
    } catch (error) {
      throw withFileName(this.describe(asset), error);
    }
  }

  private describe({ pack, kind, name }: PackedAsset): string {
    return `${path.join(this.source.origin, pack)}, ${kind} ${JSON.stringify(name)}`;
  }
}

function cutOut(texture: Texture, { area, rotated }: SheetEntry): Texture {
  const { x, y, width, height } = area;
  const { format } = texture;
  if (width === 0 || height === 0) return { width: 0, height: 0, format, pixels: new Uint8Array() };
  const [across, down] = rotated ? [height, width] : [width, height];
  const isWhole = [x, y, width, height].every((value) => Number.isInteger(value) && value >= 0);
  if (!isWhole || x + across > texture.width || y + down > texture.height)
    throw damaged('a sprite lies outside its texture');

  const size = format === 'indexed' ? 1 : 4;
  const pixels = new Uint8Array(width * height * size);
  const copy = (fromX: number, fromY: number, count: number, to: number): void => {
    const from = (fromY * texture.width + fromX) * size;
    pixels.set(texture.pixels.subarray(from, from + count * size), to * size);
  };
  for (let row = 0; row < height; row++) {
    if (!rotated) copy(x, y + row, width, row * width);
    else for (let column = 0; column < width; column++) copy(x + height - 1 - row, y + column, 1, row * width + column);
  }
  return { width, height, format, pixels };
}
