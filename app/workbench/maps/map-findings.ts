import type { Finding } from '../../mod/finding.ts';
import { textMapsOf } from '../../mod/maps/mod-maps.ts';
import { type GameMap, mapsWithin } from '../../mod/maps/model.ts';
import { gridOf } from '../../mod/maps/text/map-text.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import type { Mod } from '../../mod/mod.ts';
import type { Span } from '../../pure/line-index.ts';
import type { Tile } from '../../pure/tiles.ts';
import { editorSpan } from '../location.ts';

export type TileFinding = Finding & { tile?: Tile };

/** Where each thing that is on a tile is written. */
function tileSpansOf(map: GameMap): { tile: Tile; span: Span | undefined }[] {
  return [
    ...[...map.units, ...map.gizmos].map((item) => ({ tile: item.at, span: placeOf(item)?.node })),
    ...map.locations.flatMap(({ tiles }) => tiles).map((tile) => ({ tile, span: placeOf(tile)?.node })),
    ...(gridOf(map)?.marks ?? []).flatMap((row, y) => row.map((span, x) => ({ tile: { x, y }, span }))),
  ];
}

/** The findings of a text map, each with its tile if it has one. They must be of this very mod, with an editor's spans. */
export function findingsOnBoard(mod: Mod, path: string, findings: readonly Finding[]): TileFinding[] {
  const own = findings.filter(({ file }) => file === path);
  const file = mod.file(path);
  const map = textMapsOf(mod)
    .flatMap(({ content }) => mapsWithin(content))
    .find((one) => placeOf(one)?.file === file);
  if (!file || !map || own.length === 0) return own;
  const places = tileSpansOf(map).flatMap(({ tile, span }) => (span ? { tile, ...editorSpan(file, span) } : []));
  return own.map((finding) => {
    const at = finding.span?.start ?? -1;
    return { ...finding, tile: places.find(({ start, end }) => start <= at && at < end)?.tile };
  });
}
