import { type Tile, isSameTile } from '../../pure/tiles.ts';
import { listOf } from '../../pure/wording.ts';
import { tileName } from '../board/tiles.ts';
import { Abort } from '../lua/machine.ts';
import { Refusal } from '../playset/refusal.ts';
import type { Answer } from './commands.ts';

export interface Question {
  type: 'target' | 'recruit' | 'unload';
  options: Answer[];
}

export type Chooser = (question: Question) => Answer;

/** Ends an order that was begun only to learn what it asks next. */
export class Unanswered extends Abort {
  override frames = [];

  constructor() {
    super('The order asks something.');
  }
}

const WANTED = { target: 'a target', recruit: 'a class to recruit', unload: 'the id of a passenger' };
const MOST_OPTIONS_SHOWN = 12;

const nameOf = (answer: Answer): string => (typeof answer === 'object' ? tileName(answer) : JSON.stringify(answer));

function optionsOf({ options }: Question): string {
  const shown = listOf(options.map(nameOf), { last: 'or', most: MOST_OPTIONS_SHOWN });
  return options.length > 0 ? `it takes ${shown}` : 'it has none to offer';
}

/** A verb that can aim only at the tile where its unit stands needs no target. */
export function refuseToGuess(verb: string, standing: Tile): Chooser {
  return (question) => {
    const [only, ...others] = question.options;
    if (typeof only === 'object' && others.length === 0 && isSameTile(only, standing)) return only;
    throw new Refusal(
      `${verb} asks for ${WANTED[question.type]}, and the order gives no more answers; ${optionsOf(question)}`,
    );
  };
}

/** Each question takes the first answer of its kind that is left, so a target may be given before a menu's choice. */
export function answering(verb: string, answers: readonly Answer[], otherwise: Chooser): Chooser {
  const left = [...answers];
  return (question) => {
    const index = left.findIndex(
      (answer) => answer === false || (typeof answer === 'object') === (question.type === 'target'),
    );
    const [answer] = index < 0 ? [] : left.splice(index, 1);
    if (answer === undefined) return otherwise(question);
    if (answer === false || question.options.some((option) => nameOf(option) === nameOf(answer))) return answer;
    throw new Refusal(`${verb} does not take ${nameOf(answer)} as ${WANTED[question.type]}; ${optionsOf(question)}`);
  };
}
