import { isDeepStrictEqual } from 'node:util';
import { GAMES } from '../../games/games.ts';
import type { Campaign, CampaignPath, Mission } from '../../mod/maps/model.ts';
import { NOTHING_NAMEABLE } from '../../mod/maps/text/reader.ts';
import { schemasFor } from '../../mod/schema/load.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import type { Vocabulary } from '../../mod/triggers/vocabulary.ts';
import { under } from '../details.ts';
import { fieldChanges, inQuotes, itemSchema } from './field-changes.ts';
import { type Surroundings, UNSEEN_CHANGE, mapChanges, settingsSection } from './map-changes.ts';
import { type Entry, type Pairing, entry, pairUp, section } from './pairs.ts';
import { pairNamed, underLaterNames, valueEntries } from './script-changes.ts';
import { lineChanges, stepLines } from './step-changes.ts';
import { summaryOf } from './summary.ts';

const missionName = ({ map, id }: Mission): string => (map ? inQuotes(map.name) : `number ${id}`);

function missionChanges(before: Mission, after: Mission, schema: Schema, surroundings: Surroundings): string[] {
  const { vocabularies, campaignFlags } = surroundings;
  const stepsOf = (mission: Mission, side: 0 | 1): string[] =>
    stepLines(mission, { vocabularies, names: { ...NOTHING_NAMEABLE, campaignFlags: campaignFlags[side] } });
  const own = [
    ...fieldChanges(before, after, schema, 'map', 'when', 'do'),
    ...lineChanges(stepsOf(before, 0), stepsOf(after, 1)),
  ];
  const lines = own.length > 0 ? under('on the world map: changed', own) : [];
  if (before.map && after.map) return [...lines, ...mapChanges(before.map, after.map, surroundings)];
  return before.map === after.map ? lines : [...lines, after.map ? 'it has a map now' : 'it no longer has a map'];
}

/** A path is known by the maps at its ends, whatever their numbers are. */
function pathEntries(before: Campaign, after: Campaign, { pairs }: Pairing<Mission>, schema: Schema): Entry[] {
  const later = new Map(pairs);
  const withEnds = ({ paths, maps }: Campaign): (CampaignPath & { ends: (Mission | undefined)[] })[] =>
    paths.map((path) => ({
      ...path,
      ends: [path.from, path.to]
        .map((end) => maps.find(({ id }) => id === end))
        .map((end) => end && (later.get(end) ?? end)),
    }));
  type Path = ReturnType<typeof withEnds>[number];
  const all = [...after.maps, ...before.maps];
  const keyOf = ({ ends }: Path): string =>
    ends
      .map((end) => (end ? all.indexOf(end) : -1))
      .sort()
      .join();
  const name = ({ ends }: Path): string =>
    `the path between ${ends.map((end) => (end ? missionName(end) : 'no map')).join(' and ')}`;
  const paths = pairUp(withEnds(before), withEnds(after), [keyOf]);
  return [
    ...paths.added.map((path) => entry('added', name(path))),
    ...paths.removed.map((path) => entry('removed', name(path))),
    ...paths.pairs.flatMap(([old, path]) => {
      const lines = fieldChanges(old, path, schema, 'from', 'to', 'id');
      return lines.length > 0 ? entry('changed', name(path), lines) : [];
    }),
  ];
}

/** Each of its maps that differs has a line at the top level, so that shortening the rest hides none. */
export function campaignChanges(before: Campaign, after: Campaign, vocabularies: readonly Vocabulary[]): string[] {
  const { campaign: schema } = schemasFor(GAMES[after.game]);
  const flags = pairNamed(before.flags, after.flags);
  const surroundings: Surroundings = { vocabularies, campaignFlags: [underLaterNames(flags), after.flags] };
  // Two maps of a campaign may share a uniqueId, or a name.
  const missions = pairUp(before.maps, after.maps, [
    ({ id, map }) => `${id} ${map?.uniqueId} ${map?.name}`,
    ({ map }) => map && `${map.uniqueId} ${map.name}`,
    ({ id, map }) => map && `${id} ${map.uniqueId}`,
    ({ map }) => map?.name,
    ({ map }) => map?.uniqueId,
  ]);
  const lines = [
    ...settingsSection(fieldChanges(before, after, schema, 'flags', 'maps', 'paths')),
    ...section('flags', valueEntries(flags, itemSchema(schema, 'flags'))),
    ...section('paths', pathEntries(before, after, missions, itemSchema(schema, 'paths'))),
    ...missions.added.map((own) => `added the map ${missionName(own)}${own.map ? `: ${summaryOf(own.map)}` : ''}`),
    ...missions.removed.map((own) => `removed the map ${missionName(own)}`),
    ...missions.pairs.flatMap(([old, own]) => {
      const changes = missionChanges(old, own, itemSchema(schema, 'maps'), surroundings);
      return changes.length > 0 ? under(`changed the map ${missionName(own)}`, changes) : [];
    }),
  ];
  return lines.length > 0 || isDeepStrictEqual(before, after) ? lines : [UNSEEN_CHANGE];
}
