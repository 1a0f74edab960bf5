import { examples, gameplay, script, strings } from '../helpers/check.ts';
import { MANIFEST } from '../helpers/mods.ts';
import { WHITE, aseprite, mapFile, campaignFile, ogg, png, tag } from '../helpers/media.ts';

const unitClass = (fields) => gameplay(`unitClasses:\n- id: dog\n  ${fields}`);
const unit = (fields) => gameplay(`units:\n- class: dog\n  faction: floran\n  ${fields}`);
const verb = (fields) => gameplay(`verbs:\n- id: v\n  ${fields}`);
const usedVerb = (fields) => gameplay(`verbs:\n- id: v\n  ${fields}\nunitClasses: [{id: dog, verbs: [v]}]`);
const plays = (name) => script(`local W = require "wargroove/wargroove"\nW.playMapSound("${name}")`);
const biome = (fields) => gameplay(`tilesets:\n- id: t\n  biomes:\n  - {${fields}}`);
const removing = (text) => ({ 'manifest.yaml': `${MANIFEST}remove: ${text}` });
const event = (clip) => ({ 'audio_event/bark.yaml': `actions: [{type: play, clips: [${clip}]}]` });
const TILES = {
  'image/t/a.png': png([[WHITE]]),
  'image/t/_dir.meta': '- data: {tileWidth: 1, tileHeight: 1, atlas: mine}',
};
const clip = await ogg();

