import type { Catalogue } from '../catalogue/catalogue.ts';
import { text } from '../lua/values.ts';
import type { Place } from '../playset.ts';
import { mapsOf } from '../maps/map-list.ts';
import { isMadeUp } from './parameters.ts';
import type { Replay } from './replay.ts';

/** Why a replay may not be how the mod is played. What it shows is then a warning. */
export function doubtAbout({ start, steps }: Replay, catalogue: Catalogue): string | undefined {
  const { units = [], triggers = [] } = 'setup' in start ? start.setup : {};
  const hidden = units.find((unit) => !catalogue.classes.get(unit.class)?.isPlaceable);
  if (hidden) return `The ${hidden.class} was put straight on the board, where the mod may always give it some state first.`;

  const guessed = triggers
    .flatMap(({ actions = [], conditions = [] }) => [
      ...actions.map((step) => ({ ...step, types: catalogue.actions.get(step.id) })),
      ...conditions.map((step) => ({ ...step, types: catalogue.conditions.get(step.id) })),
    ])
    .find(({ parameters = [], types = [] }) => parameters.some((value, index) => isMadeUp(types[index] ?? '', value, catalogue)));
  if (guessed) return `The text or number given to ${guessed.id} is made up, and it may want another.`;

  const last = steps.at(-1);
  const verb = last?.method === 'ai' ? catalogue.verbs.get(text(last.args[0])) : undefined;
  return verb && !catalogue.isUsedByAi(verb) ? `The AI calls this only once the verb ${verb.id} has aiUses.` : undefined;
}

/** For an error in which no script of the mod took part: the config or the map that the replay cannot do without. */
export function configBehind({ start, steps }: Replay, { playset }: Catalogue): Place | undefined {
  const { config, mapFiles } = playset;
  if ('map' in start) return mapsOf(mapFiles).flatMap(({ name, file }) => (name === start.map ? [{ file, line: 1 }] : []))[0];
  const { units = [], triggers = [] } = start.setup;
  const last = steps.at(-1);
  const actorFirst = units.toSorted((a, b) => Number(b.x === last?.unit?.x && b.y === last.unit.y) - Number(a.x === last?.unit?.x && a.y === last.unit.y));
  return [
    config.verb.get(text(last?.args[0])),
    ...triggers.flatMap(({ actions = [] }) => actions.map(({ id }) => config.triggerAction.get(id))),
    ...actorFirst.map((unit) => config.unitClass.get(unit.class)),
  ].find((entry) => entry?.place)?.place;
}
