import { type Argument, type Block, type Step, type Trigger, isStep } from './model.ts';
import { MOMENTS } from './vocabulary.ts';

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

function wordsFor({ type, value, scalar: { text } }: Argument, { term }: Step): string {
  if (value?.is === 'word') return value.word.label;
  if (value?.is === 'text') return `“${value.from.scalar.text}”`;
  return type.startsWith('location') && term?.origin !== 'mod' ? `at “${text}”` : text;
}

export function sentencesOf(block: Block | undefined): string[] {
  return block?.steps.map(sentenceOf) ?? [];
}

export function sentenceOf(step: Step): string {
  const { id, term, args, blocks } = step;
  const head = (term?.sentence ?? id).replace(/\{(\d+)\}/g, (_, index: string) => {
    const argument = args[Number(index)];
    return argument ? wordsFor(argument, step) : '…';
  });
  const inner = Object.entries(blocks)
    .filter(([, block]) => block?.steps.length)
    .map(([key, block]) => `${key === id || key === 'do' ? '' : `${key} `}(${sentencesOf(block).join('; ')})`);
  return [head, ...inner].join(' ');
}
