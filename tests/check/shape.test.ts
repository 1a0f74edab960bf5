import { examples, gameplay, strings } from '../helpers/check.ts';
import { png } from '../helpers/media.ts';

const weapon = (fields) => gameplay(`weapons:\n- id: w\n  ${fields}`);
const unit = (fields) => gameplay(`units:\n- class: soldier\n  faction: floran\n  mapAnimation: x\n  ${fields}`);

examples('yaml-syntax', {
  fails: {
    'a tab': [gameplay('weapons:\n\t- id: w'), /^error 2:1 .*tab/],
    'an open quote': [gameplay('a: "x\nb: 2\n'), /^error .*never closed/],
    'a broken settings file': [{ 'groovebench.yaml': 'rules: [' }, /^error/],
  },
  passes: { 'a list that goes on at the margin': gameplay('a: [1,\n2]') },
});

examples('dropped-text', {
  fails: {
    'entries after the end marker': [gameplay('weapons: []\n...\nverbs: []'), /^warning 3:1 .*"verbs: \[\]"/],
    'a colour that is a comment': [{ 'config/art/colours.yaml': 'colours:\n  a: #ff0000' }, /^warning 2:6 .*"#ff0000"/],
    'a rank that is a comment': [strings('\n  a: We are #1 here'), /^warning 2:13 .*"#1 here"/],
  },
  passes: {
    'real comments': {
      ...strings('\n  a: Text # why\n  b: "No. #1"\n  c: Text #why\n...\n# end'),
      ...weapon('rangeMax: 1 #2'),
    },
  },
});

examples('duplicate-key', {
  fails: {
    'two values': [weapon('rangeMax: 1\n  rangeMax: 2'), /^warning 4:3 "rangeMax".*line 3/],
    'a harmless repeat': [weapon('rangeMax: 1\n  rangeMax: 1'), /^info 4:3/],
  },
  passes: { 'one key in two entries': weapon('rangeMax: 1\n- id: v\n  rangeMax: 2') },
});

examples('unknown-key', {
  fails: {
    'a typo': [weapon('rangeMxa: 1'), /^warning 3:3 .*"rangeMxa".*Did you mean "rangeMax"/],
    'a key like one that takes text, with true or false': [
      gameplay('units:\n- class: dog\n  hasBattleAnimation: false'),
      /Did you mean "hasBattleScreen"\?$/,
    ],
    'a typo with a value that the right key cannot take': [weapon('rangeMxa: [1]'), /"rangeMax".*another kind/],
    'the dictionary spelling': [gameplay('verbs:\n- id: v\n  targeted: true'), /Did you mean "targetted"/],
    'a miscased section': [gameplay('unitclasses: []'), /^warning 1:1 .*"unitClasses"/],
    'a key indented too little': [
      gameplay('modifyingUnitClasses:\n- id: dog\n  cost: 1'),
      /belongs under "replace", "add" or "remove"/,
    ],
    'a section indented too far': [weapon('verbs: []'), /indent it less/],
    'a merge key': [weapon('<<: {rangeMax: 1}'), /no merge keys/],
    'a language that the game lacks': [strings('{a: b}', 'en-US'), /"en-US".*"en-GB"/],
    'a typo in a .meta': [{ 'image/a.png': png(), 'image/a.png.meta': 'pivotx: 1' }, /"pivotX"/],
    'a key with no value': [weapon('bogus:'), /"bogus"/],
  },
  passes: {
    "the game's own spellings": gameplay('unitClasses:\n- {id: dog, name: x, hiddenFromCutsceneEditior: true}'),
    'any file name': { 'config/gameplay/units/verbs.yaml': 'weapons: []\ncolours: {}' },
  },
});

