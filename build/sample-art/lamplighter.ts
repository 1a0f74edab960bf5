// Draws the art and makes the sound of sample-mods/lamplighter. Run it with `npm run sample-art`.
import { GAME_SAMPLE_RATE, encodeVorbis } from '../../app/formats/audio/vorbis.ts';
import { type Picture, bytesOf } from '../../app/formats/image/picture.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { writeAtomically } from '../../app/support/files.ts';
import { animate, draw } from './pixel-art.ts';

const COLUMNS = {
  ...{ A: 1, B: 2, C: 3, D: 5 }, // The army's colour, light to dark.
  ...{ s: 18, t: 20 }, // Skin.
  ...{ '#': 39, w: 33, y: 57, o: 58, b: 53, k: 61, g: 59 },
};
const palette = DEFAULT_GAME.art.stockPalette();
const INKS = Object.fromEntries(Object.entries(COLUMNS).map(([letter, column]) => [letter, palette.colourAt(column)]));

const HEAD = [
  '     ###     ',
  '    #AAB#    ',
  '   #AABBC#   ',
  '  #ABBBBBC#  ',
  ' #ABBDDDDDC# ',
  ' #BBDsssssD# ',
  ' #BCDs#ss#D# ',
  ' #BCDsssssD# ',
  '  #CCDtttD#  ',
];
const COAT = [
  '  #ABCCoCC#  ',
  ' #ABBBCCCBB##',
  ' #ABBBBCBBBss',
  ' #BBBkkokkC##',
  ' #BBBBBCBBC# ',
  '#CBBCBBCBCCC#',
  '#DCCDCCDCDDD#',
];
const LEGS = {
  standing: [' ###kk#kk### ', '   #bk#bkk#  ', '   ########  '],
  apart: [' #kk#####kk# ', '#bk#    #bkk#', '####    #####'],
  passing: [' ####kkk#### ', '    #bkk#    ', '    #####    '],
};
const FLAMES = [
  ['oyo', 'ywy', 'yyo'],
  ['oyy', 'ywy', 'oyy'],
  ['ywy', 'www', 'ywy'],
  ['kkk', 'kbk', 'kkk'],
];

function lantern(flame: number): string[] {
  return ['  #  ', ' #g# ', '#ggg#', ...(FLAMES[flame] ?? []).map((row) => `#${row}#`), '#ggg#', ' ### '];
}

const RUN = [pose('apart', 1, 0), pose('passing', 0, 1, 1), pose('apart', 1, 1), pose('passing', 0, 0, 1)];

function pose(legs: keyof typeof LEGS, bob: number, flame: number, lift = 0): Picture[] {
  return [
    draw(LEGS[legs], INKS, 4, 21),
    draw([...HEAD, ...COAT], INKS, 4, 5 + bob),
    draw(lantern(flame), INKS, 16, 14 + bob - lift),
  ];
}

function png(rows: string[], side: number): Buffer {
  const top = Math.floor((side - rows.length) / 2);
  const left = ' '.repeat(Math.floor((side - (rows[0]?.length ?? 0)) / 2));
  const framed = Array.from({ length: side }, (_, y) => (left + (rows[y - top] ?? '')).padEnd(side));
  const picture = draw(framed, INKS);
  return encodePng(picture, bytesOf(picture.pixels), 4);
}

/** Three rising notes that ring on. */
function chime(): Float32Array {
  return Float32Array.from({ length: 0.9 * GAME_SAMPLE_RATE }, (_, sample) =>
    [784, 988, 1319].reduce((sum, pitch, note) => {
      const time = sample / GAME_SAMPLE_RATE - note * 0.09;
      return time < 0
        ? sum
        : sum + 0.3 * Math.min(time * 200, 1) * Math.exp(-7 * time) * Math.sin(2 * Math.PI * pitch * time);
    }, 0),
  );
}

const colours = Object.values(INKS);
const files = {
  'image/units/lamplighter/map_lamplighter.ase': animate(
    { width: 24, height: 26 },
    ['legs', 'body', 'lantern'],
    [
      {
        tag: 'idle',
        duration: 200,
        frames: [pose('standing', 0, 0), pose('standing', 0, 1), pose('standing', 1, 0), pose('standing', 1, 1)],
      },
      ...['run', 'run_up', 'run_down'].map((tag) => ({ tag, duration: 100, frames: RUN })),
      { tag: 'death', duration: 140, frames: [pose('apart', 1, 1, 1), pose('apart', 2, 0), pose('apart', 3, 3, 1)] },
      { tag: 'hit', duration: 120, frames: [pose('apart', 2, 1, 2), pose('standing', 1, 0)] },
      {
        tag: 'kindle',
        duration: 120,
        frames: [
          pose('standing', 0, 1, 2),
          pose('standing', 0, 2, 5),
          pose('standing', 0, 1, 5),
          pose('standing', 0, 2, 2),
        ],
      },
    ],
    colours,
  ),
  'image/units/lamplighter/portrait_lamplighter_small.png': png([...HEAD, ...COAT.slice(0, 3)], 17),
  'image/units/lamplighter/portrait_lamplighter_medium.png': png([...HEAD, ...COAT, ...LEGS.standing], 24),
  'image/ui/icons/unit_action_icon_kindle.png': png(lantern(2), 8),
  'image/ui/icons/unit_icons.ase': animate(
    { width: 11, height: 10 },
    ['icon'],
    [{ tag: 'lamplighter', duration: 100, frames: [[draw(lantern(0), INKS, 3, 1)]] }],
    colours,
  ),
  'audio/sfx/lamplighterKindle.ogg': await encodeVorbis([chime()], GAME_SAMPLE_RATE),
};
for (const [path, data] of Object.entries(files)) writeAtomically(`sample-mods/lamplighter/assets_src/${path}`, data);
