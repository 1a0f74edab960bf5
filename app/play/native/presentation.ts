import type { Kind } from '../../mod/symbols/kinds.ts';
import { tileName } from '../board/tiles.ts';
import { unitName } from '../board/units.ts';
import { type LuaValue, text, tile, truth, whole } from '../lua/values.ts';
import { named, unitOf } from './arguments.ts';
import type { Natives, Scene } from './scene.ts';

// What only shows or plays something. Its arguments are read as the game reads them, and it is logged.

type Native = Natives[string];

/** Any other text is shown as it is. */
const STRING_KEY = /^[a-z][a-z\d]*(_[a-z\d]+)+$/;

const at = (place: LuaValue): string => ` at ${tileName(tile(place))}`;

const sound =
  (kind: Kind, hasPlace: boolean): Native =>
  (scene, name, place) =>
    scene.log('sound', named(scene, kind, name) + (hasPlace ? at(place) : ''));

const mapAnimation: Native = (scene, place, name) =>
  scene.log('animation', named(scene, 'animation', name) + at(place));

function unitAnimation(scene: Scene, id: LuaValue, sequence: LuaValue): void {
  const unit = unitOf(scene, id);
  scene.log('animation', `${text(sequence)} of ${unit ? unitName(scene, unit) : 'a unit that is not in the match'}`);
}

function say(scene: Scene, words: LuaValue, speaker = ''): void {
  const key = text(words);
  if (STRING_KEY.test(key)) scene.uses('string', key);
  scene.log('message', (speaker === '' ? '' : `${speaker}: `) + (scene.catalogue.playset.texts.get(key) ?? key));
}

const buffSequence: Native = (scene, _id, place, name) => {
  tile(place);
  named(scene, 'animation', name);
};

const needsTile =
  (index: number): Native =>
  (_scene, ...args) =>
    void tile(args[index]);

const WITHOUT_EFFECT = [
  ...['lockTrackCamera', 'unlockTrackCamera', 'clearDisplayTargets', 'highlightLocation', 'showObjective'],
  ...['setShadowVisible', 'unsetShadowVisible', 'setFacingOverride'],
  ...['clearBuffVisualEffect', 'setBuffVisualEffectsOwner', 'setIsUsingGroove', 'playGrooveEffect'],
  ...['forceAction', 'queueForceAction', 'forceOpenTutorial', 'queueForceOpenTutorial', 'addTutorial'],
  ...['notifyEvent', 'setThreatMap', 'updateFogOfWar', 'playCredits'],
];

/** All that takes time in the game is over at once. */
const NEVER_BUSY = ['isCameraTracking', 'isCutscenePlaying', 'isLuaMoving'];

export const presentationNatives: Natives = {
  ...Object.fromEntries(WITHOUT_EFFECT.map((name) => [name, () => undefined])),
  ...Object.fromEntries(NEVER_BUSY.map((name) => [name, () => false])),
  trackCameraTo: needsTile(0),
  displayTarget: needsTile(0),
  openFishingUI: needsTile(0),
  moveUnitToOverride: needsTile(1),

  setVisibleOverride: ({ pending }, id, isVisible) =>
    void pending.invisible[truth(isVisible) ? 'delete' : 'add'](whole(id)),
  unsetVisibleOverride: ({ pending }, id) => void pending.invisible.delete(whole(id)),

  playMapSound: sound('audioEvent', true),
  playPositionlessSound: sound('audioEvent', false),
  playCutsceneSFX: sound('cutsceneSound', true),
  playPositionlessCutsceneSFX: sound('cutsceneSound', false),
  setMapMusic: sound('music', false),

  spawnMapAnimation: mapAnimation,
  spawnPaletteSwappedMapAnimation: mapAnimation,
  playUnitAnimation: unitAnimation,
  playUnitAnimationOnce: unitAnimation,
  playUnitDeathAnimation: (scene, id) => unitAnimation(scene, id, 'death'),
  playGrooveCutscene: (scene, id) => unitAnimation(scene, id, 'groove cutscene'),
  playGrooveCutsceneForCharacter: (scene, name) =>
    scene.log('animation', `groove cutscene of ${named(scene, 'commander', name)}`),
  playCutscene: (scene, id) => scene.log('animation', `cutscene ${text(id)}`),
  startCutscene: (scene, id) => scene.log('animation', `cutscene ${text(id)}`),

  displayBuffVisualEffect: (scene, _id, _player, name) => void named(scene, 'animation', name),
  displayBuffVisualEffectAtPosition: (scene, id, place, _player, name) => buffSequence(scene, id, place, name),
  playBuffVisualEffectSequence: buffSequence,
  playBuffVisualEffectSequenceOnce: buffSequence,

  showMessage: (scene, words) => say(scene, words),
  changeObjective: (scene, words) => say(scene, words, 'Objective'),
  showDialogueBox: (scene, _expression, speaker, words) => say(scene, words, named(scene, 'commander', speaker)),
};
