// Draws the art and makes the sound of sample-mods/lamplighter.
import { GAME_SAMPLE_RATE, encodeVorbis } from '../../app/formats/audio/vorbis.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import { chime } from '../../app/edit/scaffold/chime.ts';
import { animate, draw, framedPng } from '../../app/edit/scaffold/pixel-art.ts';
import { inksOf, writeSample } from './shared.ts';

const COLUMNS = {
  ...{ A: 1, B: 2, C: 3, D: 5 }, // The army's colour, light to dark.
  ...{ s: 18, t: 20 }, // Skin.
  ...{ '#': 39, w: 33, y: 57, o: 58, b: 53, k: 61, g: 59 },
};
const INKS = inksOf(COLUMNS);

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

const png = (rows: string[], side: number): Buffer => framedPng(draw(rows, INKS), side);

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
  'audio/sfx/lamplighterKindle.ogg': await encodeVorbis(
    [chime({ pitches: [784, 988, 1319], seconds: 0.9, gap: 0.09 })],
    GAME_SAMPLE_RATE,
  ),
};
writeSample('lamplighter', files);
