import { field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import { memoized } from '../../support/memo.ts';
import { entriesIn } from '../gameplay-entries.ts';
import type { Mod } from '../mod.ts';
import { mainTextsOf } from '../strings.ts';
import { GAME_ACTIONS, GAME_CONDITIONS, type Phrase } from './game-steps.ts';

export type StepKind = 'condition' | 'action';

/** What a condition or an action is, apart from any use of it. */
export interface Term {
  id: string;
  kind: StepKind;
  origin: 'game' | 'groovebench' | 'mod';
  sentence: string;
  types: string[];
  /** It has conditions under its own key, in place of parameters. */
  holdsConditions?: boolean;
  /** The keys beside its own that hold actions. */
  branches: string[];
  /** Its branch is run with a unit as `unit`. */
  givesUnit?: boolean;
}

export type Vocabulary = Record<StepKind, ReadonlyMap<string, Term>>;

type OwnPhrase = [...Phrase, more?: Partial<Term>];

const OWN_CONDITIONS: Record<string, OwnPhrase> = {
  any: ['at least one of these is true', '', { holdsConditions: true }],
  all: ['all of these are true', '', { holdsConditions: true }],
  not: ['none of these is true', '', { holdsConditions: true }],
  compare: ['{0} is {1} {2}', 'integer operator integer'],
  chance: ['a chance of {0}% comes up', 'integer'],
  every_turns: ['the turn number is a multiple of {0}', 'integer'],
  after_turns: ['{0} turns have passed', 'integer'],
  lua: ['the Lua {0} is true', 'lua_value'],
};

const OWN_ACTIONS: Record<string, OwnPhrase> = {
  if: ['if', '', { holdsConditions: true, branches: ['then', 'else'] }],
  for_each_player: ['for {0}', 'side', { branches: ['do'] }],
  for_each_unit: [
    'for {0} of {1} {2}, one at a time',
    'unit_class_star player_neutral_star location_star',
    { branches: ['do'], givesUnit: true },
  ],
  for_each_lost_unit: [
    'for {0} of {1} just killed by {2}, one at a time',
    'unit_class_star player_neutral_star player_star',
    { branches: ['do'], givesUnit: true },
  ],
  set: ['set {0} to {1}', 'variable integer'],
  increase: ['increase {0} by {1}', 'variable integer'],
  pay: ['have {0} pay {1} gold', 'player integer', { branches: ['then', 'else'] }],
  call: ['do the group of actions {0}', 'group'],
  enable: ['switch the trigger {0} on', 'trigger'],
  disable: ['switch the trigger {0} off', 'trigger'],
  lua: ['run the Lua {0}', 'lua_code'],
};

/** These hold only at one check, and not from then on. */
export const EVENTS = ['start_of_turn', 'end_of_turn', 'end_of_unit_turn', 'unit_lost', 'unit_killed'];
/** These say when a trigger is meant, and not whether it succeeds. */
export const MOMENTS = [...EVENTS, 'player_turn', 'every_turns', 'after_turns'];

/** Whether the game's script fails if this parameter is "anywhere". Those that move or reshape an area do. */
export function needsTiles({ origin, types }: Term, type: string): boolean {
  return origin === 'game' && types[0] === 'location_real' && type === 'location';
}

function termsOf(kind: StepKind, origin: Term['origin'], phrases: Record<string, OwnPhrase>): Term[] {
  return Object.entries(phrases).map(([id, [sentence, types, more]]) => ({
    ...{ id, kind, origin, sentence },
    types: types.match(/\S+/g) ?? [],
    branches: [],
    ...more,
  }));
}

function vocabularyWith(own: (kind: StepKind) => Term[]): Vocabulary {
  const listed = (kind: StepKind, ours: Record<string, OwnPhrase>, games: Record<string, Phrase>): Map<string, Term> =>
    new Map(
      [...termsOf(kind, 'groovebench', ours), ...termsOf(kind, 'game', games), ...own(kind)].map((term) => [
        term.id,
        term,
      ]),
    );
  return {
    condition: listed('condition', OWN_CONDITIONS, GAME_CONDITIONS),
    action: listed('action', OWN_ACTIONS, GAME_ACTIONS),
  };
}

export const PLAIN_VOCABULARY = vocabularyWith(() => []);

/** Where config declares steps. */
export const TERM_SECTIONS = { condition: 'triggerConditions', action: 'triggerActions' } as const;

/** With the steps that a mod declares, and its strings for them. Each takes the place of any other with its id. */
export function vocabularyFrom(
  declared: (kind: StepKind) => Pick<Term, 'id' | 'types'>[],
  textFor: (key: string) => string | undefined,
): Vocabulary {
  return vocabularyWith((kind) =>
    declared(kind).map(({ id, types }) => {
      const known = PLAIN_VOCABULARY[kind].get(id);
      if (known?.origin === 'game' && known.types.join() === types.join()) return known;
      const readable = textFor(`trigger_${kind}_readable_${id}`)?.replace(/[.?]$/, '') ?? id.replaceAll('_', ' ');
      const unmentioned = types.map((_, index) => `{${index}}`).filter((slot) => !readable.includes(slot));
      return { id, kind, origin: 'mod', sentence: [readable, ...unmentioned].join(' '), types, branches: [] };
    }),
  );
}

export const vocabularyOf = memoized((mod: Mod): Vocabulary =>
  vocabularyFrom(
    (kind) =>
      entriesIn(mod, TERM_SECTIONS[kind]).map(({ entry }) => ({
        id: textOf(field(entry, 'id')) ?? '',
        types: itemsOf(field(entry, 'parameters')).map((parameter) => textOf(field(parameter, 'type')) ?? ''),
      })),
    (key) => mainTextsOf(mod).get(key),
  ),
);
