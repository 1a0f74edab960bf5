import { AI_RESTRICTIONS } from '../../../mod/triggers/parameter-types.ts';
import type { Random } from '../../../support/random.ts';
import type { TriggerStep } from '../../board/board.ts';
import type { Setup, WrittenTrigger } from '../../board/setup.ts';
import { tileOf } from '../../board/tiles.ts';
import type { Catalogue } from '../../playset/catalogue.ts';

export interface ParameterChoices {
  catalogue: Catalogue;
  playerCount: number;
  locationCount: number;
  /** The classes that are on the board, which make a trigger do something. */
  classes: string[];
  words: string[];
}

const upTo = (count: number): string[] => Array.from({ length: count }, (_, index) => String(index));

/** Any action or condition should take these. Others may be outside what its author allows. */
const MODEST_NUMBERS = ['1', '2', '3'];
const OTHER_NUMBERS = ['0', '10', '50', '100', '1000'];

/** Text that serves as a number too. */
export const NUMBER_AS_TEXT = '1';
export const ORDINARY_CLASSES = ['soldier', 'city'];

const FIXED = new Map(
  Object.entries({
    boolean: upTo(2),
    operator: upTo(6),
    operation: upTo(3),
    arithmetic_operation: upTo(3),
    boolean_operation: upTo(3),
    team: upTo(2),
    counter: upTo(2),
    map_flag: upTo(2),
    map_flag_star: ['-1', ...upTo(2)],
    campaign_flag: upTo(2),
    cutscene: ['0'],
    credits_type: ['default'],
    transfer_type: ['store', 'load'],
    character_expression: ['neutral', 'happy', 'sad', 'extra'],
    highlight_condition: ['start', 'unit_selected', 'path_selected', 'action_selected'],
    ai_restriction: AI_RESTRICTIONS,
    action: ['attack', 'wait'],
  }),
);

const NAMED = new Map(
  Object.entries({
    ai_profile: 'aiProfile',
    character: 'commander',
    character_non_playable: 'commander',
    location_highlight: 'locationHighlight',
    music: 'music',
    player_colour_star: 'armyColour',
    sound_effect: 'cutsceneSound',
    tutorial_ui_script: 'tutorial',
  } as const),
);

/** What the map editor offers for a type. Absent where the map's maker types what they like. */
export function offeredFor(
  type: string,
  { catalogue, playerCount, locationCount, classes }: ParameterChoices,
): string[] | undefined {
  const kind = NAMED.get(type);
  if (kind) return catalogue.playset.names[kind];
  const wildcards = (...values: string[]): string[] => (type.endsWith('_star') ? values : []);
  if (type.startsWith('player')) {
    const players = upTo(playerCount).map((id) => `P${Number(id) + 1}`);
    return ['current', ...players, ...(type.includes('neutral') ? ['neutral'] : []), ...wildcards('any')];
  }
  if (type.startsWith('location')) return [...upTo(locationCount), ...wildcards('-1')];
  if (type === 'unit_class') return classes.filter((id) => !catalogue.classes.get(id)?.isStructure);
  if (type === 'unit_class_star')
    return [...classes.slice(0, 4), '*unit', '*structure', '*unit_structure', '*commander'];
  return type === 'weather' ? [...catalogue.weatherFrequencies.keys()] : FIXED.get(type);
}

export function drawParameter(type: string, choices: ParameterChoices, random: Random): string {
  const offered = offeredFor(type, choices);
  if (offered) return random.pick(offered) ?? '';
  if (type === 'string') return (random.chance(0.7) ? random.pick(choices.words) : undefined) ?? 'Some text';
  return random.pick(random.chance(0.6) ? MODEST_NUMBERS : OTHER_NUMBERS) ?? '';
}

/** Whether a script may not be meant for such a value: a wildcard, or a number that is not modest. */
export function isExtreme(type: string, value: string): boolean {
  if (type === 'integer') return !MODEST_NUMBERS.includes(value);
  if (type.startsWith('player')) return value === 'any' || value === 'neutral';
  return type === 'unit_class_star' ? value.startsWith('*') : type.startsWith('location') && value === '-1';
}

/** Whether the map's maker types what they like, so that exploring had to make something up. */
export function isFreeText(type: string, catalogue: Catalogue): boolean {
  const choices = { catalogue, playerCount: 0, locationCount: 0, classes: [], words: [] };
  return type !== 'integer' && !offeredFor(type, choices);
}

/** For text or an extreme value: those that every script should take, and that may pick the same things, each with what it needs. */
export function plainerThan(type: string, value: string, setup: Setup): [string, Setup?][] {
  const { units = [], players = [], locations = [] } = setup;
  const alone = (values: string[]): [string][] => [...new Set(values)].map((plainer) => [plainer]);
  if (!isExtreme(type, value)) return type === 'string' ? [[NUMBER_AS_TEXT]] : [];
  if (type === 'integer') return alone(MODEST_NUMBERS);
  if (type.startsWith('player')) return alone(['current', ...players.map((_, id) => `P${id + 1}`)]);
  if (!type.startsWith('location')) return alone([...ORDINARY_CLASSES, ...units.map((unit) => unit.class)]);
  return [
    ...alone(upTo(locations.length)),
    [String(locations.length), { locations: [...locations, units.map(tileOf)] }],
  ];
}

/** A trigger's conditions and actions, each with the types of its parameters. */
export function typedSteps(
  { conditions = [], actions = [] }: WrittenTrigger,
  catalogue: Catalogue,
): (TriggerStep & { types: string[] })[] {
  const typed = (steps: typeof actions, types: Map<string, string[]>): (TriggerStep & { types: string[] })[] =>
    steps.map(({ id, parameters = [] }) => ({ id, parameters, types: types.get(id) ?? [] }));
  return [...typed(conditions, catalogue.conditions), ...typed(actions, catalogue.actions)];
}
