import type { AnimationDirection } from '../../formats/assets.ts';
import { numberOrString } from '../../formats/config/from-yaml.ts';
import { Palette } from '../../formats/image/palette.ts';
import { lighten, normal } from '../../formats/wargroove-1/blend.ts';
import { wargroove1Codec } from '../../formats/wargroove-1/codec.ts';
import { lazy } from '../../support/memo.ts';
import type { BaseIndex } from '../base-index.ts';
import type { Game } from '../game.ts';
import { PALETTE_LAYOUT } from '../palette-layout.ts';
import { KNOWN_NAMES } from './known-names.ts';
import { MAP_FORMAT } from './map-format.ts';
import { STOCK_COLOURS } from './stock-colours.ts';

function directions(named: string[]): AnimationDirection[] {
  const drawn = named.map((name, id) => ({ name, fileName: name, id, flip: false }));
  const mirrored = { name: 'left', fileName: 'right', id: named.indexOf('right'), flip: true };
  return named.includes('left') ? drawn : [...drawn, mirrored];
}

export const wargroove1: Game = {
  id: 'wargroove-1',
  title: 'Wargroove',
  steamAppId: 607050,
  dataFolder: 'Wargroove',
  codec: wargroove1Codec,
  typeScalar: numberOrString,
  formatVersionHash: (digest) => `map${BigInt(`0x${digest.slice(0, 16)}`)}`,
  maps: MAP_FORMAT,
  takesModSuffix: (path) => /^(gameplay|strings)\//.test(path),
  writesFolderTemplates: true,
  otherImporters: [],
  knownCrashes: ['ownCodexAnimation', 'battleWithoutGarrison'],
  isPlaytestVerified: true,
  knownNames: KNOWN_NAMES,
  baseIndex: async () => (await import('./base-index.json')).default as unknown as BaseIndex,
  art: {
    drawing: {
      usesLayerOpacity: false,
      hiddenGroupsHideLayers: false,
      usesTransparentIndex: false,
      copiesFirstCel: false,
      blends: { normal, lighten },
    },
    unreadBitmaps: [
      'pngWithoutEnd',
      'pngChecksum',
      'cmykJpeg',
      'progressiveJpeg',
      'compressedBmp',
      'oneBitBmp',
      'version5Bmp',
    ],
    paletteBase: '',
    stockPalette: lazy(() => Palette.fromTable(256, STOCK_COLOURS)),
    paletteLayout: PALETTE_LAYOUT,
    directions,
    marksUndirectedFrames: true,
    hasLaterSettings: false,
    atlas: { rotates: true, sharesTrimBorders: false, dropsReplacedAnimations: false, refusesMixedFormats: false },
  },
};
