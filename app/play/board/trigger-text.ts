import { SEATS, parameterType, storedText } from '../../mod/triggers/parameter-types.ts';
import { PLAIN_VOCABULARY } from '../../mod/triggers/vocabulary.ts';
import { briefNameAndId } from '../../pure/names.ts';
import { playerLabel } from '../../pure/players.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import { triggerTitle } from '../../pure/trigger-titles.ts';
import { listOf } from '../../pure/wording.ts';
import type { Catalogue } from '../playset/catalogue.ts';
import type { ComposedTrigger } from '../playset/composed.ts';
import { withoutFaction } from '../playset/entries.ts';
import { withSingulars } from '../playset/singulars.ts';
import type { Board, Trigger, TriggerStep, Variable } from './board.ts';
import { defaultTriggers } from './default-triggers.ts';
import { META_LOCATIONS } from './locations.ts';

export interface TriggerText {
  id: string;
  /** How often, and for whom. */
  scope: string;
  when: string[];
  then: string[];
  /** For one of the mod's `triggers/`: where it is, and what came of trying it last for each player. */
  place?: SourceLine;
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

/** A match without this rule keeps its trigger, with a condition that never holds. */
const [DEFEAT_LEFT_OFF] = defaultTriggers(0, false);

function isDefeatLeftOff(trigger: Trigger): boolean {
  return (
    trigger.id === DEFEAT_LEFT_OFF?.id &&
    JSON.stringify(trigger.conditions) === JSON.stringify(DEFEAT_LEFT_OFF.conditions)
  );
}

function parameterText(type: string, value: string, board: Board, { playset }: Catalogue): string {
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
  if (type === 'campaign_flag') return named(board.campaignFlags, 'number');
  if (type === 'counter') return named(board.counters, 'counter');
  if (type.startsWith('player') && SEATS.includes(value)) return playerLabel(SEATS.indexOf(value), board.players);
  if (type === 'string') return `“${value}”`;
  const { words, refers } = parameterType(type);
  const word = words.find((other) => storedText(other) === value);
  const thing = refers && playset.named[refers]?.find(({ id }) => id === withoutFaction(value));
  return word?.label ?? (thing ? briefNameAndId(thing) : value);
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
  const words = parameters.map((value, index) => parameterText(types[index] ?? '', value, board, catalogue));
  const own = catalogue.playset.texts.get(`trigger_${kind}_readable_${id}`);
  const sentence = own ?? (term?.origin === 'game' ? term.sentence : undefined);
  if (sentence === undefined) return [id.replaceAll('_', ' '), words.join(', ')].filter(Boolean).join(': ');
  return sentence.replace(
    /\{(\d+)\}/g,
    (_, index: string) => (own ? words[Number(index)]?.replace(/^at /, '') : words[Number(index)]) ?? '…',
  );
}

export function triggerText(trigger: Trigger, board: Board, catalogue: Catalogue): TriggerText {
  const { id, recurring, players, conditions, actions } = trigger;
  if (isDefeatLeftOff(trigger))
    return {
      id: triggerTitle(id),
      scope: 'This rule is off in this match, so that the board can be empty. New match can switch it on.',
      when: [],
      then: [],
    };
  const tried = players.flatMap((isTried, index) => (isTried ? [playerLabel(index, board.players)] : []));
  return {
    id: triggerTitle(id),
    scope:
      tried.length === 0
        ? 'Switched off, or for no player of this map'
        : `${RECURRING.get(recurring) ?? recurring}, for ${tried.length === board.players.length ? 'all players' : listOf(tried)}`,
    when: conditions.map((step) => withSingulars(stepText('condition', step, board, catalogue))),
    then: actions.map((step) => stepText('action', step, board, catalogue)),
  };
}

export function composedText(
  { id, place, recurring, players, when, then }: ComposedTrigger,
  trials: string[],
  seated?: Board['players'],
): TriggerText {
  const scope = `${RECURRING.get(recurring) ?? recurring}, for ${players ? listOf(players.map((seat) => playerLabel(seat - 1, seated))) : 'each player'}`;
  return { id, scope, when: when.map(({ text }) => text), then, place, trials };
}
