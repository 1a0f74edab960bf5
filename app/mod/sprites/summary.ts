import type { Size } from '../../formats/image/geometry.ts';
import type { Game } from '../../games/game.ts';
import type { Finding } from '../finding.ts';
import { animationsOf } from './animation.ts';
import { atlasOf } from './atlas.ts';
import { spriteOf } from './sprite.ts';
import type { TexturePlan } from './textures.ts';

/** What one image file adds to a pack. */
export interface SpriteSummary {
  /** Relative to the mod. */
  file: string;
  sheet: string;
  canvas: Size;
  spriteNames: string[];
  /** The sequences of each of its animations. */
  animations: Map<string, string[]>;
}

/** All that checks need of a texture: plain data, without pixels. */
export interface TextureSummary {
  sprites: SpriteSummary[];
  findings: Finding[];
}

export async function summariseTexture(plan: TexturePlan, game: Game): Promise<TextureSummary> {
  const { findings } = await atlasOf(plan, game);
  const outcomes = await Promise.all(plan.sources.map((source) => spriteOf(source, game)));
  const sprites = outcomes
    .flatMap(({ value }) => value ?? [])
    .map((sprite): SpriteSummary => {
      const animations = animationsOf(sprite, game);
      return {
        file: sprite.source.file.path,
        sheet: plan.sheet,
        canvas: sprite.canvas,
        spriteNames: sprite.frames.flatMap(({ names }) => names),
        animations: new Map(
          animations.map(({ name, sequences }) => [name, sequences.map((sequence) => sequence.name)]),
        ),
      };
    });
  return { sprites, findings };
}
