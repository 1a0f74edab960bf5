import { rgba } from '../../pure/colour.ts';
import type { Blend } from '../aseprite/draw.ts';

type Mix = (source: number, below: number, sourceWeight: number, belowWeight: number) => number;

/** The engine's integer arithmetic, to the bit: a palette lookup fails on a colour that is off by one. */
function blendWith(mix: Mix): Blend {
  return (source, below, opacity) => {
    const weight = (((source >>> 24) * opacity) / 255) | 0;
    if (weight === 0) return below;
    const belowWeight = (((255 - weight) * (below >>> 24)) / 255) | 0;
    return rgba(
      mix(source & 0xff, below & 0xff, weight, belowWeight),
      mix((source >>> 8) & 0xff, (below >>> 8) & 0xff, weight, belowWeight),
      mix((source >>> 16) & 0xff, (below >>> 16) & 0xff, weight, belowWeight),
      weight + (((belowWeight * (255 - weight)) / 255) | 0),
    );
  };
}

export const normal = blendWith(
  (source, below, weight, belowWeight) => ((source * weight + below * belowWeight) / (weight + belowWeight)) | 0,
);

export const lighten = blendWith((source, below, weight) => Math.max(((source * weight) / 255) | 0, below));
