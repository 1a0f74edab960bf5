// Triggers name locations and players, so they follow when one is renamed or moves up.
import type { TextEdit } from '../../mod/finding.ts';
import { wholeNumberIn } from '../../mod/maps/fields/value-types.ts';
import type { MapTrigger, Parameter } from '../../mod/maps/model.ts';
import { mapParameterType } from '../../mod/maps/parameters.ts';
import { placeOf, parameterNodesOf } from '../../mod/maps/text/places.ts';
import { printText } from '../../mod/maps/text/print.ts';
import { SEATS } from '../../mod/triggers/parameter-types.ts';
import type { MapLayout } from '../../pure/maps/layout.ts';
import { type YamlNode, field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import type { MapText } from './map-text.ts';

/** A location, a flag, a counter or a player, as a trigger names it. */
export interface Mention {
  trigger: MapTrigger;
  kind: 'location' | 'flag' | 'counter' | 'player';
  /** A player's is the seat, from 0. */
  id: number;
  node: YamlNode;
}

const KINDS: Record<string, Mention['kind'] | undefined> = {
  locations: 'location',
  flags: 'flag',
  counters: 'counter',
};

function meaningOf(parameter: Parameter, typeName: string): Pick<Mention, 'kind' | 'id'> | undefined {
  const { among, words } = mapParameterType(typeName);
  const kind = among && KINDS[among.list];
  if (kind) return { kind, id: Number(parameter) };
  const seat = words.some(({ word }) => word === parameter) ? SEATS.indexOf(String(parameter)) : -1;
  return seat < 0 ? undefined : { kind: 'player', id: seat };
}

function inSteps(trigger: MapTrigger, { context }: MapText): Mention[] {
  return (['condition', 'action'] as const).flatMap((kind) =>
    (kind === 'action' ? trigger.do : trigger.when).flatMap((step) => {
      const types = context.typesOf(kind, step.id, step.parameters.length) ?? [];
      const nodes = parameterNodesOf(step);
      return step.parameters.flatMap((parameter, index) => {
        const [meaning, node] = [meaningOf(parameter, types[index] ?? ''), nodes[index]];
        return meaning && node ? { trigger, node, ...meaning } : [];
      });
    }),
  );
}

function inPlayerList(trigger: MapTrigger): Mention[] {
  return itemsOf(field(placeOf(trigger)?.node, 'players')).map((node) => ({
    ...{ trigger, node, kind: 'player' },
    id: SEATS.indexOf(textOf(node)?.toUpperCase() ?? ''),
  }));
}

export function mentionsIn(source: MapText): Mention[] {
  return source.map.triggers.flatMap((trigger) => [...inPlayerList(trigger), ...inSteps(trigger, source)]);
}

/** The seats in their new order. A removed player's comes after those in the map, so that no trigger passes to another. */
function seatsAfter(before: MapLayout, after: MapLayout): number[] {
  const kept = after.players.flatMap(({ index }) => index ?? []);
  return [...kept, ...[...before.players.keys()].filter((seat) => !kept.includes(seat))];
}

export function writeMentions(source: MapText, after: MapLayout): TextEdit[] {
  const before = source.layout;
  const seats = seatsAfter(before, after);
  const renamed = after.locations.filter(({ index = -1, name }) => (before.locations[index]?.name ?? name) !== name);
  if (renamed.length === 0 && seats.every((seat, index) => seat === index)) return [];
  return rewordMentions(source, ({ kind, id, node }) => {
    if (kind === 'player') return seats.indexOf(id) === id ? undefined : SEATS[seats.indexOf(id)];
    const name = renamed.find((location) => kind === 'location' && location.id === id)?.name;
    return name === undefined ? undefined : newNameAt(node, name);
  });
}

/** What is written as an id stays so. */
export function newNameAt(node: YamlNode, name: string): string | undefined {
  return wholeNumberIn(textOf(node)) === undefined ? printText(name) : undefined;
}

export function rewordMentions(source: MapText, wordFor: (mention: Mention) => string | undefined): TextEdit[] {
  // By their places, since the steps behind an alias are written once.
  const edits = mentionsIn(source).flatMap((mention) => {
    const text = wordFor(mention);
    return text === undefined ? [] : { ...source.yaml.spanOf(mention.node), text };
  });
  return [...new Map(edits.map((edit) => [edit.start, edit])).values()];
}
