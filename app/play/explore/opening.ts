import { asString, child, children } from '../../formats/config/node.ts';
import type { Tile } from '../../pure/tiles.ts';
import type { Start, WrittenTrigger } from '../board/setup.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { findMap } from '../maps/map-list.ts';
import type { Random } from '../random.ts';
import type { Goal } from './goals.ts';
import type { Hints } from './hints.ts';
import { type ParameterScene, drawParameter } from './parameters.ts';
import { SceneBuilder } from './scene.ts';

const MOMENTS = ['start_of_turn', 'end_of_turn', 'end_of_unit_turn'];

function triggerFor({ kind, id }: Goal, number: number, scene: ParameterScene, random: Random): WrittenTrigger {
  const types = (kind === 'action' ? scene.catalogue.actions : scene.catalogue.conditions).get(id) ?? [];
  const step = { id, parameters: types.map((type) => drawParameter(type, scene, random)) };
  const name = `Trigger ${number + 1}`;
  if (kind === 'condition') return { id: name, conditions: [step] };
  const recurring = random.pick(['once', 'once', 'oncePerPlayer', 'repeat', 'start_of_match'] as const);
  const moment = recurring === 'start_of_match' ? undefined : [{ id: random.pick(MOMENTS) ?? '' }];
  return { id: name, recurring, conditions: moment, actions: [step] };
}

/** On a map that is for people alone, they may hand a side to the AI. */
function mapOpening(map: string, { playset }: Catalogue, random: Random): Start {
  const controls = children(findMap(playset, map).content.field('players')).map((player) =>
    asString(child(player, 'control')),
  );
  const players =
    controls.length > 1 && !controls.includes('ai') && random.chance(0.5) ? [{}, { isHuman: false }] : undefined;
  return { map, conditions: { seed: random.between(1, 999), luck: true, players } };
}

/** How a match for a goal starts, and where its star stands. `steps` are the mod's own actions and conditions. */
export function openingFor(
  goal: Goal,
  steps: Goal[],
  catalogue: Catalogue,
  hints: Hints,
  random: Random,
): { start: Start; star?: Tile } {
  if (goal.kind === 'map') return { start: mapOpening(goal.id, catalogue, random) };
  const builder = new SceneBuilder(catalogue, random, hints);
  const star = builder.populate(random.pick(goal.stars));
  const setup = builder.setup(goal.scripts.some(({ text }) => text.includes('generateOrders')) ? 0.45 : 0.3);
  const named = catalogue.playset.composed?.locations ?? [];
  if (named.length > 0)
    setup.namedLocations = Object.fromEntries(named.map((name) => [name, random.pick(builder.locations()) ?? []]));

  const isStep = goal.kind === 'action' || goal.kind === 'condition';
  // An action often prepares what a verb, or another action, then uses.
  const others = random.shuffled(steps).slice(0, random.chance(isStep ? 0.5 : 0.25) ? random.between(1, 3) : 0);
  const tried = isStep ? random.shuffled([...others, goal, goal]) : others;
  if (tried.length === 0) return { start: { setup }, star };

  const locations = builder.locations();
  const scene = {
    catalogue,
    playerCount: builder.playerCount,
    locationCount: locations.length,
    classes: random
      .shuffled(builder.units.map((unit) => unit.class))
      .filter((id) => catalogue.classes.get(id)?.isPlaceable),
    words: hints.words,
  };
  const gizmos = locations.flatMap((tiles) => {
    const [type, tile] = [random.pick(['lever', 'pressure_plate', 'chest']), random.pick(tiles)];
    return tile && catalogue.gizmos.has(type) && random.chance(0.6) ? [{ type, ...tile }] : [];
  });
  const triggers = tried.map((step, number) => triggerFor(step, number, scene, random));
  return { start: { setup: { ...setup, locations, gizmos, triggers } }, star };
}
