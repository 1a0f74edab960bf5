import { type MapFile, nameOfMap } from '../formats/map-file.ts';
import { mapOf } from '../mod/assets/readers.ts';
import { filesOf } from '../mod/assets/roles.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { quote } from '../pure/wording.ts';

export interface MapPart {
  file: SourceFile;
  map: MapFile;
  /** How to call it, since file names are random digits. */
  title: string;
}

/** Each map and campaign of the mod, and each map within a campaign. */
export function mapParts(mod: Mod): MapPart[] {
  return filesOf(mod, 'map').flatMap((file) => {
    const outer = mapOf(file).value;
    return (outer ? [outer, ...outer.maps.values()] : []).map((map) => ({
      file,
      map,
      title: `The ${map.field('maps') ? 'campaign' : 'map'} ${quote(nameOfMap(map))}`,
    }));
  });
}
