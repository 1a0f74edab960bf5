import type { TriggerStep } from '../board/board.ts';
import type { WrittenTrigger } from '../board/setup.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Random } from '../random.ts';

export interface ParameterScene {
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
    ai_restriction: [
      'cant_move',
      'cant_attack',
      'cant_capture',
      'cant_recruit',
      'cant_groove',
      'cant_look_ahead',
      'dont_target_this',
    ],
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
  { catalogue, playerCount, locationCount, classes }: ParameterScene,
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

export function drawParameter(type: string, scene: ParameterScene, random: Random): string {
  const offered = offeredFor(type, scene);
  if (offered) return random.pick(offered) ?? '';
  if (type === 'string') return (random.chance(0.7) ? random.pick(scene.words) : undefined) ?? 'Some text';
  return random.pick(random.chance(0.6) ? MODEST_NUMBERS : OTHER_NUMBERS) ?? '';
}

/** A value in its place that every script should take, if this is one that a script may not be meant for. */
export function plainerThan(type: string, value: string): string | undefined {
  if (type === 'integer') return MODEST_NUMBERS.includes(value) ? undefined : '1';
  if (type.startsWith('player')) return value === 'any' || value === 'neutral' ? 'current' : undefined;
  if (type === 'unit_class_star') return value.startsWith('*') ? 'soldier' : undefined;
  return type.startsWith('location') && value === '-1' ? '0' : undefined;
}

/** Whether an error may only mean that the script wants another value. */
export function isDoubtful(type: string, value: string, catalogue: Catalogue): boolean {
  const scene = { catalogue, playerCount: 0, locationCount: 0, classes: [], words: [] };
  return plainerThan(type, value) !== undefined || (type !== 'integer' && !offeredFor(type, scene));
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

export function withPlainParameters(trigger: WrittenTrigger, catalogue: Catalogue): WrittenTrigger {
  const copy = structuredClone(trigger);
  for (const { parameters, types } of typedSteps(copy, catalogue))
    for (const [index, value] of parameters.entries())
      parameters[index] = plainerThan(types[index] ?? '', value) ?? value;
  return copy;
}
