import { BaseGame, EMPTY_INDEX } from '../../mod/base/base-game.ts';
import { namedOf } from '../../mod/known-names.ts';
import type { Mod } from '../../mod/mod.ts';
import { Symbols } from '../../mod/symbols/symbols.ts';
import { type Step, locationsNamedIn } from '../../mod/triggers/model.ts';
import { NAMED_KINDS } from '../../mod/triggers/parameter-types.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { type Naming, inOrderOfTrial, isMoment, sentenceOf, sentencesOf } from '../../mod/triggers/sentence.ts';
import { nameAndId } from '../../pure/names.ts';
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
  /** Such as "Village (city)", by id. A class that is called as its id says may be missing. */
  unitNames: Map<string, string>;
}

function placeOf({ file, at }: Pick<Step, 'file' | 'at'>): Place {
  return { file: file.path, line: file.lines().position(at.start).line };
}

const NO_GAME = new BaseGame(EMPTY_INDEX, 'none', '');

export function composedOf(mod: Mod, symbols = new Symbols(mod, NO_GAME)): Composed {
  const rulebook = rulebookOf(mod);
  const naming: Naming = (kind, id) => (NAMED_KINDS.includes(kind) ? nameAndId(namedOf(mod, symbols, kind, id)) : id);
  const classes = [...symbols.names('unitClass'), ...Object.keys(mod.game.knownNames.unitClass ?? {})];
  return {
    prefix: `${mod.id}/`,
    locations: locationsNamedIn(rulebook),
    unitNames: new Map(classes.map((id) => [id, naming('unitClass', id)])),
    triggers: rulebook.triggers.map((trigger) => ({
      id: trigger.id,
      place: placeOf(trigger),
      recurring: trigger.recurring,
      players: trigger.players,
      when: inOrderOfTrial(trigger).map((step) => ({
        text: sentenceOf(step, naming),
        isMoment: isMoment(step),
        place: placeOf(step),
      })),
      then: [
        ...sentencesOf(trigger.do, naming),
        ...sentencesOf(trigger.else, naming).map((sentence) => `otherwise, ${sentence}`),
      ],
    })),
  };
}
