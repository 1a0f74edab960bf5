import type { Environment } from '../mod/environment.ts';
import type { Mod } from '../mod/mod.ts';
import { listMaps, withUniqueNames, withoutPictures } from '../play/playset/map-list.ts';
import type { Playset } from '../play/playset/playset.ts';
import { isFile } from '../support/files.ts';
import { UsageError } from '../support/user-error.ts';
import { isMapPath, openMapPath, requireWhole } from './map-files.ts';

/** For one that is not found. */
export const MAP_HINT = "Give a map's name, or the path of a .map, .cmp or .map.yaml file.";

/** Whether what the user gave for a map is its path, and not its name. */
export function isOnDisk(map: string): boolean {
  return isFile(map) || isMapPath(map);
}

/** A map that is named by its path is played as one of the mod's own, under the name that this gives. */
export function withMapFile(playset: Playset, map: string, mod: Mod, environment: Environment): [Playset, string] {
  const opened = openMapPath(map, environment, mod);
  const [file, content] = [map.replaceAll('\\', '/'), requireWhole(opened)];
  const around = opened.campaign && { name: opened.campaign.name, flags: opened.campaign.flags, file };
  const named = listMaps([{ file, content }]).map((own) =>
    withoutPictures({ ...own, campaign: own.campaign ?? around }),
  );
  const maps = withUniqueNames([...playset.maps, ...named]);
  const name = maps[playset.maps.length]?.name;
  if (name === undefined) throw new UsageError(`${map} has no maps.`, 'Give a campaign that has one.');
  return [{ ...playset, maps }, name];
}
