// A map's triggers and cutscenes, and the things that steps name.
import { diffArrays } from 'diff';
import { GAMES } from '../../games/games.ts';
import { CUTSCENE } from '../../mod/maps/fields/cutscenes.ts';
import { STANDARD_PREFIX } from '../../mod/maps/fields/triggers.ts';
import type { Cutscene, GameMap, MapPart, MapTrigger, Parameter } from '../../mod/maps/model.ts';
import { linesOf } from '../../mod/maps/text/print.ts';
import { NOTHING_NAMEABLE } from '../../mod/maps/text/reader.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import { memoized } from '../../support/memo.ts';
import { fieldChanges, inQuotes } from './field-changes.ts';
import { type Entry, type Pairing, entry, namedEntries, pairUp } from './pairs.ts';
import { type Wording, lineChanges, stepLines } from './step-changes.ts';

interface Named extends MapPart {
  id: Parameter;
  name: string;
}

export function pairNamed<T extends Named>(before: readonly T[], after: readonly T[]): Pairing<T> {
  return pairUp(before, after, [({ id, name }) => `${id} ${name}`, ({ name }) => name || undefined, ({ id }) => id]);
}

/** The earlier ones under their later names, so that renaming one does not change each step that names it. */
export function underLaterNames<T extends Named>({ pairs, removed }: Pairing<T>): T[] {
  return [...pairs.map(([old, { name }]) => ({ ...old, name })), ...removed];
}

export const nameOf = ({ name }: Pick<Named, 'name'>): string => inQuotes(name);

/** For flags and counters. */
export function valueEntries<T extends Named>(pairing: Pairing<T>, schema: Schema): Entry[] {
  return namedEntries(pairing, { name: nameOf, changes: (old, item) => fieldChanges(old, item, schema, 'name') });
}

export function cutsceneEntries(pairing: Pairing<Cutscene>, { game }: GameMap, schema: Schema): Entry[] {
  const context = { format: GAMES[game].maps, names: NOTHING_NAMEABLE, typesOf: () => undefined };
  const scriptOf = ({ script }: Cutscene): string[] =>
    script.length === 0
      ? []
      : linesOf(CUTSCENE.shape.fields.script.type.print(script, context, 0)).map((line) =>
          line.replace(/^- \{ (.*) \}$/, 'line: $1'),
        );
  return namedEntries(pairing, {
    name: nameOf,
    changes: (old, item) => [
      ...fieldChanges(old, item, schema, 'name', 'script'),
      ...lineChanges(scriptOf(old), scriptOf(item)),
    ],
  });
}

function triggerName({ id }: MapTrigger): string {
  return id.startsWith(STANDARD_PREFIX)
    ? `the standard trigger ${inQuotes(id.slice(STANDARD_PREFIX.length).replaceAll('_', ' '))}`
    : inQuotes(id);
}

/** One that was renamed and changed at once is known by having kept most of its steps. */
function withRenamed(pairing: Pairing<MapTrigger>, linesFor: (trigger: MapTrigger) => string[]): Pairing<MapTrigger> {
  const removed = new Set(pairing.removed);
  const pairs = [...pairing.pairs];
  const added = pairing.added.filter((trigger) => {
    const own = new Set(linesFor(trigger));
    const old = [...removed].find((other) => {
      const lines = new Set(linesFor(other));
      return [...lines].filter((line) => own.has(line)).length > (2 / 3) * Math.max(own.size, lines.size);
    });
    if (old) pairs.push([old, trigger]);
    return !old || !removed.delete(old);
  });
  return { pairs, added, removed: [...removed] };
}

export function triggerEntries(
  before: MapTrigger[],
  after: MapTrigger[],
  [earlier, later]: [Wording, Wording],
  schema: Schema,
): Entry[] {
  const linesFor = memoized((trigger: MapTrigger) => stepLines(trigger, before.includes(trigger) ? earlier : later));
  const stepsOf = (trigger: MapTrigger): string => linesFor(trigger).join('\n');
  const pairing = withRenamed(
    pairUp(before, after, [
      (trigger) => `${trigger.id}\n${stepsOf(trigger)}`,
      ({ id }) => id,
      (trigger) => stepsOf(trigger) || undefined,
    ]),
    linesFor,
  );
  // Triggers fire in their order, so that is a change too.
  const kept = new Map(pairing.pairs.map(([old, trigger]) => [old, trigger]));
  const reordered = diffArrays(
    before.flatMap((old) => kept.get(old) ?? []),
    after.filter((trigger) => !pairing.added.includes(trigger)),
  ).flatMap(({ added, value }) => (added ? value : []));
  return [
    ...namedEntries(pairing, {
      name: triggerName,
      contents: linesFor,
      changes: (old, trigger) => [
        ...fieldChanges(old, trigger, schema, 'id', 'when', 'do'),
        ...lineChanges(linesFor(old), linesFor(trigger)),
      ],
    }),
    ...reordered.map((trigger) =>
      entry('moved', `${triggerName(trigger)} to place ${after.indexOf(trigger) + 1} in the list`),
    ),
  ];
}
