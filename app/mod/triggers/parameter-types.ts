import { playerLabel } from '../../pure/players.ts';
import { looseSpelling } from '../../pure/trigger-words.ts';
import { memoized } from '../../support/memo.ts';
import type { Kind } from '../symbols/kinds.ts';

export const AI_RESTRICTIONS = [
  'cant_move',
  'cant_attack',
  'cant_capture',
  'cant_recruit',
  'cant_groove',
  'cant_look_ahead',
  'dont_target_this',
];

/** A word that a parameter can be. */
export interface Word {
  word: string;
  /** How it reads in a sentence. */
  label: string;
  /** What the game stores for it, unless the script works that out. */
  stored?: string | number | boolean;
  /** Also accepted. */
  aliases?: string[];
  /** It means something only inside a loop over units. */
  needsUnit?: boolean;
}

export interface ParameterType {
  /** Finishes "It must be…". */
  noun: string;
  words: Word[];
  /** How it is read if it is none of the words. Without this, it must be one. */
  otherwise?: 'name' | 'number' | 'text' | 'location' | 'variable' | 'counter' | 'flag' | 'whole' | 'lua';
  /** What a name is the id of. */
  refers?: Kind;
  /** What a new step starts with, if not its first word. */
  sample?: string;
}

const spaced = (word: string): string => word.replaceAll('_', ' ');

const plain = (...words: string[]): Word[] => words.map((word) => ({ word, label: spaced(word), stored: word }));

/** The game stores the position of the choice. */
function numbered(...choices: [word: string, label?: string, ...aliases: string[]][]): Word[] {
  return choices.map(([word, label = spaced(word), ...aliases], stored) => ({
    ...{ word, label, stored },
    aliases: [label, label.replaceAll(' ', '_'), ...aliases],
  }));
}

/** The parameters that players know by a name, which is shown with the id. */
export const NAMED_KINDS: readonly Kind[] = ['unitClass', 'commander', 'verb'];

export const SEATS = Array.from({ length: 8 }, (_, index) => `P${index + 1}`);

const PLAYERS: Word[] = [
  { word: 'current', label: 'the current player', stored: 'current' },
  { word: 'owner', label: "the unit's owner", needsUnit: true },
  { word: 'killer', label: "the unit's killer", needsUnit: true },
  ...SEATS.map((word, id) => ({ word, label: playerLabel(id), aliases: [playerLabel(id)] })),
];
const NEUTRAL: Word = { word: 'neutral', label: 'the neutral side', stored: 'neutral' };
const ANY_PLAYER: Word = { word: 'any', label: 'any player', stored: 'any' };

const WILDCARDS: Word[] = Object.entries({
  any_unit: ['*unit', 'any unit'],
  any_structure: ['*structure', 'any structure'],
  any_commander: ['*commander', 'any commander'],
  anything: ['*unit_structure', 'any unit or structure'],
}).map(([word, [stored = '', label = '']]) => ({ word, label, stored, aliases: [stored, label] }));
const THIS_UNIT: Word = { word: 'this', label: 'this unit', stored: '*this', needsUnit: true };

const HERE: Word = { word: 'here', label: "on the unit's tile", stored: 'here', needsUnit: true };
const ANYWHERE: Word = { word: 'anywhere', label: 'anywhere', stored: -1, aliases: ['any', '-1'] };

/** The locations that the game keeps itself. Published mods confirm only the id of `last_unit`. */
export const GAME_LOCATIONS: (Word & { stored: number })[] = [
  { word: 'last_unit', label: 'where the last unit acted', stored: -5 },
  { word: 'last_attacker', label: 'where the last attacker stood', stored: -2 },
  { word: 'last_defender', label: 'where the last defender stood', stored: -3 },
  { word: 'last_recruit', label: 'where the last recruit appeared', stored: -4 },
  { word: 'last_move_path', label: 'along the last move', stored: -7 },
].map((location) => ({ ...location, aliases: [String(location.stored)] }));
export const LOCATION_WORDS = [ANYWHERE, HERE, ...GAME_LOCATIONS];

const players = (...more: Word[]): ParameterType => ({ noun: 'a player', words: [...PLAYERS, ...more] });
const choice = (noun: string, words: Word[], sample?: string): ParameterType => ({ noun, words, sample });
/** For a list that the game may have more in than we know. */
const open = (noun: string, words: Word[]): ParameterType => ({ noun, words, otherwise: 'name' });
const named = (noun: string, refers: Kind, sample: string, words: Word[] = []): ParameterType => ({
  ...open(noun, words),
  ...{ refers, sample },
});
const read = (
  noun: string,
  otherwise: ParameterType['otherwise'],
  sample: string,
  words: Word[] = [],
): ParameterType => ({ noun, words, otherwise, sample });

