import { isDeepStrictEqual } from 'node:util';
import { wholeNumberIn } from '../../mod/maps/fields/value-types.ts';
import type { Numbered } from '../../mod/maps/model.ts';
import { looseSpelling } from '../../pure/trigger-words.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { applyEdits } from '../text-edits.ts';
import { setValue } from '../yaml/set.ts';
import { MapText } from './map-text.ts';
import { newNameAt, rewordMentions } from './write-steps.ts';

const NOUNS = { flags: 'flag', counters: 'counter' } as const;

export interface ValueRename {
  list: keyof typeof NOUNS;
  /** Its place in that list. */
  index: number;
  name: string;
}

/** Gives the text with a flag or a counter renamed, in the steps of the map's triggers too. */
export function renameValue(source: MapText, { list, index, name }: ValueRename): string {
  const values: readonly Numbered[] = source.map[list];
  const noun = NOUNS[list];
  const value = values[index];
  if (!value) throw new UserError(`The map no longer has that ${noun}.`, 'Look at its list again.');
  if (name === '' || wholeNumberIn(name) !== undefined)
    throw new UserError(`In a trigger, ${quote(name)} would mean something else.`, 'Choose another name.');
  if (values.some((other) => other !== value && looseSpelling(other.name) === looseSpelling(name)))
    throw new UserError(`The map has a ${noun} ${quote(name)} already.`, 'Choose another name.');
  const text = applyEdits(source.yaml.text, [
    ...setValue(source.yaml, [list, index, 'name'], name),
    ...rewordMentions(source, ({ kind, id, node }) =>
      kind === noun && id === value.id ? newNameAt(node, name) : undefined,
    ),
  ]);
  const read = MapText.read(text, source.setting);
  if (
    Array.isArray(read) ||
    !isDeepStrictEqual(read.map, { ...source.map, [list]: values.with(index, { ...value, name }) })
  )
    throw new UserError(
      `This ${noun} cannot be renamed safely here.`,
      'Rename it in the YAML. An alias (*name) may be in the way.',
    );
  return text;
}
