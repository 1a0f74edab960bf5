// Draws build/icon.png: a hammer that is also a note.
import { colourFromHex } from '../../app/formats/image/colour.ts';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { writeAtomically } from '../../app/support/files.ts';
import { draw } from './pixel-art.ts';

const SIDE = 512;
const INKS = { '.': '#4257d2', ':': '#3444ab', w: '#ffffff', g: '#c9d1f7', y: '#ffcf5c', o: '#e59a2f' };
const ROWS = [
  '  ............  ',
  ' .............. ',
  '................',
  '......wwwwwww...',
  '.....wwwwwwwww..',
  '.....wwwwwwwgg..',
  '.....ggggggg:g..',
  '.....:::yo::.:..',
  '........yo......',
  '........yo......',
  '.....yyyyo......',
  '....yyyyyo......',
  '....yyyyoo......',
  ':....oooo:.....:',
  ' :::::::::::::: ',
  '  ::::::::::::  ',
];

const small = draw(ROWS, Object.fromEntries(Object.entries(INKS).map(([letter, hex]) => [letter, colourFromHex(hex)])));
const scale = SIDE / small.width;
const pixels = Uint32Array.from(
  { length: SIDE * SIDE },
  (_, i) => small.pixels[Math.floor(i / SIDE / scale) * small.width + Math.floor((i % SIDE) / scale)] ?? 0,
);
writeAtomically('build/icon.png', encodePng({ width: SIDE, height: SIDE }, bytesOf(pixels), 4));
