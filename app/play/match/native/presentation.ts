import type { Kind } from '../../../mod/symbols/kinds.ts';
import { quote } from '../../../pure/wording.ts';
import { tileName } from '../../board/tiles.ts';
import { unitName } from '../../board/units.ts';
import { type LuaValue, text, tile, truth, whole } from '../../lua/values.ts';
import { named, unitOf } from './arguments.ts';
import type { Natives, NativeContext } from './context.ts';

// What only shows or plays something. Its arguments are read as the game reads them, and it is logged.

type Native = Natives[string];

/** Any other text is shown as it is. */
const STRING_KEY = /^[a-z][a-z\d]*(_[a-z\d]+)+$/;

const at = (place: LuaValue): string => ` at ${tileName(tile(place))}`;

const sound =
  (kind: Kind, hasPlace: boolean): Native =>
  (context, name, place) =>
    context.log('sound', named(context, kind, name) + (hasPlace ? at(place) : ''));

const mapAnimation: Native = (context, place, name) =>
  context.log('animation', named(context, 'animation', name) + at(place));

function unitAnimation(context: NativeContext, id: LuaValue, sequence: LuaValue): void {
  const unit = unitOf(context, id);
  context.log(
    'animation',
    `${text(sequence)} of ${unit ? unitName(context, unit) : 'a unit that is not in the match'}`,
  );
}

/** A map writes `$key` for a string. The game's own strings are not ours to show. */
function wordsOf({ catalogue }: NativeContext, written: string): string {
  const key = /^\$(\S+)$/.exec(written)?.[1];
  return (
    catalogue.playset.texts.get(key ?? written) ??
    (key && STRING_KEY.test(key) ? `(the game's text ${quote(key)})` : written)
  );
}

function say(context: NativeContext, words: LuaValue, speaker = ''): void {
  const key = text(words);
  if (STRING_KEY.test(key)) context.uses('string', key);
  context.log('message', (speaker === '' ? '' : `${speaker}: `) + wordsOf(context, key));
}

/** By the name that the map's maker gave it. */
function cutscene(context: NativeContext, id: LuaValue): void {
  const map = context.catalogue.playset.maps.find(({ name }) => name === context.board.map);
  const name = map?.content.cutscenes.find((own) => own.id === text(id))?.name ?? text(id);
  context.log('animation', name === '' ? 'an untitled cutscene' : `the cutscene ${quote(wordsOf(context, name))}`);
}

const buffSequence: Native = (context, _id, place, name) => {
  tile(place);
  named(context, 'animation', name);
};

const needsTile =
  (index: number): Native =>
  (_context, ...args) =>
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
  playUnitDeathAnimation: (context, id) => unitAnimation(context, id, 'death'),
  playGrooveCutscene: (context, id) => unitAnimation(context, id, 'groove cutscene'),
  playGrooveCutsceneForCharacter: (context, name) =>
    context.log('animation', `groove cutscene of ${named(context, 'commander', name)}`),
  playCutscene: cutscene,
  startCutscene: cutscene,

  displayBuffVisualEffect: (context, _id, _player, name) => void named(context, 'animation', name),
  displayBuffVisualEffectAtPosition: (context, id, place, _player, name) => buffSequence(context, id, place, name),
  playBuffVisualEffectSequence: buffSequence,
  playBuffVisualEffectSequenceOnce: buffSequence,

  showMessage: (context, words) => say(context, words),
  changeObjective: (context, words) => say(context, words, 'Objective'),
  showDialogueBox: (context, _expression, speaker, words) => say(context, words, named(context, 'commander', speaker)),
};
