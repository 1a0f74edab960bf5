import type { Size } from '../../formats/image/geometry.ts';
import { groupBy } from '../../pure/collections.ts';
import { winnerOf } from '../assets/clashes.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import type { SpriteSummary, TextureSummary } from '../sprites/summary.ts';
import { texturePlans } from '../sprites/textures.ts';
import type { Definition } from './symbol.ts';

const TILE_SUFFIX = /_\d+_\d+$/;

export interface SheetContents {
  /** Each sprite's file, by name. */
  sprites: Map<string, string>;
  /** Likewise for tiles, whether cut by a grid or drawn as tags, by the name without `_x_y`. */
  tiled: Map<string, string>;
  /** False if one of its files could not be read, so that it may have more. */
  isWhole: boolean;
}

/** The art that packing would produce. */
export class ModArt {
  readonly sheets = new Map<string, SheetContents>();
  /** Files that are cut into tiles, and so give no image. */
  readonly tiledFiles = new Set<SourceFile>();
  readonly sheetOfFile = new Map<string, string>();
  readonly definitions: Definition[] = [];
  /** In file order. */
  private readonly byAnimation: Map<string, [string, SpriteSummary][]>;
  private readonly sheetOf = { sprite: new Map<string, string>(), tile: new Map<string, string>() };

  constructor(
    private readonly mod: Mod,
    summaries: readonly TextureSummary[],
  ) {
    const sprites = summaries.flatMap((summary) => summary.sprites);
    const byFile = new Map(sprites.map((sprite) => [sprite.file, sprite]));
    for (const { sheet: name, sources } of texturePlans(mod).plans) {
      const sheet = this.sheets.get(name) ?? { sprites: new Map(), tiled: new Map(), isWhole: true };
      this.sheets.set(name, sheet);
      this.definitions.push({ kind: 'sheet', name, file: sources[0].file });
      for (const { file, settings } of sources) {
        if (settings.grid) this.tiledFiles.add(file);
        sheet.isWhole &&= byFile.has(file.path);
        // A file that is separated gives names that its path does not tell.
        for (const part of [...(byFile.get(file.path)?.animations.keys() ?? [])].filter((animation) =>
          animation.includes(':'),
        ))
          this.definitions.push({ kind: 'animation', name: part, file }, { kind: 'image', name: part, file });
        for (const sprite of byFile.get(file.path)?.spriteNames ?? []) {
          sheet.sprites.set(sprite, file.path);
          this.sheetOfFile.set(file.path, name);
          if (!this.sheetOf.sprite.has(sprite)) this.sheetOf.sprite.set(sprite, name);
          if (!TILE_SUFFIX.test(sprite)) continue;
          sheet.tiled.set(sprite.replace(TILE_SUFFIX, ''), file.path);
          this.sheetOf.tile.set(sprite.replace(TILE_SUFFIX, ''), name);
        }
      }
    }
    const animations = mod.sources
      .flatMap(({ path }) => byFile.get(path) ?? [])
      .flatMap((sprite) => Array.from(sprite.animations.keys(), (name): [string, SpriteSummary] => [name, sprite]));
    this.byAnimation = groupBy(animations, ([name]) => name);
  }

  /** A sheet that has this sprite, or with `tiled` its tiles. */
  sheetWith(sprite: string, tiled = false): string | undefined {
    return this.sheetOf.sprite.get(sprite) ?? (tiled ? this.sheetOf.tile.get(sprite) : undefined);
  }

  /** The tags of one of the mod's animations, with its file and size. */
  sequencesOf(animation: string): { file: SourceFile; names: string[]; canvas: Size } | undefined {
    const rivals = this.byAnimation.get(animation)?.map(([, sprite]) => sprite) ?? [];
    const [first, ...others] = rivals.flatMap(({ file }) => this.mod.file(file) ?? []);
    const file = first && winnerOf(this.mod, [first, ...others]);
    const winner = rivals.find((sprite) => sprite.file === file?.path);
    return file && winner && { file, names: winner.animations.get(animation) ?? [], canvas: winner.canvas };
  }
}
