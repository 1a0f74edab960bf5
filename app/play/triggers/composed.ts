import type { Mod } from '../../mod/mod.ts';
import { type Step, locationsNamedIn } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { inOrderOfTrial, isMoment, sentenceOf, sentencesOf } from '../../mod/triggers/sentence.ts';
import type { Place } from '../place.ts';

/** A trigger of the mod's `triggers/`, as the sandbox tells of it. */
export interface ComposedTrigger {
  id: string;
  place: Place;
  recurring: string;
  players?: number[];
  /** In the order in which they are tried. */
  when: { text: string; isMoment: boolean; place: Place }[];
  then: string[];
}

export interface Composed {
  /** Before each id, as the game knows the triggers. */
  prefix: string;
  triggers: ComposedTrigger[];
  /** The locations that they name. */
  locations: string[];
}

function placeOf({ file, at }: Pick<Step, 'file' | 'at'>): Place {
  return { file: file.path, line: file.lines().position(at.start).line };
}

export function composedOf(mod: Mod): Composed {
  const rulebook = rulebookOf(mod);
  return {
    prefix: `${mod.id}/`,
    locations: locationsNamedIn(rulebook),
    triggers: rulebook.triggers.map((trigger) => ({
      id: trigger.id,
      place: placeOf(trigger),
      recurring: trigger.recurring,
      players: trigger.players,
      when: inOrderOfTrial(trigger).map((step) => ({
        text: sentenceOf(step),
        isMoment: isMoment(step),
        place: placeOf(step),
      })),
      then: [...sentencesOf(trigger.do), ...sentencesOf(trigger.else).map((sentence) => `otherwise, ${sentence}`)],
    })),
  };
}
