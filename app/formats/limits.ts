import { FormatError } from './format-error.ts';

const MIB = 1024 ** 2;

/** Far above any real mod, and checked before memory is taken. docs/packing.md lists them. */
export const LIMITS = {
  fileBytes: 256 * MIB,
  textBytes: 16 * MIB,
  packBytes: 1024 * MIB,
  inflatedBytes: 256 * MIB,
  filesInMod: 100_000,
  folderDepth: 64,
  nesting: 200,
  yamlValues: 2_000_000,
  luaValues: 2_000_000,
  imageSide: 16_384,
  imagePixels: 64 * MIB,
  /** Over all frames and layers of one file. */
  animationPixels: 1024 * MIB,
  framesInSprite: 65_536,
  /** Over all channels of a clip that must be resampled. */
  audioSamples: 200_000_000,
  /** The game's own limit. */
  textureSide: 4096,
} as const;

export function checkImageSize(width: number, height: number): void {
  if (width > LIMITS.imageSide || height > LIMITS.imageSide || width * height > LIMITS.imagePixels) {
    throw new FormatError(
      `The image is ${width}×${height}, over the limit of ${LIMITS.imageSide} pixels a side and ${LIMITS.imagePixels} in all.`,
      `Make it smaller: the game's textures are at most ${LIMITS.textureSide}×${LIMITS.textureSide}.`,
    );
  }
}