examples('unknown-reference', {
  fails: {
    'a weapon': [
      unitClass('weapons: [{id: swrod}]'),
      /^error 3:18 There is no weapon "swrod"\. \| Did you mean "sword"/,
    ],
    'a verb, a groove and a movement type': [
      unitClass('verbs: [fly]\n  grooveId: x\n  movement: walk'),
      /no verb/,
      /no groove/,
      /no movement type.*walking/,
    ],
    'a class and a faction': [
      gameplay('units:\n- {class: dgo, faction: Floran}'),
      /^error.*"dgo"/,
      /^error.*Write "floran"/,
    ],
    'a tag': [gameplay('weapons:\n- id: w\n  tagDamage: {solider: 1}'), /^warning 3:15 .*"soldier"/],
    'a terrain and a biome': [
      gameplay('codex:\n- id: c\n  biome: snow\n  pages: [{terrainType: plain}]'),
      /no biome/,
      /"plains"/,
    ],
    'a colour': [verb('targetColour: targte'), /^warning .*"target"/],
    'a script': [usedVerb('scriptName: verbs/mine'), /^error .*Create assets_src\/lua\/verbs\/mine\.lua/],
    'a script with its extension': [
      { ...usedVerb('scriptName: lua/a.lua'), ...script('return {}') },
      /^error .*Write "a"/,
    ],
    'the script of a verb that nothing uses': [verb('scriptName: verbs/mine'), /^warning .*no script/],
    'a script in another folder': [
      { ...usedVerb('scriptName: verbs/mine'), ...script('return {}', 'grooves/mine') },
      /^error .*The mod has assets_src\/lua\/grooves\/mine\.lua\. Write "grooves\/mine"/,
    ],
    'a script outside lua/': [
      { ...usedVerb('scriptName: verbs/mine'), 'verbs/mine.lua': 'return {}' },
      /^error .*The mod has assets_src\/verbs\/mine\.lua\. Move it to assets_src\/lua\/verbs\/mine\.lua/,
    ],
    "a script of the game's in another folder": [script('require "verb"'), /^error .*Write "wargroove\/verb"/],
    'a clip in the place of its event': [
      { ...plays('sfx/woof.ogg'), ...event('sfx/woof.ogg'), 'audio/sfx/woof.ogg': clip },
      /^warning .*is a clip.*Write "bark", the event that plays it/,
    ],
    'a comparison with a near miss of a class': [script('print(u.unitClassId == "knigth")'), /^warning .*"knight"/],
    'something to remove': [removing('{commander: [mercia, mercya]}'), /^warning 5:30 .*"mercia"/],
    "a string that may be the game's": [verb('name: ui_something_else'), /^info/],
    "a near miss of the game's string": [verb('name: ui_unit_verbs_captrue'), /^warning .*"ui_unit_verbs_capture"/],
    "a string that can only be the mod's": [
      gameplay('verbs:\n- {id: yodel, name: ui_unit_verbs_yodel}'),
      /^warning .*#MISSING#/,
    ],
    "a sound that may be the game's": [unit('sounds: {hit: somethingElse, run: soldierShoutRed99}'), /^info/, /^info/],
    'a near miss of a sound': [unit('sounds: {hit: hitOrgnaic}'), /^warning .*"hitOrganic"/],
    'a clip without its folder': [{ ...event('bark.ogg'), 'audio/sfx/bark.ogg': clip }, /^warning .*"sfx\/bark.ogg"/],
    "art that can only be the mod's": [
      gameplay('unitClasses: [{id: yeti}]\nunits: [{mapAnimation: units/yeti/map_yeti}]'),
      /^error/,
    ],
    'an animation written with .ase': [
      { ...unit('mapAnimation: fx/a.ase'), 'image/fx/a.ase': aseprite() },
      /^error .*Write "fx\/a"/,
    ],
    'an image without .png': [{ ...verb('icon: ui/a'), 'image/ui/a.png': png() }, /^error .*Write "ui\/a.png"/],
    'an :img: name without .png': [
      { ...biome('iconSpriteSheet: ui_Test, iconSprite: ":img:ui/a"'), 'image/ui/a.png': png() },
      /^error .*":img:ui\/a.png"/,
    ],
    "an atlas named for another mod's id": [
      unitClass('classIconSpritesheet: ui_TolstoyMod'),
      /^error .*another mod's id.*"ui_Test"/,
    ],
    'an atlas with nothing in it': [unitClass('classIconSpritesheet: ui_Test'), /^error .*no image goes into it/],
    'a class icon without its tag': [
      { ...unitClass('classIconSpritesheet: ui_Test'), 'image/ui/unit_icons.ase': aseprite({ tags: [tag('cat')] }) },
      /^warning .*tag "dog"/,
    ],
    'an image that is cut into tiles': [{ ...verb('icon: t/a.png'), ...TILES }, /^error .*cut into tiles/],
    'a sprite that is cut into tiles': [
      { ...biome('iconSpriteSheet: mine, iconSprite: ":img:t/a.png"'), ...TILES },
      /^error .*cut into tiles/,
    ],
    'an emote whose tag is not in the file': [
      {
        ...unit('battleAnimation: a\n  emotes: {x: emote_sda}'),
        'image/a.ase': aseprite({ tags: [tag('emote_sad')] }),
      },
      /^warning 5:15 .*"emote_sad"/,
    ],
    'a required module': [
      script('require "wargroove/wargrove"\nrequire "wargroove.verb"'),
      /^error 1:9 .*"wargroove\/wargroove"/,
      /^error 2:9 .*"wargroove\/verb"/,
    ],
    'literals given to the game': [
      script(
        'local W = require "wargroove/wargroove"\nW.spawnUnit(0, p, "felheim:soldeir")\nW.playMapSound("unitDei", p)',
      ),
      /^error 2:28 .*"soldier"/,
      /^warning 3:16 .*"unitDie"/,
    ],
  },
  passes: {
    "the game's names and the mod's, in any file": {
      ...unitClass('weapons: [{id: sword}, {id: w}]\n  grooveId: ""'),
      'config/gameplay/b.yaml': 'weapons: [{id: w}]',
    },
    'a tag that a change adds': gameplay(
      'modifyingUnitClasses: [{id: dog, add: {tags: [pet]}}]\nweapons: [{id: w, tagDamage: {pet: 1}}]',
    ),
    'a colour for verbs': gameplay('colours: {grid_grass_hex: "#112233"}\nverbs: [{id: v, targetColour: hex}]'),
    'tiles by their base name': { ...biome('spriteSheet: mine, spriteBase: ":img:t/a.png"'), ...TILES },
    "an emote of the game's art": unit(
      'battleAnimation: units/soldier/cherrystone/battle_soldier_cherrystone\n  emotes: {x: y}',
    ),
    'its own clip': { ...event('sfx/bark.ogg'), 'audio/sfx/bark.ogg': clip },
    'a standard module': script('require "math"'),
    'ids that the mod builds at run time': {
      ...unitClass('verbs: [cast_fire]'),
      'groovebench.yaml': 'known: {verb: ["cast_*"]}',
    },
  },
});

examples('duplicate-id', {
  fails: {
    'an id in two files': [
      { ...verb('name: a'), 'config/gameplay/b.yaml': 'verbs: [{id: v}]' },
      /^warning .*verb "v".*a\.yaml:2/,
    ],
    'two looks for one faction': [unit('name: a\n- class: dog\n  faction: floran'), /"dog" of "floran"/],
    'a string in two files': [
      { ...strings('{a: x}'), 'config/strings/more.yaml': 'en-GB: {a: y}' },
      /en-GB string "a"/,
    ],
  },
  passes: {
    'one id for two kinds': gameplay('verbs: [{id: v}]\ngrooves: [{id: v}]'),
    'biomes added to a tileset': gameplay('tilesets: [{id: t, biomes: []}, {id: t}]'),
    'one string in two languages': { ...strings('{a: x}'), ...strings('{a: y}', 'de-DE') },
  },
});

examples('removed-but-used', {
  fails: {
    'a removed faction': [{ ...removing('{faction: [floran]}'), ...unit('name: a') }, /^warning 3:12 .*"floran"/],
  },
  passes: { 'another faction': { ...removing('{faction: [felheim]}'), ...unit('name: a') } },
});

