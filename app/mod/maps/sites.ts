// Spots within a map or a campaign. A text has a line for each, and a binary file has only words.
import type { Tile } from '../../pure/tiles.ts';
import { quote } from '../../pure/wording.ts';
import type { CampaignPath, Cutscene, Gizmo, MapPlayer, MapTrigger, MapUnit, Mission, Numbered } from './model.ts';
import { type MapPlace, placeOf } from './text/places.ts';

export interface Site {
  part: object;
  /** Within the part, by the keys of the text. */
  path: (string | number)[];
  /** Such as `trigger "payday"`. Empty for the map itself. */
  words: string;
}

export const tileName = ({ x, y }: Tile): string => `[${x}, ${y}]`;
export const seatName = (seat: number): string => `P${seat + 1}`;

export const siteOf = (part: object, words = ''): Site => ({ part, path: [], words });
export const within = (site: Site, ...path: Site['path']): Site => ({ ...site, path: [...site.path, ...path] });

export const playerSite = (player: MapPlayer, seat: number): Site => siteOf(player, `player ${seatName(seat)}`);
export const unitSite = (unit: MapUnit): Site => siteOf(unit, `unit at ${tileName(unit.at)}`);
export const gizmoSite = (gizmo: Gizmo): Site => siteOf(gizmo, `gizmo at ${tileName(gizmo.at)}`);
export const triggerSite = (trigger: MapTrigger): Site => siteOf(trigger, `trigger ${quote(trigger.id)}`);
export const pathSite = (path: CampaignPath): Site => siteOf(path, `path from ${path.from} to ${path.to}`);
export const namedSite = (part: Numbered | Cutscene, noun: string): Site => siteOf(part, `${noun} ${quote(part.name)}`);

export function missionSite(mission: Mission): Site {
  return siteOf(mission, `map ${mission.id}${mission.map ? `, ${quote(mission.map.name)}` : ''}`);
}

/** Undefined in a binary file, and for what a text leaves to its defaults. */
export function placeOfSite({ part, path }: Site): MapPlace | undefined {
  return placeOf(part, ...path);
}