examples('wrong-type', {
  fails: {
    'text for a number': [weapon('rangeMax: far'), /^error 3:13 "rangeMax" must be a whole number, not "far"/],
    'one value for a list': [gameplay('unitClasses:\n- id: dog\n  verbs: load'), /^error .*"verbs: \[load\]"/],
    'a bare weapon name': [gameplay('unitClasses:\n- id: dog\n  weapons: [bite]'), /"- id: bite"/],
    'a missing dash': [gameplay('weapons:\n  id: w'), /must be a list/],
    'an empty item': [gameplay('weapons:\n-\n- id: w'), /not empty/],
    'a .meta without its space': [
      { 'image/a.png': png(), 'image/a.png.meta': 'pivotX:1' },
      /^warning .*space after each colon/,
    ],
  },
  passes: {
    'what the game converts': weapon(
      'rangeMax: "2"\n  canMoveAndAttack: 1\n  rangeMin:\n  tagDamage: {dog: 1.2f}\n- id: 5',
    ),
  },
});

examples('out-of-range', {
  fails: {
    'a negative range': [weapon('rangeMin: -1'), /^warning 3:13 .*at least 0, not "-1"/],
    'a minimum above its maximum': [weapon('rangeMin: 3\n  rangeMax: 2'), /more than the "rangeMax"/],
    'half a point': [unit('grabPos: [1]'), /^error .*list of 2/],
    'a colour that is none': [{ 'config/art/colours.yaml': 'colours: {a: "#12345"}' }, /a colour such as/],
    'a pitch that is clamped': [
      { 'audio_event/a.yaml': 'actions: [{type: play, pitch: [1, 3]}]' },
      /between 0.1 and 2/,
    ],
    'a level that does not exist': [{ 'groovebench.yaml': 'rules: {desync: warn}' }, /"warn"/],
  },
  passes: { 'equal bounds': weapon('rangeMin: 2\n  rangeMax: 2') },
});

examples('misread-value', {
  fails: {
    'a decimal comma': [weapon('tagDamage:\n    dog: 0,5'), /^warning 4:10 .*"0,5".* as 0\. \| Write 0\.5/],
    'True and yes': [
      weapon('canMoveAndAttack: True\n  horizontalAndVerticalOnly: yes'),
      /^warning .*as false/,
      /^warning .*as false/,
    ],
    'False, which does no harm': [weapon('canMoveAndAttack: False'), /^info/],
    'a thousands comma': [gameplay('unitClasses:\n- id: dog\n  cost: 1,000'), /as 1\. \| Write 1000/],
    'a fraction for a whole number': [weapon('rangeMax: 2.5'), /as 2\./],
    'a percentage': [weapon('tagDamage: {dog: 55%}'), /Write 0\.55/],
    'digits for text': [strings('{agent: "007"}'), /the number 7/],
    '1 for true in a .meta': [{ 'image/a.png': png(), 'image/a.png.meta': 'trim: 1' }, /as false/],
  },
  passes: {
    'plain values': weapon('canMoveAndAttack: "true"\n  rangeMax: 2.0\n  tagDamage: {dog: .5, hq: 1.2f, mage: 4.}'),
  },
});

examples('missing-field', {
  fails: {
    'an entry without an id': [gameplay('weapons:\n- rangeMax: 1'), /^error 2:3 .*no "id"/],
    'a verb without a script': [gameplay('verbs:\n- {id: v, name: n}'), /no "scriptName"/],
    'a manifest without a name': [{ 'manifest.yaml': 'id: Test' }, /^warning .*no "name"/],
  },
  passes: { 'a change of one field': gameplay('modifyingUnitClasses:\n- id: dog\n  replace: {cost: 1}') },
});

examples('incomplete-unit', {
  fails: {
    'a unit that cannot be shown in battle': [unit('mapSpeed: 4'), /^error 2:10 .*hasBattleScreen: false/],
    'a new class without a unit': [gameplay('unitClasses:\n- id: yeti'), /^warning 2:7 .*"yeti"/],
  },
  passes: {
    'no battle screen': unit('hasBattleScreen: false'),
    'a battle animation': unit('battleAnimation: y'),
    'a building': unit('structureImage: {hasBanners: false}'),
    "a class of the game's": gameplay('unitClasses:\n- id: dog'),
  },
});

examples('unknown-setting', {
  fails: {
    'a mistyped rule and kind': [
      { 'groovebench.yaml': 'rules: {desinc: off}\nknown: {unitclass: [a]}' },
      /"desync"/,
      /"unitClass"/,
    ],
  },
  passes: { 'real ones': { 'groovebench.yaml': 'rules: {off-palette: off}\nknown: {string: [a]}' } },
});