examples('case-clash', {
  fails: {
    "an id like the game's": [gameplay('weapons: [{id: Sword}]'), /the game's "sword"/],
    'two ids': [gameplay('weapons: [{id: axe1}, {id: Axe1}]'), /the mod's "axe1"/],
    ...(process.platform === 'linux' && {
      'two files': [{ 'lua/a.lua': 'x=1', 'lua/A.lua': 'x=1' }, /one file on Windows/],
    }),
  },
  passes: { 'an override': gameplay('weapons: [{id: sword}]') },
});

examples('unused-asset', {
  fails: {
    'art and sound': [{ 'image/a.png': png(), 'audio/a.ogg': clip }, /^info .*clip "a.ogg"/, /^info .*image "a.png"/],
  },
  passes: {
    'art in config': { ...verb('icon: a.png'), 'image/a.png': png() },
    'art whose name a script builds': { ...script('f("fx/spark_" .. colour)'), 'image/fx/spark_red.ase': aseprite() },
    "a replacement of the game's art": { 'image/ui/icons/unit_action_icon_attack.png': png() },
  },
});

examples('misplaced-file', {
  fails: {
    'a folder in the wrong case': [{ 'Image/a.png': png() }, /under assets_src\/image/],
    'gameplay config elsewhere': [{ 'config/units/a.yaml': 'units: []' }, /only from config\/gameplay/],
    'a .meta named without the extension': [
      { 'image/a.ase': aseprite(), 'image/a.meta': 'pivotX: 1' },
      /^warning .*"a.ase.meta"/,
    ],
    'a .csv': [{ 'config/gameplay/units.csv': 'a,b\n' }, /read as YAML/],
  },
  passes: { 'files in their places': { 'image/a.png': png(), 'image/a.png.meta': 'pivotX: 1', 'notes/todo.txt': 'x' } },
});

const TRIGGER = gameplay('triggerActions:\n- id: go\n  parameters: [{type: player}, {type: integer}]');
const readable = (text) => ({ ...TRIGGER, ...strings(`{trigger_action_readable_go: "${text}"}`) });

examples('missing-string', {
  fails: {
    "a unit's description": [gameplay('unitClasses: [{id: yeti}]'), /^warning .*"unit_description_yeti"/],
    "a trigger's strings": [
      { ...TRIGGER, ...strings('{trigger_action_name_go: a, trigger_action_raedable_go: b}') },
      /description_go/,
      /readable_go.*raedable/,
    ],
  },
  passes: {
    'a description': { ...gameplay('unitClasses: [{id: yeti}]'), ...strings('{unit_description_yeti: a}') },
    "a class of the game's": unitClass('cost: 1'),
  },
});

examples('placeholder-mismatch', {
  fails: {
    'one too many': [readable('{0} {1} {2}'), /has \{2\}, but the trigger has 2 parameters/],
    'one left out': [readable('{0}'), /leaves out \{1\}/],
    'a translation': [
      { ...strings('{a: "{0} gold"}'), ...strings('{a: "{1} Gold"}', 'de-DE') },
      /\{1\} in de-DE, but \{0\} in en-GB/,
    ],
  },
  passes: { 'any order': readable('{1}, then {0} and {1}') },
});

const stamp = (id) => ({ id, versionHash: 'map1' });
const map = (more) => mapFile({ properties: { name: 'Duel' }, mods: [stamp('Test')], ...more });
const terrains = (used) => ({
  terrains: ['plains', 'swamp'],
  cells: [{ layers: [{ terrain: used }, { terrain: -1 }] }],
});

examples('map-other-mod', {
  fails: {
    'a second mod': [{ 'maps/a.map': map({ mods: [stamp('Test'), stamp('Other')] }) }, /map "Duel" uses "Other"/],
  },
  passes: { 'this mod alone': { 'maps/a.map': map({ owningMod: stamp('Test') }) } },
});

examples('map-missing-content', {
  fails: {
    'a unit, a terrain and an action, within a campaign': [
      {
        'campaigns/a.cmp': campaignFile({
          maps: [
            { mapData: map({ units: [{ type: 'yeti' }], ...terrains(1), triggers: [{ actions: [{ id: 'go' }] }] }) },
          ],
        }),
      },
      /^error .*unit class "yeti"/,
      /terrain "swamp"/,
      /trigger action "go"/,
    ],
    'a removed unit': [{ ...removing('{unitClass: [dog]}'), 'maps/a.map': map({ units: [{ type: 'dog' }] }) }, /"dog"/],
  },
  passes: {
    'a terrain that is listed but not placed': { 'maps/a.map': map({ units: [{ type: 'dog' }], ...terrains(0) }) },
  },
});
