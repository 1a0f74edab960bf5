import { crc32 } from 'node:zlib';
import type { SheetEntry } from '../../formats/assets.ts';
import { areaOf } from '../../formats/image/geometry.ts';
import { type Layout, layOut, shrunk } from '../../formats/image/layout.ts';
import { LIMITS } from '../../formats/limits.ts';
import type { Game } from '../../games/game.ts';
import { sumOf } from '../../pure/collections.ts';
import { countOf, quote } from '../../pure/wording.ts';
import { breathe } from '../../support/breathe.ts';
import { KeyedMemo } from '../../support/memo.ts';
import type { Finding, Outcome } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import { sharedBorders, withoutReplacedAnimations } from './shared-borders.ts';
import { nameFrames } from './sprite-names.ts';
import { type Sprite, spriteOf } from './sprite.ts';
import type { Cutout } from './texels.ts';
import type { TexturePlan } from './textures.ts';

/** A texture's sprites, and where each goes. */
export interface Atlas {
  sprites: Sprite[];
  layout: Layout<Cutout>;
  entries: Map<string, SheetEntry>;
}

const MOST_FILES_NAMED = 5;

const arranged = new KeyedMemo<SourceFile, Promise<Outcome<Atlas>>>();

export function atlasOf(plan: TexturePlan, game: Game): Promise<Outcome<Atlas>> {
  return arranged.get(plan.sources[0].file, plan.key, () => arrange(plan, game));
}

async function arrange(plan: TexturePlan, game: Game): Promise<Outcome<Atlas>> {
  const outcomes: Outcome<Sprite>[] = [];
  for (const source of plan.sources) {
    await breathe();
    outcomes.push(await spriteOf(source, game));
  }
  const sprites = outcomes.flatMap(({ value }) => value ?? []);
  const rules = game.art.atlas;
  const packed = rules.dropsReplacedAnimations ? withoutReplacedAnimations(sprites) : sprites;
  const named = nameFrames(packed);
  const findings = [...outcomes.flatMap((outcome) => outcome.findings), ...named.findings];

  const originals = firstOfEachLook(packed.flatMap(({ frames }) => frames.map(({ cutout }) => cutout)));
  const layout = layOut([...new Set(originals.values())], rules.rotates);
  if (!layout) return { findings: [...findings, overflowFinding(plan, sprites)] };

  const entries = new Map<string, SheetEntry>();
  const borders = rules.sharesTrimBorders ? sharedBorders(packed) : undefined;
  for (const [name, frame] of named.frames) {
    const { cutout, pivot, trimmed, slices } = frame;
    const { x = 0, y = 0, rotated = false } = layout.places.get(originals.get(cutout) ?? cutout) ?? {};
    entries.set(name, {
      area: { x, y, width: cutout.width, height: cutout.height },
      rotated,
      pivot,
      corner: { x: trimmed[0], y: trimmed[1] },
      trimmed: borders?.get(frame) ?? trimmed,
      slices,
    });
  }
  const isRounded = plan.sources.length > 1 || plan.sources[0].settings.powerOfTwo;
  return { value: { sprites, layout: isRounded ? layout : shrunk(layout), entries }, findings };
}

/** Maps each cutout to the first with the same texels, so that they share a rectangle. */
function firstOfEachLook(cutouts: readonly Cutout[]): Map<Cutout, Cutout> {
  const byChecksum = new Map<string, Cutout[]>();
  const originals = new Map<Cutout, Cutout>();
  for (const cutout of new Set(cutouts)) {
    const checksum = `${cutout.width} ${areaOf(cutout) > 0 ? crc32(cutout.texels) : ''}`;
    const alike = byChecksum.get(checksum) ?? [];
    const original = alike.find(({ texels }) => Buffer.compare(texels, cutout.texels) === 0);
    if (!original) byChecksum.set(checksum, [...alike, cutout]);
    originals.set(cutout, original ?? cutout);
  }
  return originals;
}

function overflowFinding({ name, sources }: TexturePlan, sprites: readonly Sprite[]): Finding {
  const largest = sprites
    .map(({ source, frames }) => {
      const cutouts = [...new Set(frames.map(({ cutout }) => cutout))].sort((a, b) => areaOf(b) - areaOf(a));
      return { file: source.file, cutouts, pixels: sumOf(cutouts, areaOf) };
    })
    .sort((a, b) => b.pixels - a.pixels)
    .slice(0, MOST_FILES_NAMED);
  const lines = largest.map(({ file, cutouts, pixels }) => {
    const { width = 0, height = 0 } = cutouts[0] ?? {};
    const share = Math.round((100 * pixels) / LIMITS.textureSide ** 2);
    return `${file.assetPath}: ${countOf(cutouts.length, 'frame')} of up to ${width}×${height}, ${share}% of a texture`;
  });
  const side = LIMITS.textureSide;
  return (largest[0] ?? sources[0]).file.finding(undefined, {
    rule: 'atlas-overflow',
    severity: 'error',
    message: `The sprites of ${quote(name)} do not fit in a texture of ${side}×${side}. The largest are:`,
    details: lines,
    hint: 'Make them smaller, drop frames, or give some files another "atlas" in their .meta.',
  });
}
