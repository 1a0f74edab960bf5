import type { DrawingRules } from '../formats/aseprite/draw.ts';
import type { AnimationDirection, PackCodec } from '../formats/assets.ts';
import type { ScalarTyping } from '../formats/config/from-yaml.ts';
import type { Oddity } from '../formats/image/oddities.ts';
import type { Palette } from '../formats/image/palette.ts';
import type { BaseIndex } from './base-index.ts';
import type { GameId } from './ids.ts';
import type { MapFormat } from './map-format.ts';

/** All that differs between the games. Code elsewhere reads this, and never asks which game it is. */
export interface Game {
  id: GameId;
  title: string;
  steamAppId: number;
  /** Its folder under `AppData/Roaming/Chucklefish`. */
  dataFolder: string;
  codec: PackCodec;
  typeScalar: ScalarTyping;
  /** Gives a hex digest the form of the game's version hashes. */
  formatVersionHash: (digest: string) => string;
  maps: MapFormat;
  /** Whether config at this path, from `config/`, adds to the game's file of that name rather than replaces it. */
  takesModSuffix: (path: string) => boolean;
  /** Whether its packer writes the usual `_dir.meta` files itself, so that a mod need not have them. */
  writesFolderTemplates: boolean;
  /** Folders for which only its engine has an importer, which we lack. */
  otherImporters: string[];
  art: ArtRules;
  /** What published mods found to crash it. */
  knownCrashes: ('ownCodexAnimation' | 'battleWithoutGarrison')[];
  /** Whether the playtest sandbox was built against its scripts. If not, what it finds is unverified. */
  isPlaytestVerified: boolean;
  knownNames: KnownNames;
  /** What we know of the game's own content. Absent if we have never seen it. */
  baseIndex?: () => Promise<BaseIndex>;
  /** Likewise of the game before it, much of which it has kept. */
  earlierIndex?: () => Promise<BaseIndex>;
}

/** By kind and id: what players call the game's own things, the usual name first. */
export type KnownNames = Partial<Record<string, Record<string, string[]>>>;

export interface ArtRules {
  drawing: DrawingRules;
  /** The forms of bitmap that its official packer cannot read. */
  unreadBitmaps: Oddity[];
  /** Where the `palette` of a `.meta` starts from, within `assets_src/`. */
  paletteBase: string;
  stockPalette: () => Palette;
  paletteLayout: PaletteLayout;
  /** An animation's directions, from the sorted names in its tags. */
  directions: (named: string[]) => AnimationDirection[];
  /** Whether frames without a direction get `%dir%` too, in a file where others have one. */
  marksUndirectedFrames: boolean;
  /** Whether it heeds `padding`, `powerOfTwo`, `paletteTopLineOnly`, `group_separated` and `sequence_separated`. */
  hasLaterSettings: boolean;
  atlas: {
    /** Whether a sprite may lie on its side. */
    rotates: boolean;
    /** Whether frames with the same pixels all take the trim border of the first. */
    sharesTrimBorders: boolean;
    /** Whether a file's frames are left out when a later file gives the same animation. */
    dropsReplacedAnimations: boolean;
    /** Whether premultiplied images cannot go with tiles and `format: rgba`. */
    refusesMixedFormats: boolean;
  };
}

/** Columns of the palette that the game takes from another row, by a unit's army or skin. */
export interface SwappedColumns {
  first: number;
  last: number;
  /** The first and last of those that are one hue, from light to dark. */
  ramp: [number, number];
  /** The name of each row that is in use, by its number. */
  rows: Record<number, string>;
}

/** All other columns are fixed colours. */
export interface PaletteLayout {
  army: SwappedColumns;
  skin: SwappedColumns;
}
