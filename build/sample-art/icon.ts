// Draws build/icon.png: a hammer that is also a note.
import { draw, enlarged, framedPng } from '../../app/edit/scaffold/pixel-art.ts';
import { colourFromHex } from '../../app/pure/colour.ts';
import { writeAtomically } from '../../app/support/files.ts';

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
writeAtomically('build/icon.png', framedPng(enlarged(small, SIDE / small.width), SIDE));
