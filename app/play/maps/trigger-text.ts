import { listOf } from '../../support/wording.ts';
import type { Board, Trigger, TriggerStep, Variable } from '../board/board.ts';
import { META_LOCATIONS } from '../board/locations.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { ACTION_SENTENCES, CONDITION_SENTENCES } from './sentences.ts';

export interface TriggerText {
  id: string;
  /** How often, and for whom. */
  scope: string;
  when: string[];
  then: string[];
}

const CHOICES: Record<string, string[] | undefined> = {
  boolean: ['off', 'on'],
  operator: ['exactly', 'other than', 'more than', 'less than', 'at least', 'at most'],
  operation: ['set to', 'add', 'subtract'],
  arithmetic_operation: ['plus', 'minus', 'times', 'divided by'],
  boolean_operation: ['or', 'but not', 'and also'],
};

const WORDS = new Map(
  Object.entries({
    current: 'the current player',
    any: 'any player',
    neutral: 'no player',
    '*unit': 'any unit',
    '*structure': 'any structure',
    '*unit_structure': 'any unit or structure',
    '*commander': 'any commander',
    once: 'Once',
    oncePerPlayer: 'Once each',
    repeat: 'Every time',
    start_of_match: 'At the start of the match',
    end_of_match: 'At the end of the match',
  }),
);

function parameterText(type: string, value: string, board: Board): string {
  const named = (variables: Pick<Variable, 'id' | 'name'>[], noun: string): string => {
    const name = variables.find(({ id }) => id === Number(value))?.name;
    return name ? `“${name}”` : `${noun} ${value}`;
  };
  if (type.startsWith('location')) {
    const [meta] = [...META_LOCATIONS].find(([, id]) => id === Number(value)) ?? [];
    return value === '-1'
      ? 'anywhere'
      : `at ${meta ? `the ${meta.replaceAll('_', ' ')}` : named(board.locations, 'location')}`;
  }
  if (type.startsWith('map_flag')) return named(board.flags, 'flag');
  if (type === 'counter') return named(board.counters, 'counter');
  if (type === 'string') return `“${value}”`;
  return CHOICES[type]?.[Number(value)] ?? (/^(player|unit_class)/.test(type) ? WORDS.get(value) : undefined) ?? value;
}

/** A mod's own step is told in the words that it gives the editor. */
function stepText(
  kind: 'action' | 'condition',
  { id, parameters }: TriggerStep,
  board: Board,
  catalogue: Catalogue,
): string {
  const [types = [], ours] =
    kind === 'action'
      ? [catalogue.actions.get(id), ACTION_SENTENCES]
      : [catalogue.conditions.get(id), CONDITION_SENTENCES];
  const words = parameters.map((value, index) => parameterText(types[index] ?? '', value, board));
  const own = catalogue.playset.texts.get(`trigger_${kind}_readable_${id}`);
  const sentence = own ?? (Object.hasOwn(ours, id) ? ours[id] : undefined);
  if (sentence === undefined) return [id.replaceAll('_', ' '), words.join(', ')].filter(Boolean).join(': ');
  return sentence.replace(
    /\{(\d+)\}/g,
    (_, index: string) => (own ? words[Number(index)]?.replace(/^at /, '') : words[Number(index)]) ?? '…',
  );
}

export function triggerText(
  { id, recurring, players, conditions, actions }: Trigger,
  board: Board,
  catalogue: Catalogue,
): TriggerText {
  const tried = players.flatMap((isTried, index) => (isTried ? [`P${index + 1}`] : []));
  return {
    id: id.replace(/^\$trigger_default_(.*)/, (_, name: string) => `Default: ${name.replaceAll('_', ' ')}`),
    scope: `${WORDS.get(recurring) ?? recurring}, for ${listOf(tried) || 'no player'}`,
    when: conditions.map((step) => stepText('condition', step, board, catalogue)),
    then: actions.map((step) => stepText('action', step, board, catalogue)),
  };
}
