import type { Game } from '../../games/game.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { paletteSource } from '../../mod/sprites/palettes.ts';
import { type TextureSummary, summariseTexture } from '../../mod/sprites/summary.ts';
import type { SpriteSource, TexturePlan } from '../../mod/sprites/textures.ts';
import { importTexture } from '../importers/texture.ts';
import type { Part } from '../part.ts';

export interface TextureResult {
  summary: TextureSummary;
  /** Absent if only the summary was wanted. */
  part?: Part;
}

export async function processTexture(plan: TexturePlan, game: Game, wantsAssets: boolean): Promise<TextureResult> {
  return {
    summary: await summariseTexture(plan, game),
    part: wantsAssets ? await importTexture(plan, game) : undefined,
  };
}

interface FileData {
  path: string;
  bytes: Uint8Array;
}

/** A plan as plain data, which can go to another thread. */
export interface TextureTask extends Omit<TexturePlan, 'sources'> {
  sources: (Omit<SpriteSource, 'file' | 'palette'> & { file: FileData; palette?: FileData | 'stock' })[];
}

/** All its files must be readable. */
export function taskOf(plan: TexturePlan): TextureTask {
  const dataOf = (file: SourceFile): FileData => ({ path: file.path, bytes: file.bytes() });
  const sources = plan.sources.map(({ file, palette, settings, ...source }) => ({
    ...source,
    settings: { ...settings, values: new Map<never, never>() },
    file: dataOf(file),
    palette: palette && (palette.file ? dataOf(palette.file) : ('stock' as const)),
  }));
  return { ...plan, sources };
}

/** Its images are new objects, so what is decoded from them is let go with the plan. `palettes` are shared. */
export function planOf(task: TextureTask, game: Game, palettes: Map<string, SourceFile>): TexturePlan {
  const fileOf = ({ path, bytes }: FileData): SourceFile => new SourceFile(path, () => bytes);
  const sources = task.sources.map(({ file, palette, ...source }): SpriteSource => {
    if (typeof palette === 'object' && !palettes.has(palette.path)) palettes.set(palette.path, fileOf(palette));
    const paletteFile = typeof palette === 'object' ? palettes.get(palette.path) : undefined;
    return {
      ...source,
      file: fileOf(file),
      palette: palette && paletteSource(paletteFile, game, source.settings.paletteTopLineOnly),
    };
  });
  return { ...task, sources: sources as TexturePlan['sources'] };
}
