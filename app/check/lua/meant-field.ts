import { describeType } from '../../mod/lua-types/describe.ts';
import { namesIn } from '../../mod/lua-types/fields.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { type Type, type Value, gameMember } from '../../mod/lua-types/type.ts';
import { capitalise, listOf, quote } from '../../pure/wording.ts';
import { bestGuess } from '../../support/suggest.ts';
import { typeNameOf } from './meant-value.ts';

const LENGTHS = ['length', 'size', 'count', 'len', 'getn', 'n'];
const LIST_FUNCTIONS = ['insert', 'remove', 'sort', 'concat'];
const SYNONYMS = new Map(
  Object.entries({ hp: 'health', owner: 'playerId', team: 'playerId', type: 'unitClassId', name: 'unitClassId' }),
);
const MOST_LISTED = 8;

/** "pos.x" for the `x` of a unit, or of any table with a position in its `pos`. */
export function nestedField(types: Types, owner: Value, name: string): string | undefined {
  if (!types.game.tablesWith().has(name)) return undefined;
  const hasIt = (held: Value): boolean =>
    held.kind === 'gameTable' && held.origin === 'data' && gameMember(held, name) !== undefined;
  const holder = namesIn(types, owner, []).find((field) => types.fieldOf(owner, field).some(hasIt));
  return holder && `${holder}.${name}`;
}

/** Whether each word of the name starts the same word of the other, as in `getMaxRange`. */
export function isShortFor(name: string, other: string): boolean {
  const [ours, theirs] = [name.split(/(?=[A-Z])/), other.split(/(?=[A-Z])/)];
  return (
    ours.length > 1 && ours.length === theirs.length && ours.every((word, index) => theirs[index]?.startsWith(word))
  );
}

/** For a name that is certainly wrong. One that holds the other, as "position" holds "pos", will do. */
export function guessFields(name: string, names: readonly string[]): string[] {
  const wanted = name.toLowerCase();
  const overlaps = (other: string): boolean =>
    Math.min(other.length, wanted.length) > 2 &&
    (other.toLowerCase().includes(wanted) || wanted.startsWith(other.toLowerCase()));
  const isMeant = (other: string): boolean =>
    overlaps(other) || isShortFor(name, other) || SYNONYMS.get(wanted) === other;
  const [overlapping, guess] = [names.filter(isMeant), bestGuess(name, names)];
  return overlapping.length > 0 || guess === undefined ? overlapping.slice(0, 3) : [guess];
}

/** What to do about a field for which there is no likely other. `owner` is as the script writes it. */
export function adviceOnField(
  types: Types,
  owners: Type,
  owner: string,
  name: string,
  names: readonly string[],
): string {
  const [first] = owners;
  if (first?.kind === 'list' || first?.kind === 'string') {
    if (LENGTHS.includes(name)) return `Its length is #${owner}.`;
    if (first.kind === 'list' && typeNameOf(first.item) === 'stateEntry')
      return `Use Wargroove.getUnitState with ${quote(name)}.`;
    if (first.kind === 'list' && LIST_FUNCTIONS.includes(name)) return `Write table.${name}(${owner}, …).`;
    if (first.kind === 'string' && first.meaning && name === 'id') return 'It is already the id.';
    if (first.kind === 'list') return `Take one of its items, as ${owner}[1], or go through them with ipairs.`;
  }
  const others = (types.game.tablesWith().get(name) ?? []).flatMap((table) => types.game.named(table));
  if (others.length > 0 && name !== 'id')
    return `${capitalise(describeType(others))} has that field. Is this the value that was meant?`;
  return `It has ${listOf(names, { most: MOST_LISTED, show: quote })}.`;
}
