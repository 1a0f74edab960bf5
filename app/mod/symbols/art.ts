import { groupBy } from '../../support/collections.ts';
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
  readonly definitions: Definition[] = [];
  private readonly byAnimation: Map<string, [string, SpriteSummary][]>;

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
          if (TILE_SUFFIX.test(sprite)) sheet.tiled.set(sprite.replace(TILE_SUFFIX, ''), file.path);
        }
      }
    }
    const animations = sprites.flatMap((sprite) =>
      Array.from(sprite.animations.keys(), (name): [string, SpriteSummary] => [name, sprite]),
    );
    this.byAnimation = groupBy(animations, ([name]) => name);
  }

  /** The tags of one of the mod's animations, and its file. */
  sequencesOf(animation: string): { file: SourceFile; names: string[] } | undefined {
    const rivals = this.byAnimation.get(animation)?.map(([, sprite]) => sprite) ?? [];
    const [first, ...others] = this.mod.sources.filter(({ path }) => rivals.some(({ file }) => file === path));
    const file = first && winnerOf(this.mod, [first, ...others]);
    const names = rivals.find((sprite) => sprite.file === file?.path)?.animations.get(animation);
    return file && names && { file, names };
  }
}
