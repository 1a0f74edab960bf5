import { isDeepStrictEqual } from 'node:util';
import { GAMES } from '../../games/games.ts';
import type { TextEdit } from '../../mod/finding.ts';
import { wholeNumberIn } from '../../mod/maps/fields/value-types.ts';
import { LARGEST_SIDE, MOST_PLAYERS } from '../../mod/maps/model.ts';
import type { Tilesets } from '../../mod/maps/tilesets.ts';
import { LOCATION_WORDS } from '../../mod/triggers/parameter-types.ts';
import { areSame, sumOf } from '../../pure/collections.ts';
import { type MapEdit, afterEdit } from '../../pure/maps/edits.ts';
import type { MapLayout } from '../../pure/maps/layout.ts';
import { looseSpelling, wordMeant } from '../../pure/trigger-words.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { applyEdits } from '../text-edits.ts';
import { MapText } from './map-text.ts';
import { writeChanges, writeNewItems, writeNewTiles, writeRemovals, writeShiftedDefaults } from './write-lists.ts';
import { mentionsIn, writeMentions } from './write-steps.ts';
import { shiftStoredTiles, writeTerrain } from './write-terrain.ts';

function unsafe(): UserError {
  return new UserError(
    'This part of the map is written in a way that cannot be changed safely from the board.',
    'Make the change in the YAML. An alias (*name) may be in the way.',
  );
}

function refuseOddLocations(source: MapText, { locations }: MapLayout): void {
  const before = source.layout.locations;
  for (const { name, id } of locations.filter((one) => before[one.index ?? -1]?.name !== one.name)) {
    if (locations.some((other) => other.id !== id && looseSpelling(other.name) === looseSpelling(name)))
      throw new UserError(`The map has a location ${quote(name)} already.`, 'Choose another name.');
    if (name === '' || wholeNumberIn(name) !== undefined || wordMeant(LOCATION_WORDS, name))
      throw new UserError(`In a trigger, ${quote(name)} would mean something else.`, 'Choose another name.');
  }
  for (const { id, name } of before.filter((old) => !locations.some((other) => other.id === old.id))) {
    const naming = mentionsIn(source).filter((mention) => mention.kind === 'location' && mention.id === id);
    const triggers = [...new Set(naming.map(({ trigger }) => quote(trigger.id)))];
    if (triggers.length > 0)
      throw new UserError(
        `The location ${quote(name)} is still used, by ${listOf(triggers)}.`,
        'Take it out of those triggers first.',
      );
  }
}

function refuseImpossible(source: MapText, after: MapLayout): void {
  const { map } = source;
  const { title, maps } = GAMES[map.game];
  if (!maps.canPaint && (after.width !== map.width || !areSame(after.terrain, map.terrain)))
    throw new UserError(
      `Groovebench does not know the pictures of ${title}'s tiles.`,
      "Paint and resize the map in the game's editor, and then export it again.",
    );
  if (Math.min(after.width, after.height) < 1 || Math.max(after.width, after.height) > LARGEST_SIDE)
    throw new UserError(`A map has 1 to ${LARGEST_SIDE} tiles across and down.`, 'Choose another size.');
  if (after.players.length > Math.max(MOST_PLAYERS, map.players.length))
    throw new UserError(`A map has at most ${MOST_PLAYERS} players.`, 'Remove one first.');
  refuseOddLocations(source, after);
}

function rewritten(source: MapText, edits: readonly TextEdit[]): MapText {
  if (edits.length === 0) return source;
  const read = MapText.read(applyEdits(source.yaml.text, edits), source.setting);
  if (Array.isArray(read)) throw unsafe();
  return read;
}

const withoutIndexes = (layout: MapLayout): unknown =>
  JSON.parse(JSON.stringify(layout, (key, value: unknown) => (key === 'index' ? undefined : value)));

/** Changes no more of the text than the edits need. The result is read back, and refused if it says anything else. */
export function editMap(source: MapText, edits: readonly MapEdit[], tilesets: Tilesets): MapText {
  const before = source.layout;
  const after = edits.reduce(afterEdit, before);
  refuseImpossible(source, after);
  const resizes = edits.flatMap((edit) => (edit.type === 'resize' ? edit.sides : []));
  const shift = { x: sumOf(resizes, ({ left }) => left), y: sumOf(resizes, ({ top }) => top) };
  // A text without players has the usual two. Any change writes the list afresh, so none is removed from it.
  const listed = source.yaml.follow(['players', 0]).depth === 2 ? before : { ...before, players: [] };
  // Each works on what the last has written, so that their edits cannot overlap.
  const passes: ((text: MapText) => TextEdit[])[] = [
    (text) => [
      ...writeTerrain(text, after, shift),
      ...shiftStoredTiles(text, after, shift, tilesets),
      ...writeMentions(text, after),
      ...writeChanges(text, after),
    ],
    (text) => writeNewTiles(text, after),
    (text) => writeNewItems(text, after),
    (text) => writeRemovals(text, listed, after),
    (text) => writeShiftedDefaults(text, after),
  ];
  const result = passes.reduce((text, pass) => rewritten(text, pass(text)), source);
  if (!isDeepStrictEqual(withoutIndexes(result.layout), withoutIndexes(after))) throw unsafe();
  return result;
}
