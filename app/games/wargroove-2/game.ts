import type { AnimationDirection } from '../../formats/assets.ts';
import { numberOrString } from '../../formats/config/from-yaml.ts';
import type { ConfigNode } from '../../formats/config/node.ts';
import { Palette } from '../../formats/image/palette.ts';
import { addition, lighten, normal } from '../../formats/wargroove-2/blend.ts';
import { wargroove2Codec } from '../../formats/wargroove-2/codec.ts';
import { lazy } from '../../support/memo.ts';
import type { Game } from '../game.ts';
import { PALETTE_LAYOUT } from '../palette-layout.ts';
import { wargroove1 } from '../wargroove-1/game.ts';
import { MAP_FORMAT } from './map-format.ts';
import { STOCK_COLOURS } from './stock-colours.ts';

const FLOAT_WITH_SUFFIX = /^-?(?=[.,]?\d)\d*[.,]?\d*f$/;
const BINARY_TAG = 'tag:yaml.org,2002:binary';
/** Its palette has rows of skin colours beyond those whose names we know. */
const UNNAMED_SKIN_ROWS = [7, 8, 9, 10, 11];

function typeScalar(text: string, tag?: string): ConfigNode {
  if (tag === BINARY_TAG) return { type: 'bytes', value: Buffer.from(text, 'base64') };
  if (text === 'true' || text === 'false') return { type: 'bool', value: text === 'true' };
  return FLOAT_WITH_SUFFIX.test(text)
    ? { type: 'float', value: Math.fround(parseFloat(text) || 0) }
    : numberOrString(text);
}

function directions(named: string[]): AnimationDirection[] {
  const mirrored = ['', 'up_', 'down_']
    .map((prefix) => ({
      name: `${prefix}left`,
      fileName: `${prefix}right`,
      id: named.indexOf(`${prefix}right`),
      flip: true,
    }))
    .filter(({ name, id }) => id >= 0 && !named.includes(name));
  return [...named.map((name, id) => ({ name, fileName: name, id, flip: false })), ...mirrored];
}

export const wargroove2: Game = {
  id: 'wargroove-2',
  title: 'Wargroove 2',
  steamAppId: 1346020,
  dataFolder: 'Wargroove2',
  codec: wargroove2Codec,
  typeScalar,
  formatVersionHash: (digest) => digest.slice(0, 16),
  maps: MAP_FORMAT,
  takesModSuffix: (path) => /^(gameplay|strings)\/.*(?<!\.csv)$/i.test(path),
  writesFolderTemplates: false,
  otherImporters: ['audio_object'],
  knownCrashes: [],
  knownNames: wargroove1.knownNames,
  isPlaytestVerified: false,
  earlierIndex: wargroove1.baseIndex,
  art: {
    drawing: {
      usesLayerOpacity: true,
      hiddenGroupsHideLayers: true,
      usesTransparentIndex: true,
      copiesFirstCel: true,
      blends: { normal, lighten, addition },
    },
    unreadBitmaps: ['pngWithoutEnd', 'compressedBmp'],
    paletteBase: 'image/',
    stockPalette: lazy(() => Palette.fromTable(256, STOCK_COLOURS)),
    paletteLayout: {
      ...PALETTE_LAYOUT,
      skin: {
        ...PALETTE_LAYOUT.skin,
        rows: {
          ...PALETTE_LAYOUT.skin.rows,
          ...Object.fromEntries(UNNAMED_SKIN_ROWS.map((row) => [row, `row ${row}`])),
        },
      },
    },
    directions,
    marksUndirectedFrames: false,
    hasLaterSettings: true,
    atlas: { rotates: false, sharesTrimBorders: true, dropsReplacedAnimations: true, refusesMixedFormats: true },
  },
};
