import { type Asset, NO_METADATA } from '../../formats/assets.ts';
import type { Game } from '../../games/game.ts';
import { hasErrors } from '../../mod/finding.ts';
import { animationsOf } from '../../mod/sprites/animation.ts';
import { atlasOf } from '../../mod/sprites/atlas.ts';
import type { TexturePlan } from '../../mod/sprites/textures.ts';
import { type BuiltAsset, type Part, failedPart } from '../part.ts';
import { atlasRows } from './atlas-rows.ts';

/** Builds a texture, its sheet, and the animation of each of its files. */
export async function importTexture(plan: TexturePlan, game: Game): Promise<Part> {
  const { value: atlas, findings } = await atlasOf(plan, game);
  const [{ file, settings }] = plan.sources;
  const isMixed = plan.sources.some((source) => source.settings.palette !== settings.palette);
  if (!atlas || isMixed || hasErrors(findings)) return failedPart(findings);

  const { codec } = game;
  const built = (asset: Asset, source = file.path): BuiltAsset => ({ ...codec.compress(asset), source });
  const sheet = { texture: plan.name, material: settings.material, palette: settings.palette, sprites: atlas.entries };
  const animations = atlas.sprites.flatMap((sprite) =>
    animationsOf(sprite, game).map((animation) =>
      built(
        { kind: 'animation', name: animation.name, metadata: NO_METADATA, data: codec.encodeAnimation(animation) },
        sprite.source.file.path,
      ),
    ),
  );
  const assets = [
    built(codec.encodeTexture(plan.name, atlasRows(atlas), settings.metadata)),
    ...codec.encodeSheet(plan.sheet, sheet, atlas.layout.size).map((asset) => built(asset)),
    ...animations,
  ];
  return { assets, fingerprint: plan.key, findings };
}
