import { examples } from '../helpers/check.ts';
import {
  ARMY_RED,
  CLEAR,
  OFF_PALETTE,
  WHITE,
  aseprite,
  cel,
  layer,
  ogg,
  png,
  solidPng,
  tag,
} from '../helpers/media.ts';
import { MANIFEST } from '../helpers/mods.ts';

const PALETTE = 'image/palettes/wargroove_palette.png';
const OVERWRITES = { 'manifest.yaml': `${MANIFEST}overwritesPalette: true` };
const art = (options) => ({ 'image/a.ase': aseprite(options) });
const threeFrames = [[cel()], [cel()], [cel()]];

examples('off-palette', {
  fails: {
    'a stray colour': [{ 'image/units/a.png': png([[OFF_PALETTE]]) }, /^error[^]*#e10131 .*nearest is #e00031/],
  },
  passes: {
    'palette colours, and any colour without a palette': {
      'image/units/a.png': png([[ARMY_RED]]),
      'image/b.png': png([[OFF_PALETTE]]),
    },
  },
});

examples('palette-duplicate', {
  fails: {
    'a colour twice': [
      { [PALETTE]: png([[CLEAR, WHITE, WHITE]]), 'image/units/a.png': png() },
      /#ffffff at \(1, 0\) and \(2, 0\)/,
    ],
  },
  passes: { 'many clear pixels': { [PALETTE]: png([[CLEAR, CLEAR, WHITE]]), 'image/units/a.png': png() } },
});

examples('name-clash', {
  fails: { 'an export beside its source': [{ ...art(), 'image/a.png': png() }, /^warning .*image\/a.ase also gives/] },
  passes: { 'two names': { ...art(), 'image/b.png': png() } },
});

examples('aseprite-mismatch', {
  fails: {
    'layer opacity': [art({ layers: [layer({ name: 'Glow', opacity: 100 })] }), /opacity.*"Glow"/],
    'a hidden group': [
      art({
        layers: [layer({ isGroup: true, visible: false }), layer({ name: 'Sketch', level: 1 })],
        frames: [[cel(undefined, { layer: 1 })]],
      }),
      /group.*"Sketch"/,
    ],
    'another transparent index': [art({ depth: 8, transparentIndex: 3, frames: [[cel([[1]])]] }), /index 3/],
    'a reversed tag': [art({ frames: threeFrames, tags: [tag('run', 0, 2, 'reverse')] }), /forwards.*"run"/],
  },
  passes: {
    'what makes no difference': art({
      layers: [layer(), layer({ opacity: 9 }), layer({ opacity: 9, visible: false })],
      frames: threeFrames,
      tags: [tag('a', 0, 0, 'reverse'), tag('b', 1, 2, 'ping-pong')],
    }),
  },
});

examples('palette-shape', {
  fails: {
    'another size': [
      { ...OVERWRITES, [PALETTE]: solidPng(16, 16), [`${PALETTE}.meta`]: 'trim: false' },
      /^error .*16×16.*256×16/,
    ],
    'a trimmed palette': [{ ...OVERWRITES, [PALETTE]: solidPng(256, 16) }, /trim: false/],
    'no palette': [OVERWRITES, /^warning 5:20/],
  },
  passes: { 'the right shape': { ...OVERWRITES, [PALETTE]: solidPng(256, 16), [`${PALETTE}.meta`]: 'trim: false' } },
});

examples('audio-format', {
  fails: {
    'a stereo effect at 44.1 kHz': [{ 'audio/sfx/a.ogg': await ogg(44100, 2) }, /^warning .*44100 Hz/, /^info .*mono/],
    'a loop point past the end': [
      { 'audio/music/a.ogg': await ogg(48000, 2), 'audio/music/a.ogg.meta': 'streaming: true\nloopPoint: 12000' },
      /^warning 2:12 .*12000 samples/,
    ],
  },
  passes: {
    'advised music': {
      'audio/music/a.ogg': await ogg(48000, 2),
      'audio/music/a.ogg.meta': 'streaming: true\nloopPoint: 11999',
    },
  },
});

const unitWith = (stats, tags) => ({
  'image/a.ase': aseprite({ tags: tags.map((name) => tag(name)) }),
  'config/gameplay/a.yaml': `unitClasses: [{ id: imp, ${stats} }]\nunits: [{ class: imp, faction: felheim, mapAnimation: a }]`,
});

examples('missing-tag', {
  fails: {
    'a unit that cannot run': [
      unitWith('moveRange: 3', ['idle', 'hit', 'death']),
      /^warning .*"run", "run_up" or "run_down"/,
    ],
  },
  passes: {
    'every tag': unitWith('moveRange: 3', ['idle', 'run', 'run_up', 'run_down', 'hit', 'death']),
    'a building of one picture': unitWith('isStructure: true', []),
  },
});
