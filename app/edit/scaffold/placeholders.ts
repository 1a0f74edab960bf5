import type { Point } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import { type Picture, blankPicture } from '../../formats/image/picture.ts';
import { type Colour, colourFromHex } from '../../pure/colour.ts';
import { animate, draw, enlarged, framedPng } from './pixel-art.ts';

const PAWN = [
  '    ####    ',
  '   #AABB#   ',
  '  #ABBBBC#  ',
  '  #CssssC#  ',
  '  #s#ss#s#  ',
  '  #ssssst#  ',
  '   #tttt#   ',
  '  ##ABBC##  ',
  ' #sABBBBCs# ',
  ' ##ABByBC## ',
  '  #ABBBBC#  ',
  '  #ABBBBC#  ',
  ' #ABBBBBCC# ',
  ' #CCCCCCCC# ',
  '  ########  ',
];
const CROWN = ['   # ## #   ', '  #y#yy#y#  ', '  #yyyyyy#  '];
const STAR = ['   ##   ', '  #yy#  ', '###yy###', '#yywwyy#', ' #ywwy# ', ' #yyyy# ', '#yy##yy#', '###  ###'];
const SHIELD = [
  '#########',
  '#wwwwwww#',
  '#ww###ww#',
  '#wwww#ww#',
  '#www#www#',
  ' #wwwww# ',
  ' #ww#ww# ',
  '  #www#  ',
  '   ###   ',
];
export const TILE_SIDE = 24;
/** The tags that the game plays on the map, with how far each frame bobs. */
const MAP_TAGS = { idle: [0, 0, 1, 1], run: [0, 2], run_up: [0, 2], run_down: [0, 2], hit: [2, 1], death: [1, 3, 5] };

/** Likewise in battles, with how far each frame is from its place, forward and down. */
const BATTLE_TAGS: Record<string, [x: number, y: number][]> = {
  idle: [
    [0, 0],
    [0, 0],
    [0, 1],
    [0, 1],
  ],
  run: [
    [0, 0],
    [1, -3],
  ],
  attack: [
    [-3, 0],
    [-6, 1],
    [12, -2],
    [8, 0],
    [3, 0],
  ],
  hit: [
    [-6, 0],
    [-3, 0],
  ],
  death: [
    [-4, 2],
    [-8, 6],
    [-12, 12],
  ],
};
const BATTLE_MARGIN = 12;

/** Plain art to be painted over, in the mod's palette so that it takes army and skin colours. */
export class Placeholders {
  private readonly inks: Record<string, Colour>;

  constructor(palette: Palette) {
    const swapped = Object.entries({ A: 1, B: 2, C: 3, s: 18, t: 20 }).map(
      ([letter, column]) => [letter, palette.colourAt(column)] as const,
    );
    const fixed = Object.entries({ '#': '191215', w: 'ffffff', y: 'fae47b', g: '73a205', G: '46850c' }).map(
      ([letter, hex]) => [letter, palette.nearest(colourFromHex(hex))] as const,
    );
    this.inks = Object.fromEntries([...swapped, ...fixed]);
  }

  mapAnimation(isCommander: boolean): Uint8Array {
    const figure = this.figure(isCommander);
    const takes = Object.entries({ ...MAP_TAGS, ...(isCommander && { groove: [0, -3, -5, -3] }) }).map(
      ([tag, bobs]) => ({
        tag,
        duration: 150,
        frames: bobs.map((bob) => [{ ...figure, x: 6, y: 23 - figure.height + bob }]),
      }),
    );
    return animate({ width: 24, height: 28 }, ['figure'], takes, Object.values(this.inks));
  }

  /** Without a figure, the pawn. */
  battleAnimation(small = this.figure(false)): { bytes: Uint8Array; pivot: Point } {
    const figure = enlarged(small, 2);
    const takes = Object.entries(BATTLE_TAGS).map(([tag, steps]) => ({
      tag,
      duration: 150,
      frames: steps.map(([x, y]) => [{ ...figure, x: BATTLE_MARGIN + x, y: BATTLE_MARGIN + y }]),
    }));
    const canvas = { width: figure.width + 2 * BATTLE_MARGIN, height: figure.height + BATTLE_MARGIN + 2 };
    return {
      bytes: animate(canvas, ['figure'], takes, Object.values(this.inks)),
      pivot: { x: canvas.width >> 1, y: canvas.height - 3 },
    };
  }

  portrait(isCommander: boolean, side: number): Uint8Array {
    const figure = this.figure(isCommander);
    return framedPng(enlarged(figure, Math.max(Math.floor(side / figure.height), 1)), side);
  }

  largePortrait(): Uint8Array {
    const figure = enlarged(this.figure(true), 8);
    return animate(figure, ['figure'], [{ tag: 'idle', duration: 100, frames: [[figure]] }], Object.values(this.inks));
  }

  classIcon(): Uint8Array {
    return framedPng(draw(SHIELD, this.inks), 11);
  }

  verbIcon(): Uint8Array {
    return framedPng(draw(STAR, this.inks), 8);
  }

  tileIcon(): Uint8Array {
    return framedPng(this.tile(), TILE_SIDE);
  }

  tileset(): Uint8Array {
    const tile = this.tile();
    return animate(tile, ['tiles'], [{ tag: '', duration: 100, frames: [[tile]] }], Object.values(this.inks));
  }

  private figure(isCommander: boolean): Picture {
    return draw(isCommander ? [...CROWN, ...PAWN.slice(2)] : PAWN, this.inks);
  }

  private tile(): Picture {
    const tile = blankPicture({ x: 0, y: 0, width: TILE_SIDE, height: TILE_SIDE });
    const inkAt = (x: number, y: number): string =>
      x % 12 === 5 && y % 12 === 5 ? 'y' : (Math.floor(x / 6) + Math.floor(y / 6)) % 2 ? 'g' : 'G';
    return {
      ...tile,
      pixels: tile.pixels.map((_, i) => this.inks[inkAt(i % TILE_SIDE, Math.floor(i / TILE_SIDE))] ?? 0),
    };
  }
}
