import { type Asset, type Metadata, NO_METADATA } from '../../formats/assets.ts';
import { GAME_SAMPLE_RATE, atGameSampleRate } from '../../formats/audio/vorbis.ts';
import { encodeConfigFile } from '../../formats/config/binary.ts';
import { configFromYaml } from '../../formats/config/from-yaml.ts';
import { type MapFile, encodeStamped } from '../../formats/map-file.ts';
import { withUnixLineEndings } from '../../formats/text.ts';
import type { Game } from '../../games/game.ts';
import { eventOf } from '../../mod/assets/event.ts';
import { binaryOf, clipOf, mapOf } from '../../mod/assets/readers.ts';
import type { Outcome } from '../../mod/finding.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { yamlOf } from '../../mod/yaml-file.ts';
import type { DiskCache } from '../../support/disk-cache.ts';

export interface ImportRequest {
  file: SourceFile;
  name: string;
  metadata: Metadata;
  game: Game;
  modId: string;
  cache?: DiskCache;
}

export interface Imported {
  /** Not yet compressed. */
  asset: Asset;
  /** What the version hash takes in. */
  content: Uint8Array;
  map?: MapFile;
}

/** Turns one file into one asset. */
export type FileImporter = (request: ImportRequest) => Outcome<Imported> | Promise<Outcome<Imported>>;

function converted<T>({ value, findings }: Outcome<T>, convert: (value: T) => Imported): Outcome<Imported> {
  return { value: value === undefined ? undefined : convert(value), findings };
}

export const importConfig: FileImporter = ({ file, name, metadata, game }) =>
  converted(yamlOf(file), (document) => {
    const root = configFromYaml(
      document.root,
      game.typeScalar,
      game.codec.keepsSourcePositions ? file.decoded().text : undefined,
    );
    // Without positions, so that a new comment is not a new version.
    const content = encodeConfigFile({ version: 3, positions: false, root });
    return { asset: game.codec.encodeConfig(name, root, metadata), content };
  });

export const importEvent: FileImporter = ({ file, name, game }) =>
  converted(eventOf(file), (actions) => {
    const data = game.codec.encodeEvent(actions.map((action) => configFromYaml(action, game.typeScalar)));
    return { asset: { kind: 'event', name, metadata: NO_METADATA, data }, content: data };
  });

/** Git may have changed the line endings of these, and the game does not care which they have. */
const TEXT_EXTENSIONS = ['.lua', '.txt', '.csv'];

export const importBinary: FileImporter = ({ file, name, metadata }) =>
  converted(binaryOf(file), (bytes) => {
    const content = withUnixLineEndings(bytes);
    return {
      asset: { kind: 'binary', name, metadata, data: TEXT_EXTENSIONS.includes(file.extension) ? content : bytes },
      content,
    };
  });

/** A map names the version it belongs to, so the hash is made from it unstamped, and it is stamped afterwards. */
export const importUnstampedMap: FileImporter = ({ file, name, metadata, modId }) =>
  converted(mapOf(file), (map) => ({
    asset: { kind: 'binary', name, metadata, data: file.bytes() },
    content: encodeStamped(map, modId, '', false),
    map,
  }));

export const importClip: FileImporter = async ({ file, name, metadata, cache }) => {
  const { value: info, findings } = clipOf(file);
  if (!info) return { findings };
  try {
    const convert = (): Promise<Uint8Array> => atGameSampleRate(file.bytes(), info);
    const data = await (cache && info.sampleRate !== GAME_SAMPLE_RATE
      ? cache.remember(`clip ${file.hash()}`, convert)
      : convert());
    const withFormat: Metadata = new Map([...metadata, ['channels', info.channels], ['sampleRate', GAME_SAMPLE_RATE]]);
    return { value: { asset: { kind: 'clip', name, metadata: withFormat, data }, content: file.bytes() }, findings };
  } catch (error) {
    return file.failure('invalid-audio', error);
  }
};
