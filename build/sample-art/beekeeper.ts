// Draws the art and makes the sounds of sample-mods/beekeeper.
import { chime } from '../../app/edit/scaffold/chime.ts';
import { type Take, animate, draw, enlarged, framedPng } from '../../app/edit/scaffold/pixel-art.ts';
import { GAME_SAMPLE_RATE, encodeVorbis } from '../../app/formats/audio/vorbis.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import { inksOf, painted, writeSample } from './shared.ts';

const INKS = inksOf({
  A: 1,
  B: 2,
  C: 3,
  s: 18,
  t: 20,
  '#': 39,
  w: 33,
  y: 57,
  o: 58,
  k: 61,
  v: 'cae4ff',
  g: '73a205',
  G: '46850c',
});
const COLOURS = Object.values(INKS);
const FACES = {
  neutral: ['s#ss#s', 'ssssss', 'ssttss'],
  happy: ['s#ss#s', 'stssts', 'ssttss'],
  sad: ['ssssss', 's#ss#s', 'stttts'],
  extra: ['##ss##', 'ssssss', 'ss##ss'],
};
const COAT = [
  '   #ABBoBBC#  ',
  '  #sABBoBBCs# ',
  '  ##AwwwwwC## ',
  '   #AwwywwC#  ',
  '  #ABwwwwwCC# ',
  '  #CCCCCCCCC# ',
  '   ##k###k##  ',
];
const BEE = [' vv ', '#B#B', ' ## '];
const HIVE = [
  '    ####    ',
  '  ##yyyo##  ',
  ' #yyyyyyoo# ',
  ' #kkkkkkkk# ',
  '#yyyyyyyyoo#',
  '#kkkkkkkkkk#',
  '#yyyy##yyoo#',
  '#yyy####yoo#',
  '############',
];

function head(mood: keyof typeof FACES = 'neutral'): string[] {
  return [
    '     ####     ',
    '    #yyyo#    ',
    ' ###BBBBCC### ',
    '#yyyyyyyyyooo#',
    ' ############ ',
    ...FACES[mood].map((row) => `  #v${row}v#  `),
    '  #vvvvvvvv#  ',
  ];
}

const figure = (mood?: keyof typeof FACES): Picture => draw([...head(mood), ...COAT], INKS);

/** Each frame is how far she is moved across and down, in her own pixels. Her bee circles her all the while. */
function takes(moves: Record<string, [number, number][]>, scale: number, left: number, top: number): Take[] {
  return Object.entries(moves).map(([tag, frames]) => ({
    tag,
    duration: 140,
    frames: frames.map(([x, y], index) => [
      {
        ...enlarged(figure(/hit|death/.test(tag) ? 'sad' : tag.includes('wave') ? 'happy' : 'neutral'), scale),
        x: left + x * scale,
        y: top + y * scale,
      },
      { ...enlarged(draw(BEE, INKS), scale), x: left + (index % 4) * 3 * scale, y: top - (4 - (index % 2)) * scale },
    ]),
  }));
}

const BREATHING: [number, number][] = [
  [0, 0],
  [0, 0],
  [0, 1],
  [0, 1],
];
const STEPS: [number, number][] = [
  [0, -1],
  [0, 1],
];
const FLINCH: [number, number][] = [
  [-2, 0],
  [-1, 0],
];
const LEAP: [number, number][] = [
  [0, 1],
  [1, -1],
  [2, -2],
  [1, 0],
];
const COMMON = {
  idle: BREATHING,
  run: STEPS,
  hit: FLINCH,
  death: [
    [0, 1],
    [0, 2],
    [0, 4],
  ] as [number, number][],
};

function swarm(frame: number): Picture[] {
  return [0, 1, 2, 3, 4].map((bee) => {
    const angle = (frame / 6 + bee / 5) * 2 * Math.PI;
    return draw(BEE, INKS, Math.round(14 + 11 * Math.cos(angle)), Math.round(14 + 8 * Math.sin(2 * angle)));
  });
}

