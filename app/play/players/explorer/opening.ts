import type { Tile } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import type { Start } from '../../board/setup.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import { findMap } from '../../playset/map-list.ts';
import { BoardGenerator, locationsAround } from './board-generator.ts';
import type { Goal } from './goals.ts';
import type { Hints } from './hints.ts';
import type { TriggerWriter } from './trigger-writer.ts';

/** The operation "set" is the first. */
const SET_TO_NOTHING = { strings: ['0'], numbers: [0] };

/** On a map that is for people alone, they may hand a side to the AI. */
function mapOpening(map: string, { playset }: Catalogue, random: Random): Start {
  const { content } = findMap(playset.maps, map);
  const controls = content.players.map(({ control }) => control);
  const players =
    controls.length > 1 && !controls.includes('ai') && random.chance(0.5) ? [{}, { isHuman: false }] : undefined;
  return { map, conditions: { seed: random.between(1, 999), luck: true, players } };
}

/** How a match for a goal starts, and the tile that it is built around. */
export function openingFor(
  goal: Goal,
  writer: TriggerWriter,
  catalogue: Catalogue,
  hints: Hints,
  random: Random,
): { start: Start; centre?: Tile } {
  if (goal.kind === 'map') return { start: mapOpening(goal.id, catalogue, random) };
  const builder = new BoardGenerator(catalogue, random, hints);
  const centre = builder.populate(random.pick(goal.stars));
  const setup = builder.setup(goal.scripts.some(({ text }) => text.includes('generateOrders')) ? 0.45 : 0.3);
  const named = catalogue.playset.composed?.locations ?? [];
  if (named.length > 0)
    setup.namedLocations = Object.fromEntries(
      named.map((name) => [name, random.pick(locationsAround(centre, builder.size, random))]),
    );

  const isStep = goal.kind === 'action' || goal.kind === 'condition';
  // An action often prepares what a verb, or another action, then uses.
  const own = writer.steps.filter(({ place }) => place);
  const others = random.shuffled(own).slice(0, random.chance(isStep ? 0.5 : 0.25) ? random.between(1, 3) : 0);
  for (const step of isStep ? [...others, goal, goal] : others)
    writer.add(setup, step, centre, { strings: random.chance(0.7) ? [] : hints.words, numbers: [] });
  // A unit that a trigger kills dies while triggers run, which scripts about deaths and triggers must allow for.
  const killing = writer.steps.find(({ id }) => id === 'modify_health');
  if (killing && random.chance(0.04)) writer.add(setup, killing, centre, SET_TO_NOTHING);
  return { start: { setup }, centre };
}
