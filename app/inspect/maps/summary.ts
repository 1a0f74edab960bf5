// What a map or a campaign holds.
import { type GameMap, type MapOrCampaign, mapsWithin } from '../../mod/maps/model.ts';
import { groupBy } from '../../pure/collections.ts';
import { playerLabel } from '../../pure/players.ts';
import { countOf, quote } from '../../pure/wording.ts';
import { under } from '../details.ts';

/** In one line. */
export function summaryOf(content: MapOrCampaign): string {
  if (content.kind === 'campaign') {
    const { paths, flags } = content;
    return [
      countOf(mapsWithin(content).length, 'map'),
      countOf(paths.length, 'path'),
      countOf(flags.length, 'flag'),
    ].join(', ');
  }
  const { width, height, players, units, triggers, cutscenes } = content;
  return [
    `${width}×${height}`,
    countOf(players.length, 'player'),
    countOf(units.length, 'unit'),
    countOf(triggers.length, 'trigger'),
    ...(cutscenes.length > 0 ? [countOf(cutscenes.length, 'cutscene')] : []),
  ].join(', ');
}

/** The summary, and below a campaign's that of each of its maps. */
export function outlineOf(content: MapOrCampaign): string[] {
  const maps = content.kind === 'campaign' ? mapsWithin(content) : [];
  return under(
    summaryOf(content),
    maps.map((map) => `${quote(map.name)}: ${summaryOf(map)}`),
  );
}

/** "12 plains, 3 forest", the most common first. */
function tally(ids: readonly string[]): string {
  return [...groupBy(ids, (id) => id)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([id, { length }]) => `${length} ${id}`)
    .join(', ');
}

/** For a map that is looked at alone. */
export function inventoryOf(map: GameMap): string[] {
  const unitsOf = (player: number): string =>
    tally(map.units.filter((unit) => unit.player === player).map((unit) => unit.class));
  const namesOf = (items: readonly { name: string }[]): string => items.map(({ name }) => quote(name)).join(', ');
  const lines: [title: string, text: string][] = [
    ['Terrain', tally(map.terrain)],
    ...map.players.map(({ commander, control, team, gold }, seat): [string, string] => [
      playerLabel(seat, map.players),
      `${commander}, ${control === 'ai' ? 'computer' : 'human'}, team ${team}, ${gold} gold; ${unitsOf(seat) || 'no units'}`,
    ]),
    [playerLabel(-1), unitsOf(-1)],
    ['Gizmos', tally(map.gizmos.map(({ type }) => type))],
    ['Locations', namesOf(map.locations)],
    ['Flags', namesOf(map.flags)],
    ['Counters', namesOf(map.counters)],
    ['Triggers', map.triggers.map(({ id }) => quote(id)).join(', ')],
    ['Cutscenes', namesOf(map.cutscenes)],
  ];
  return lines.filter(([, text]) => text !== '').map(([title, text]) => `${title}: ${text}`);
}
