import { CLEAR, rgba } from '../../pure/colour.ts';
import type { Blend } from '../aseprite/draw.ts';

// The engine's integer arithmetic as of mid 2023. No published pack shows which rounding the packer has.

const scaled = (value: number, by: number): number => ((value * by) / 255) | 0;

type Mix = (weightedSource: number, below: number, belowWeight: number, alpha: number) => number;

function blendWith(
  mix: Mix,
  alphaOf = (weight: number, belowAlpha: number): number => weight + scaled(belowAlpha, 255 - weight),
): Blend {
  return (source, below, opacity) => {
    const weight = scaled(source >>> 24, opacity);
    const [belowWeight, alpha] = [scaled(below >>> 24, 255 - weight), alphaOf(weight, below >>> 24)];
    const channel = (shift: number): number =>
      Math.min(mix(scaled((source >>> shift) & 0xff, weight), (below >>> shift) & 0xff, belowWeight, alpha), 255);
    return alpha === 0 ? CLEAR : rgba(channel(0), channel(8), channel(16), alpha);
  };
}

export const normal = blendWith(
  (source, below, belowWeight, alpha) => (((source + scaled(below, belowWeight)) * 255) / alpha) | 0,
);
export const lighten = blendWith((source, below) => Math.max(source, below));
export const addition = blendWith((source, below) => source + below, Math.max);
