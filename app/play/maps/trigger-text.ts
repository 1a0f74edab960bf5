import { parameterType } from '../../mod/triggers/parameter-types.ts';
import { PLAIN_VOCABULARY } from '../../mod/triggers/vocabulary.ts';
import { listOf } from '../../pure/wording.ts';
import type { Board, Trigger, TriggerStep, Variable } from '../board/board.ts';
import { META_LOCATIONS } from '../board/locations.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Place } from '../place.ts';
import type { ComposedTrigger } from '../triggers/composed.ts';

export interface TriggerText {
  id: string;
  /** How often, and for whom. */
  scope: string;
  when: string[];
  then: string[];
  /** For one of the mod's `triggers/`: where it is, and what came of trying it last for each player. */
  place?: Place;
  trials?: string[];
}

const RECURRING = new Map(
  Object.entries({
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
  const word = parameterType(type).words.find(
    ({ stored }) => String(typeof stored === 'boolean' ? Number(stored) : stored) === value,
  );
  return word?.label ?? value;
}

/** A mod's own step is told in the words that it gives the editor. */
function stepText(
  kind: 'action' | 'condition',
  { id, parameters }: TriggerStep,
  board: Board,
  catalogue: Catalogue,
): string {
  const types = (kind === 'action' ? catalogue.actions : catalogue.conditions).get(id) ?? [];
  const term = PLAIN_VOCABULARY[kind].get(id);
  const words = parameters.map((value, index) => parameterText(types[index] ?? '', value, board));
  const own = catalogue.playset.texts.get(`trigger_${kind}_readable_${id}`);
  const sentence = own ?? (term?.origin === 'game' ? term.sentence : undefined);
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
    scope: `${RECURRING.get(recurring) ?? recurring}, for ${listOf(tried) || 'no player'}`,
    when: conditions.map((step) => stepText('condition', step, board, catalogue)),
    then: actions.map((step) => stepText('action', step, board, catalogue)),
  };
}

export function composedText(
  { id, place, recurring, players, when, then }: ComposedTrigger,
  trials: string[],
): TriggerText {
  const scope = `${RECURRING.get(recurring) ?? recurring}, for ${players ? listOf(players.map((seat) => `P${seat}`)) : 'each player'}`;
  return { id, scope, when: when.map(({ text }) => text), then, place, trials };
}
