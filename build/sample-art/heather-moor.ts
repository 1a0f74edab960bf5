// Draws the art of sample-mods/heather-moor.
import { animate, framedPng } from '../../app/edit/scaffold/pixel-art.ts';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { channelsOf, rgba } from '../../app/pure/colour.ts';
import { PALETTE, inksOf, painted, writeSample } from './shared.ts';

const TILE = 24;
const NEUTRAL_ROW = 15;
const { stem, leaf, bloom, bud } = inksOf({ stem: '435d45', leaf: '46850c', bloom: 'b945d3', bud: 'eb7fe0' });

/** Sprigs on a staggered grid, clear between them so that the plains show through. */
function heatherAt(x: number, y: number): number | undefined {
  const row = Math.floor(y / 6);
  const [across, down] = [(x + row * 3 + Math.floor(x / TILE) * 2) % 6, y % 6];
  if (across === 2) return [bud, bloom, bloom, stem, stem][down];
  return Math.abs(across - 2) === 1 ? [undefined, (row + across) % 3 ? bloom : bud, undefined, leaf][down] : undefined;
}

const tiles = painted(2 * TILE, TILE, heatherAt);
const { width, height, pixels } = PALETTE.picture;
const mossy = painted(width, height, (x, y) => {
  const colour = pixels[y * width + x] ?? 0;
  const [red, green, blue] = channelsOf(colour);
  return y === NEUTRAL_ROW && colour ? rgba(red - 12, green + 9, blue - 31) : colour;
});

writeSample('heather-moor', {
  'image/terrain/heather_tileset.ase': animate(tiles, ['heather'], [{ tag: '', duration: 100, frames: [[tiles]] }], []),
  'image/ui/icons/terrain_heather.png': framedPng(painted(TILE, TILE, heatherAt), TILE),
  'image/palettes/wargroove_palette.png': encodePng(mossy, bytesOf(mossy.pixels), 4),
});