const TYPES: Record<string, ParameterType> = {
  integer: read('a number, or a formula', 'number', '1'),
  string: read('a text', 'text', 'Some text'),
  boolean: choice('on or off', [
    { word: 'on', label: 'on', stored: true, aliases: ['true', 'yes'] },
    { word: 'off', label: 'off', stored: false, aliases: ['false', 'no'] },
  ]),
  operator: choice(
    'a comparison',
    numbered(
      ['==', 'exactly', '='],
      ['!=', 'other than', '~='],
      ['>', 'more than'],
      ['<', 'less than'],
      ['>=', 'at least'],
      ['<=', 'at most'],
    ),
    '>=',
  ),
  operation: choice('a change', numbered(['set', 'set to'], ['add'], ['subtract']), 'add'),
  arithmetic_operation: choice(
    'an operation',
    numbered(
      ['plus', 'plus', '+', 'add'],
      ['minus', 'minus', '-', 'subtract'],
      ['times', 'times', '*', 'multiply'],
      ['divided_by', 'divided by', '/', 'divide'],
    ),
  ),
  boolean_operation: choice(
    'a way to join areas',
    numbered(['or', 'or', 'union'], ['but_not', 'but not', 'difference'], ['and', 'and also', 'intersection']),
  ),

  player: players(),
  player_star: players(ANY_PLAYER),
  player_neutral: players(NEUTRAL),
  player_neutral_star: players(NEUTRAL, ANY_PLAYER),
  team: read("a team's number, from 0", 'whole', '0'),
  unit_class: named('a unit class', 'unitClass', 'soldier'),
  unit_class_star: named('a unit class', 'unitClass', 'any_unit', [...WILDCARDS, THIS_UNIT]),
  location: read("a location's name", 'location', 'anywhere', LOCATION_WORDS),
  location_star: read("a location's name", 'location', 'anywhere', LOCATION_WORDS),
  location_real: read("a location's name", 'location', 'Camp'),

  counter: read("a variable, or the number of a map's counter", 'counter', 'score'),
  map_flag: read("a variable, or the number of a map's flag", 'flag', 'done'),
  map_flag_star: read("the number of a map's flag", 'whole', 'none', [{ word: 'none', label: 'no flag', stored: -1 }]),
  campaign_flag: read("the number of a campaign's flag", 'whole', '0'),
  cutscene: read("the id of a map's cutscene", 'name', '0'),
  transfer_type: choice('store or load', plain('store', 'load')),

  character: named('a commander', 'commander', 'mercia'),
  character_non_playable: named('a commander', 'commander', 'mercia'),
  character_expression: open('a mood', plain('neutral', 'happy', 'sad', 'extra')),
  sound_effect: named('a cutscene sound', 'cutsceneSound', 'coins'),
  music: named('a music track', 'music', 'happy'),
  weather: named('a weather frequency', 'weatherFrequency', 'default'),
  ai_profile: named('an AI profile', 'aiProfile', 'balanced'),
  ai_restriction: open('an AI restriction', plain(...AI_RESTRICTIONS)),
  action: named('a verb', 'verb', 'wait'),
  location_highlight: named('a highlight', 'locationHighlight', 'arrow'),
  highlight_condition: choice('a moment', plain('start', 'unit_selected', 'path_selected', 'action_selected')),
  player_colour_star: open('a colour', plain('red', 'blue', 'green', 'yellow')),
  tutorial_ui_script: named('a tutorial', 'tutorial', 'selectUnit'),
  credits_type: open('a kind of credits', plain('default')),

  // These are ours.
  variable: read('a variable, such as score, player.score or unit.score', 'variable', 'score'),
  trigger: named('a trigger', 'trigger', ''),
  group: named('a group', 'triggerGroup', ''),
  side: choice('a choice of players', [
    { word: 'everyone', label: 'each player still in the match', stored: 'everyone' },
    { word: 'allies', label: 'each ally of the current player', stored: 'allies' },
    { word: 'enemies', label: 'each enemy of the current player', stored: 'enemies' },
  ]),
  lua_value: read('a Lua expression', 'lua', 'true'),
  lua_code: read('Lua', 'lua', 'print("Hello")'),
};

const UNKNOWN = read('a value', 'name', '0');

export function isKnownType(name: string): boolean {
  return Object.hasOwn(TYPES, name);
}

/** A type that we do not know is passed on as it is written. */
export function parameterType(name: string): ParameterType {
  return (isKnownType(name) ? TYPES[name] : undefined) ?? UNKNOWN;
}

/** As a map has it, where every parameter is text. */
export function storedText({ stored }: Word): string | undefined {
  return stored === undefined ? undefined : String(typeof stored === 'boolean' ? Number(stored) : stored);
}

/** A campaign has thousands of parameters. Of words that are spelt alike, the first counts. */
const bySpelling = memoized(
  (words: readonly Word[]) =>
    new Map(
      words
        .flatMap((word) => [word.word, ...(word.aliases ?? [])].map((text) => [looseSpelling(text), word] as const))
        .reverse(),
    ),
);

export function wordFor({ words }: ParameterType, text: string): Word | undefined {
  return words.length > 0 ? bySpelling(words).get(looseSpelling(text)) : undefined;
}

export function sampleOf({ sample, words }: ParameterType): string {
  return sample ?? words[0]?.word ?? '';
}
