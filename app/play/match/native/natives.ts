import { aiNatives } from './ai.ts';
import { configNatives } from './config.ts';
import { effectNatives } from './effects.ts';
import { mapNatives } from './map.ts';
import { mirrorChanges } from './mirror.ts';
import { playerNatives } from './players.ts';
import { presentationNatives } from './presentation.ts';
import { promptNatives } from './prompts.ts';
import { unitNatives } from './units.ts';

/** `wargrooveAPI`: all that the game's scripts ask of its engine. */
export const GAME_FUNCTIONS = new Map(
  [
    aiNatives,
    configNatives,
    effectNatives,
    mapNatives,
    playerNatives,
    presentationNatives,
    promptNatives,
    unitNatives,
  ].flatMap((topic) => Object.entries(topic)),
);

/** With what our kernel asks of a match, by a name that no function of the game has. */
export const NATIVES = new Map([...GAME_FUNCTIONS, ['mirror changes', mirrorChanges]]);
