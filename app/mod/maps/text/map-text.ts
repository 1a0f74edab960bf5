// Between the model and a `.map.yaml`.
import { isDeepStrictEqual } from 'node:util';
import { GAMES } from '../../../games/games.ts';
import type { Span } from '../../../pure/line-index.ts';
import type { Tile } from '../../../pure/tiles.ts';
import { type YamlNode, field, textOf } from '../../../pure/yaml-tree.ts';
import { digest } from '../../../support/digest.ts';
import type { Outcome } from '../../finding.ts';
import type { SourceFile } from '../../source-file.ts';
import type { Vocabulary } from '../../triggers/vocabulary.ts';
import { MAP } from '../fields/map.ts';
import { STANDARD_TRIGGERS, TRIGGERS } from '../fields/triggers.ts';
import { FLAG, oneOf, shortListOf } from '../fields/value-types.ts';
import type { GameMap, MapTrigger, Numbered } from '../model.ts';
import { DOCUMENT_KEYS, type TextSetting, printDocument, readDocument } from './document.ts';
import { type Grid, inRows, readGrid } from './grid.ts';
import { DEFAULT_LEGEND, marksFor, readLegend } from './legend.ts';
import { rememberPlace } from './places.ts';
import { type PrintedEntry, inBraces, printText } from './print.ts';
import type { TextContext, TextReader } from './reader.ts';
import { printStepTypes, stepTypesIn } from './step-types.ts';
import { printGround, readGround } from './stored-tiles.ts';

export const MAP_KEYS = [...DOCUMENT_KEYS, 'legend', 'terrain', 'standardTriggers', ...MAP.keys()];
const STANDARD_NAMES = shortListOf(oneOf([...STANDARD_TRIGGERS.keys()]), '[defeat_commander, victory]');
const NO_FLAGS: readonly Numbered[] = [];

const grids = new WeakMap<GameMap, Grid>();

/** How a text map's terrain is written. */
export function gridOf(map: GameMap): Grid | undefined {
  return grids.get(map);
}

export function spanOfTile(map: GameMap, { x, y }: Tile): Span | undefined {
  return gridOf(map)?.marks[y]?.[x];
}

/** The same for as long as the text has the same place in the same mod. */
export function uniqueIdFrom(seed: string): string {
  return digest('uniqueId', seed).slice(0, 32);
}

/** A text's own triggers follow the standard ones, and one with the id of a standard one is in its stead. */
function readTriggers(root: YamlNode, reader: TextReader): MapTrigger[] {
  const [chosen, listed] = [field(root, 'standardTriggers'), field(root, 'triggers')];
  const own = (listed && TRIGGERS.read(listed, reader, 0)) ?? [];
  const all = [...STANDARD_TRIGGERS.keys()];
  const names =
    chosen?.kind === 'scalar'
      ? FLAG.read(chosen, reader, 0)
        ? all
        : []
      : chosen && STANDARD_NAMES.read(chosen, reader, 0);
  const standard = [...new Set(names ?? all)].flatMap((name) => STANDARD_TRIGGERS.get(name) ?? []);
  return [...standard.filter(({ id }) => !own.some((trigger) => trigger.id === id)), ...own];
}

function printTriggers(triggers: readonly MapTrigger[], context: TextContext): PrintedEntry[] {
  const nameOf = (trigger: MapTrigger): string | undefined =>
    triggers.filter(({ id }) => id === trigger.id).length === 1
      ? [...STANDARD_TRIGGERS].find(([, standard]) => isDeepStrictEqual(standard, trigger))?.[0]
      : undefined;
  const count = triggers.findIndex((trigger) => nameOf(trigger) === undefined);
  const own = count < 0 ? [] : triggers.slice(count);
  const names = triggers.slice(0, triggers.length - own.length).flatMap((trigger) => nameOf(trigger) ?? []);
  const entries: PrintedEntry[] = own.length > 0 ? [['triggers', TRIGGERS.print(own, context, 0)]] : [];
  const isUsual = names.join() === [...STANDARD_TRIGGERS.keys()].join();
  return isUsual ? entries : [['standardTriggers', STANDARD_NAMES.print(names, context, 0)], ...entries];
}

/** Its `uniqueId` follows from `seed`, unless it has one. A map with mistakes is given as far as it could be read. */
export function readMapText(
  file: SourceFile,
  setting: TextSetting,
  seed: string,
  campaignFlags = NO_FLAGS,
): Outcome<GameMap> {
  return readDocument(file, setting, '"name: Crossing"', ({ root, reader, game, stored, keys }) => {
    reader.refuseOtherKeys(root, MAP_KEYS, 'a map');
    const fields = MAP.readFields(root, reader, 0);
    const legend = readLegend(field(root, 'legend'), reader);
    const written = root.entries.get('terrain');
    if (!written)
      reader.refuse(
        { start: root.start, end: root.start + 1 },
        'A map needs "terrain".',
        'Write "terrain: |", and below it a line such as "..F~.." for each row.',
      );
    const grid = written && readGrid(written, legend, reader);
    if (!fields) return undefined;
    reader.names = { ...fields, campaignFlags };
    const triggers = readTriggers(root, reader);
    const ground = readGround(stored, reader);
    if (!grid) return undefined;
    const { width, height, terrain } = grid;
    const uniqueId = textOf(field(root, 'uniqueId')) ?? uniqueIdFrom(seed);
    const map: GameMap = {
      ...fields,
      kind: 'map',
      game: game.id,
      uniqueId,
      width,
      height,
      terrain,
      triggers,
      ground,
      stored: keys,
    };
    grids.set(map, grid);
    return rememberPlace(map, file, root);
  });
}

/** For writing a map's steps, or reading them as words. */
export function textContextOf(map: GameMap, vocabulary: Vocabulary, campaignFlags = NO_FLAGS): TextContext {
  return { format: GAMES[map.game].maps, names: { ...map, campaignFlags }, typesOf: stepTypesIn(vocabulary) };
}

export function printMapText(map: GameMap, vocabulary: Vocabulary, campaignFlags = NO_FLAGS): string {
  const context = textContextOf(map, vocabulary, campaignFlags);
  const marks = marksFor(map.terrain, DEFAULT_LEGEND);
  const fields = MAP.printFields(map, context, 0);
  const at = (key: string): number => fields.findIndex(([other]) => MAP_KEYS.indexOf(other) >= MAP_KEYS.indexOf(key));
  const [lists, scripts] = [at('players'), at('triggers') < 0 ? fields.length : at('triggers')];
  const rows = inRows(
    map.terrain.map((id) => marks.get(id)),
    map.width,
  ).map((row) => row.join(''));
  return printDocument(
    map,
    [
      ...fields.slice(0, lists),
      ['legend', inBraces(Array.from(marks, ([id, mark]) => [mark, printText(id)]))],
      ['terrain', { isLiteral: true, lines: rows }],
      ...fields.slice(lists, scripts),
      ...printTriggers(map.triggers, context),
      ...fields.slice(scripts),
    ],
    [...printStepTypes(map.triggers, vocabulary), ...(map.ground ? printGround(map.ground) : [])],
  );
}