const hill = (x: number): number => 100 + 10 * Math.sin((x * Math.PI) / 75);
const meadow = {
  far: painted(300, 175, (x, y) => (y < hill(x) ? undefined : (x * 7 + y * 13) % 97 === 0 ? INKS.y : INKS.g)),
  near: painted(300, 175, (x, y) => (y > 166 - ((x * 5) % 7) ? INKS.G : undefined)),
};

/** A rough tone that swells and wavers. */
function buzz(pitch: number, seconds: number): Float32Array {
  return Float32Array.from({ length: seconds * GAME_SAMPLE_RATE }, (_, sample) => {
    const time = sample / GAME_SAMPLE_RATE;
    const phase = 2 * Math.PI * pitch * time + 3 * Math.sin(2 * Math.PI * 7 * time);
    return (
      0.25 *
      Math.sin((Math.PI * time) / seconds) *
      (Math.sin(phase) + Math.sin(2 * phase) / 2 + Math.sin(3 * phase) / 3)
    );
  });
}

const tune = chime({
  pitches: [392, 494, 587, 494, 440, 523, 659, 523, 392, 587, 494, 392],
  seconds: 6,
  gap: 0.5,
  decay: 4,
});
const still = (picture: Picture): Buffer =>
  animate(picture, ['picture'], [{ tag: 'idle', duration: 100, frames: [[picture]] }], COLOURS);
const UNIT = 'image/units/commander_melissa';

writeSample('beekeeper', {
  [`${UNIT}/map_commander_melissa.ase`]: animate(
    { width: 24, height: 28 },
    ['melissa', 'bee'],
    takes({ ...COMMON, run_up: STEPS, run_down: STEPS, groove: LEAP }, 1, 5, 7),
    COLOURS,
  ),
  [`${UNIT}/battle_commander_melissa.ase`]: animate(
    { width: 64, height: 76 },
    ['melissa', 'bee'],
    takes(
      { ...COMMON, attack: LEAP, idle_calm: BREATHING, hit_calm: FLINCH, emote_wave: STEPS, run_tiptoe: BREATHING },
      3,
      11,
      14,
    ),
    COLOURS,
  ),
  [`${UNIT}/portrait_commander_melissa_small.png`]: framedPng(figure(), 17),
  [`${UNIT}/portrait_commander_melissa_medium.png`]: framedPng(figure('happy'), 24),
  ...Object.fromEntries(
    (Object.keys(FACES) as (keyof typeof FACES)[]).map((mood) => [
      `image/portraits/commanders/small/melissa_portrait_${mood}.png`,
      framedPng(enlarged(draw([...head(mood), ...COAT.slice(0, 3)], INKS), 3), 36),
    ]),
  ),
  'image/portraits/commanders/big/melissa_portrait.ase': still(enlarged(figure(), 7)),
  'image/portraits/commanders/big/melissa_portrait_groove.png': framedPng(enlarged(figure('extra'), 12), 200),
  'image/ui/icons/class_commander_melissa.png': framedPng(draw(HIVE, INKS), 12),
  'image/ui/icons/unit_action_icon_groove_melissa.png': framedPng(enlarged(draw(BEE, INKS), 2), 8),
  'image/fx/swarm.ase': animate(
    { width: 32, height: 32 },
    ['1', '2', '3', '4', '5'],
    [{ tag: 'idle', duration: 80, frames: [0, 1, 2, 3, 4, 5].map(swarm) }],
    COLOURS,
  ),
  'image/backgrounds/props/beehive.ase': still(enlarged(draw(HIVE, INKS), 2)),
  'image/backgrounds/meadow.ase': animate(
    meadow.far,
    ['scenery'],
    Object.entries(meadow).map(([tag, picture]) => ({ tag, duration: 100, frames: [[picture]] })),
    COLOURS,
  ),
  'audio/sfx/swarm.ogg': await encodeVorbis([buzz(210, 1)], GAME_SAMPLE_RATE),
  'audio/sfx/melissaHum1.ogg': await encodeVorbis([buzz(330, 0.4)], GAME_SAMPLE_RATE),
  'audio/sfx/melissaHum2.ogg': await encodeVorbis([buzz(392, 0.4)], GAME_SAMPLE_RATE),
  'audio/music/hive_song.ogg': await encodeVorbis([tune, tune], GAME_SAMPLE_RATE),
});
