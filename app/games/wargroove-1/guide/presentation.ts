import { WAITS, entries } from './entries.ts';

export const PRESENTATION = entries({
  showMessage: 'Shows a message on the screen.',
  showDialogueBox: `Shows a character saying a message, with an expression. Pass "" for no shout. ${WAITS}`,
  changeObjective: "Sets the text of the map's objective.",
  showObjective: "Shows the map's objective.",
  playCredits: 'Plays the credits of this type.',
  startCutscene:
    'Asks the game to start a cutscene, and goes on at once. Triggers use playCutscene, which waits for the end.',
  playCutscene: `Plays a cutscene to its end. ${WAITS}`,
  isCutscenePlaying: ['boolean', 'Returns true while a cutscene plays.'],
  trackCameraTo: `Moves the camera to a tile, and goes on when it is there. ${WAITS}`,
  lockTrackCamera: 'Makes the camera follow a unit, until unlockTrackCamera.',
  unlockTrackCamera: 'Frees the camera after lockTrackCamera.',
  highlightLocation:
    "Marks a location on the map. location is its id, not the table. The last five say at which steps of the player's order the mark is hidden or shown.",
  playMapSound: 'Plays a sound at a tile. Name an audio event, not a sound file.',
  playPositionlessSound: 'Plays a sound that comes from no tile. Name an audio event, not a sound file.',
  playCutsceneSFX: 'Plays one of the cutscene sounds at a tile.',
  playPositionlessCutsceneSFX: 'Plays one of the cutscene sounds, from no tile.',
  setMapMusic: "Changes the map's music.",
  spawnMapAnimation:
    'Plays an animation on a tile, unless fog hides every tile within radius of it. It does not wait. The parameters after name are optional: sequence is "idle" and layer "units", or else "behind_units" or "over_units".',
  spawnPaletteSwappedMapAnimation:
    "Plays an animation on a tile in a player's colours, unless fog hides every tile within radius of it. sequence, layer and offset are optional.",
  getSplashEffect: 'Returns the name of the animation for a splash in water, to pass to spawnMapAnimation.',
  playUnitAnimation: "Plays a sequence of a unit's map animation. It does not wait: follow it with waitTime.",
  playUnitAnimationOnce:
    "Plays a sequence of a unit's map animation a single time. It does not wait: follow it with waitTime.",
  playUnitDeathAnimation: "Shows a unit's death. To really kill it, set its health to 0 and update it.",
  moveUnitToOverride:
    "Slides a unit's picture to a tile, plus an offset in tiles. Wait for it with isLuaMoving. To really move the unit, set its pos and update it.",
  isLuaMoving: [
    'boolean',
    'Returns true while a unit still slides after moveUnitToOverride. Call waitFrame in a loop until it is false.',
  ],
  setVisibleOverride: 'Shows or hides a unit, until unsetVisibleOverride.',
  unsetVisibleOverride: 'Lets the game decide again whether a unit is shown.',
  setShadowVisible: "Shows or hides a unit's shadow, until unsetShadowVisible.",
  unsetShadowVisible: "Lets the game decide again whether a unit's shadow is shown.",
  setFacingOverride:
    'Turns the picture of a unit, until unsetFacingOverride. It takes a word such as "left" or "right", not the number in pos.facing.',
  unsetFacingOverride: 'Lets the game decide again which way a unit looks.',
  spawnUnitEffect: [
    'number',
    "Attaches an animation to a unit, in front or behind, and returns an id for deleteUnitEffect. It has the owner's colours unless paletteSwap is false.",
  ],
  deleteUnitEffect:
    'Removes an effect by the id that spawnUnitEffect returned. endAnimation is the sequence that it leaves with.',
  deleteUnitEffectByAnimation: "Removes an effect from a unit by its animation's name. endAnimation may be left out.",
  hasUnitEffect: ['boolean', 'Returns true if this animation is attached to the unit.'],
  displayBuffVisualEffect:
    "Shows an aura that belongs to the unit parentId, over the tiles in effectPositions, or else the unit's own. It is only a picture. The parameters after alpha are optional.",
  displayBuffVisualEffectAtPosition:
    'Shows an aura that belongs to the unit parentId at another position. It is only a picture. The parameters after alpha are optional.',
  clearBuffVisualEffect: 'Removes the pictures of auras that belong to a unit.',
  setBuffVisualEffectsOwner: "Hands the pictures of one unit's auras to another unit.",
  playBuffVisualEffectSequence: "Switches the picture of a unit's aura at a position to another sequence.",
  playBuffVisualEffectSequenceOnce: 'Plays a sequence of the picture of an aura a single time, such as "despawn".',
  setIsUsingGroove:
    "Marks a unit as using its groove. Set it to true at the start of a groove's execute; GrooveVerb sets it back.",
  playGrooveCutscene: `Shows a commander's groove cutscene. verb and commanderOverride are optional. ${WAITS}`,
  playGrooveCutsceneForCharacter: `Shows the groove cutscene of a character, with its opening sound. ${WAITS}`,
  playGrooveEffect: "Plays the effect that the game's grooves show as they strike.",
});
