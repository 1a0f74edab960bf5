import { SEATS, parameterType, storedText, wordFor } from '../../mod/triggers/parameter-types.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { Battle, TriggerStep } from '../board/board.ts';
import { withoutFaction } from '../playset/entries.ts';
import { Refusal, known } from '../playset/refusal.ts';

/** As a map stores it. A test may also write the word that a trigger file would. */
function storedValue({ board, catalogue }: Battle, typeName: string, value: string): string {
  // With no trigger being tried, the current player is the one whose turn it is.
  if (typeName.startsWith('player') && value === 'current') return SEATS[board.player] ?? value;
  if (!Number.isNaN(Number(value))) return value;
  const type = parameterType(typeName);
  const word = wordFor(type, value);
  if (word && !word.needsUnit) return storedText(word) ?? word.word;
  if (type.refers === 'unitClass' && !value.startsWith('*'))
    known(catalogue.classes, 'unit class', withoutFaction(value), catalogue.playset.named.unitClass);
  if (type.otherwise === 'location')
    return String(known(new Map(board.locations.map(({ name, id }) => [name, id])), 'location', value));
  const choices = type.words.flatMap((other) => (other.needsUnit ? [] : other.word));
  if (type.otherwise === undefined)
    throw new Refusal(`${quote(value)} is not ${type.noun}; it takes ${listOf(choices, { last: 'or' })}`);
  return value;
}

/** What the game's scripts take for one action or condition that a test runs by itself. */
export function outsideTrigger(battle: Battle, { id, parameters = [] }: Partial<TriggerStep>, types: string[]): object {
  return {
    expressions: [{ id, parameters: parameters.map((value, index) => storedValue(battle, types[index] ?? '', value)) }],
  };
}
