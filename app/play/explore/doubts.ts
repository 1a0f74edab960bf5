import { asString, child, children } from '../../formats/config/node.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Fault } from '../faults/fault.ts';
import { text } from '../lua/values.ts';
import { mapsOf } from '../maps/map-list.ts';
import type { Place } from '../place.ts';
import type { Script } from '../playset.ts';
import { isDoubtful, typedSteps } from './parameters.ts';
import type { Replay } from './replay.ts';

const READS_STATE = /getUnitState|loadedUnits/;

/** Whether a script goes by state that other play, or another of the mod's scripts, must first set up. */
export function needsPreparing({ text: source }: Script): boolean {
  return READS_STATE.test(source) || /require\W+(?!wargroove\/|verbs\/|halley\/)\w/.test(source);
}

/** The mod's classes that no building recruits and none of its maps has, and that its scripts name. */
const madeByScripts = memoized((catalogue: Catalogue): Set<string> => {
  const { config, scripts, mapFiles } = catalogue.playset;
  const classes = [...catalogue.classes.values()];
  const onMaps = mapsOf(mapFiles).flatMap(({ content }) =>
    children(content.field('units')).map((unit) => asString(child(unit, 'type'))),
  );
  const usual = new Set([...classes.flatMap(catalogue.recruitsOf), ...onMaps]);
  const isNamed = (id: string): boolean =>
    [...scripts.values()].some((script) => script.isOwn && script.text.includes(id));
  return new Set(
    classes
      .filter(({ id, isCommander }) => config.unitClass.get(id)?.isNew && !isCommander && !usual.has(id) && isNamed(id))
      .map(({ id }) => id),
  );
});

/** Why a replay may not be how the mod is played. What it shows is then a warning. */
export function doubtAbout({ start, steps }: Replay, catalogue: Catalogue, fault?: Fault): string | undefined {
  const { units = [], triggers = [] } = 'setup' in start ? start.setup : {};
  const failing = [...catalogue.playset.scripts.values()].find(({ file }) => file === fault?.place?.file);
  const mayLackState = failing !== undefined && READS_STATE.test(failing.text);
  const spawned = steps.flatMap(({ method, args }) => (method === 'spawn' ? { class: text(args[0]) } : []));
  const hidden = [...units, ...spawned].find(
    (unit) =>
      !catalogue.classes.get(unit.class)?.isPlaceable || (mayLackState && madeByScripts(catalogue).has(unit.class)),
  );
  if (hidden)
    return `The ${hidden.class} was put straight on the board, where the mod may always give it some state first.`;

  for (const { id, parameters, types } of triggers.flatMap((trigger) => typedSteps(trigger, catalogue))) {
    const doubted = parameters.find((value, index) => isDoubtful(types[index] ?? '', value, catalogue));
    if (doubted !== undefined)
      return `Exploring gave ${id} the value ${quote(doubted)}, for which it may not be meant.`;
  }

  const last = steps.at(-1);
  const verb = last?.method === 'ai' ? catalogue.verbs.get(text(last.args[0])) : undefined;
  return verb && !catalogue.isUsedByAi(verb)
    ? `The AI calls this only once the verb ${verb.id} has aiUses.`
    : undefined;
}

/** For an error in which no script of the mod took part: the config or the map that the replay cannot do without. */
export function configBehind({ start, steps }: Replay, { playset }: Catalogue): Place | undefined {
  const { config, mapFiles } = playset;
  if ('map' in start)
    return mapsOf(mapFiles).flatMap(({ name, file }) => (name === start.map ? [{ file, line: 1 }] : []))[0];
  const { units = [], triggers = [] } = start.setup;
  const last = steps.at(-1);
  const actorFirst = units.toSorted(
    (a, b) =>
      Number(b.x === last?.unit?.x && b.y === last.unit.y) - Number(a.x === last?.unit?.x && a.y === last.unit.y),
  );
  return [
    config.verb.get(text(last?.args[0])),
    ...triggers.flatMap(({ actions = [] }) => actions.map(({ id }) => config.triggerAction.get(id))),
    ...actorFirst.map((unit) => config.unitClass.get(unit.class)),
  ].find((entry) => entry?.place)?.place;
}
