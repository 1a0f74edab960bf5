import { GAME_SAMPLE_RATE } from '../formats/audio/vorbis.ts';
import { asString, child, children } from '../formats/config/node.ts';
import { type MapFile, nameOfMap } from '../formats/map-file.ts';
import { metadataOf } from '../mod/assets/metadata.ts';
import { clipOf, mapOf } from '../mod/assets/readers.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { groupBy } from '../pure/collections.ts';
import { required } from './art/sprite-view.ts';

export interface ClipView {
  channels: number;
  sampleRate: number;
  seconds: number;
  streaming: boolean;
  /** In samples at `gameRate`. */
  loopPoint?: number;
  gameRate: number;
}

export function clipView(mod: Mod, file: SourceFile): ClipView {
  const { channels, sampleRate, samples } = required(clipOf(file));
  const metadata = metadataOf(mod, file).value;
  const loopPoint = Number(metadata?.get('loopPoint')?.text);
  return {
    channels,
    sampleRate,
    seconds: samples / sampleRate,
    streaming: metadata?.get('streaming')?.text === 'true',
    loopPoint: Number.isFinite(loopPoint) ? loopPoint : undefined,
    gameRate: GAME_SAMPLE_RATE,
  };
}

export interface MapView {
  name: string;
  mods: string[];
  units: { type: string; count: number }[];
  triggerCount: number;
  /** A campaign's maps. */
  maps: MapView[];
}

export function mapView(file: SourceFile): MapView {
  const describe = (map: MapFile): MapView => ({
    name: nameOfMap(map),
    mods: [...new Set(map.stamps.flatMap(({ id }) => id || []))],
    units: Array.from(
      groupBy(children(map.field('units')), (unit) => asString(child(unit, 'type')) ?? ''),
      ([type, units]) => ({ type, count: units.length }),
    ),
    triggerCount: children(map.field('triggers')).length,
    maps: Array.from(map.maps.values(), describe),
  });
  return describe(required(mapOf(file)));
}
