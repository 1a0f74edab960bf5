import type { Kind } from '../symbols/kinds.ts';
import { type Argument, type Block, type Step, type Trigger, isStep } from './model.ts';
import { parameterType } from './parameter-types.ts';
import { MOMENTS } from './vocabulary.ts';

/** How an id reads in a sentence. */
export type Naming = (kind: Kind, id: string) => string;

/** Those that say when come first, as the script tries them. */
export function inOrderOfTrial({ when: { steps } }: Trigger): Step[] {
  return [...steps.filter((step) => isMoment(step)), ...steps.filter((step) => !isMoment(step))];
}

export function isMoment(step: Step, moments = MOMENTS): boolean {
  const inner = step.blocks[step.id]?.steps ?? [];
  const isOne = (other: Step): boolean => isMoment(other, moments);
  if (isStep(step, 'any')) return inner.length > 0 && inner.every(isOne);
  return isStep(step, 'all') ? inner.some(isOne) : isStep(step, ...moments);
}

function wordsFor({ type, value, scalar: { text } }: Argument, { term }: Step, naming: Naming): string {
  const { refers, otherwise, words } = parameterType(type);
  if (value?.is === 'name' && refers) return naming(refers, text);
  if (value?.is === 'word') return value.word.label;
  if (value?.is === 'text') return `“${value.from.scalar.text}”`;
  if (otherwise !== 'location') return text;
  // Where "anywhere" would do, the sentence leaves the "at" to the location.
  return words.length > 0 && term?.origin !== 'mod' ? `at “${text}”` : `“${text}”`;
}

export function sentencesOf(block: Block | undefined, naming?: Naming): string[] {
  return block?.steps.map((step) => sentenceOf(step, naming)) ?? [];
}

export function sentenceOf(step: Step, naming: Naming = (_, id) => id): string {
  const { id, term, args, blocks } = step;
  const head = (term?.sentence ?? id).replace(/\{(\d+)\}/g, (_, index: string) => {
    const argument = args[Number(index)];
    return argument ? wordsFor(argument, step, naming) : '…';
  });
  const inner = Object.entries(blocks)
    .filter(([, block]) => block?.steps.length)
    .map(([key, block]) => `${key === id || key === 'do' ? '' : `${key} `}(${sentencesOf(block, naming).join('; ')})`);
  return [head, ...inner].join(' ');
}
