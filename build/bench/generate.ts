import path from 'node:path';
import { type Picture, blankPicture, bytesOf } from '../../app/formats/image/picture.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { writeAtomically } from '../../app/support/files.ts';
import { animate } from '../../app/edit/scaffold/pixel-art.ts';

/** With eight files each, about the files and bytes of the largest known mod. */
const UNITS_AT_SCALE_1 = 128;
const UNITS_IN_AN_ATLAS = 64;
const palette = DEFAULT_GAME.art.stockPalette();

/** Runs of palette colours that partly repeat the row above, which compress about as pixel art does. */
function figure(seed: number, side: number): Picture {
  const picture = blankPicture({ x: 2, y: 2, width: side, height: side });
  let state = seed * 7919 + 1;
  const random = (below: number): number => ((state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0) >>> 16) % below;
  for (let at = 0; at < picture.pixels.length;) {
    const end = at + 1 + random(12);
    if (at > side && random(3) > 0) picture.pixels.copyWithin(at, at - side, end - side);
    else picture.pixels.fill(palette.colourAt(44 + random(24)), at, end);
    at = end;
  }
  return picture;
}

function animation(seed: number, side: number, frameCount: number): Buffer {
  const frames = Array.from({ length: frameCount }, (_, frame) => [figure(seed * 1000 + frame, side)]);
  return animate({ width: side * 2, height: side * 2 }, ['body'], [{ tag: 'idle', duration: 100, frames }], []);
}

function unitFiles(number: number): Record<string, string | Uint8Array> {
  const id = `unit${number}`;
  const art = `units/${id}`;
  const portrait = figure(number, 32);
  const damages = ['soldier', 'archer', 'spearman', 'knight', 'mage', 'giant', 'structure', 'commander']
    .map((tag) => `      ${tag}: 0.5\n`)
    .join('');
  return {
    [`config/gameplay/${id}.yaml`]: `weapons:\n  - id: ${id}Weapon\n    rangeMin: 1\n    rangeMax: 1\n    tagDamage:\n${damages}unitClasses:\n  - id: ${id}\n    name: ${id}_name\n    cost: 100\n    movement: walking\n    weapons:\n      - id: ${id}Weapon\nunits:\n  - class: ${id}\n    faction: neutral\n    mapAnimation: ${art}/map_${id}\n    battleAnimation: ${art}/battle_${id}\n`,
    [`config/strings/${id}.yaml`]: `en-GB:\n  ${id}_name: Unit\n  unit_description_${id}: A unit.\n`,
    [`lua/initialized/${id}.lua`]: `local Wargroove = require "wargroove/wargroove"\nlocal M = {}\n${'function M.init()\n    Wargroove.waitTime(1)\nend\n'.repeat(40)}return M\n`,
    [`image/${art}/map_${id}.ase`]: animation(number, 28, 30),
    [`image/${art}/map_${id}.ase.meta`]: `atlas: map_${Math.floor(number / UNITS_IN_AN_ATLAS)}\n`,
    [`image/${art}/battle_${id}.ase`]: animation(number, 96, 60),
    [`image/${art}/battle_${id}.ase.meta`]: 'pivotX: 48\npivotY: 96\n',
    [`image/fx/${id}.png`]: encodePng(portrait, bytesOf(portrait.pixels), 4),
  };
}

export function generateLargeMod(folder: string, scale: number): string {
  const [id, units] = [`Generated${scale}`, UNITS_AT_SCALE_1 * scale];
  writeAtomically(path.join(folder, 'manifest.yaml'), `id: ${id}\nname: ${id}\n`, { flush: false });
  for (let unit = 0; unit < units; unit++) {
    for (const [name, data] of Object.entries(unitFiles(unit)))
      writeAtomically(path.join(folder, 'assets_src', name), data, { flush: false });
  }
  return folder;
}
