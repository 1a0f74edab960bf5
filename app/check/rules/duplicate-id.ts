import { entriesIn } from '../../mod/gameplay-entries.ts';
import { plainValue } from '../../mod/plain-value.ts';
import { fieldsOf } from '../../mod/schema/fields.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { KINDS } from '../../mod/symbols/kinds.ts';
import { groupBy } from '../../pure/collections.ts';
import type { Span } from '../../pure/line-index.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import { type YamlNode, field, textOf } from '../../pure/yaml-tree.ts';
import type { CheckContext } from '../context.ts';
import type { ModRule } from '../rule.ts';

interface Claim {
  what: string;
  file: SourceFile;
  at: Span | undefined;
  value: YamlNode;
}

function ids({ symbols }: CheckContext): Claim[] {
  // A tileset's id is repeated on purpose, to add biomes to it. Packing itself refuses that of a trigger.
  return symbols.definitions.flatMap(({ kind, name, file, span, entry }) =>
    entry && kind !== 'tileset' && !KINDS[kind].isModsAlone
      ? [{ what: `the ${KINDS[kind].noun} ${quote(name)}`, file, at: span, value: entry }]
      : [],
  );
}

function looks({ mod }: CheckContext): Claim[] {
  return entriesIn(mod, 'units').flatMap(({ file, entry }) => {
    const [unitClass, faction] = [textOf(field(entry, 'class')), textOf(field(entry, 'faction'))];
    if (unitClass === undefined || faction === undefined) return [];
    return [
      { what: `the unit ${quote(unitClass)} of ${quote(faction)}`, file, at: field(entry, 'class'), value: entry },
    ];
  });
}

/** Within one file, a repeated string is a duplicate key. */
function strings({ mod }: CheckContext): Claim[] {
  const files = mod.sources.filter((file) => schemaNameOf(file) === 'strings');
  return (files.length > 1 ? files : []).flatMap((file) =>
    fieldsOf(file, mod.game).flatMap(({ key, parent, node }) =>
      key && parent?.key && !parent.node.alias
        ? [{ what: `the ${parent.key.text} string ${quote(key.text)}`, file, at: key, value: node }]
        : [],
    ),
  );
}

export const duplicateId: ModRule = {
  id: 'duplicate-id',
  summary: 'An id, a unit of one faction, or a string that the mod defines twice.',
  *check(context) {
    for (const [first, ...repeats] of groupBy(
      [...ids(context), ...looks(context), ...strings(context)],
      ({ what }) => what,
    ).values()) {
      for (const { what, file, at, value } of repeats) {
        const isSame = JSON.stringify(plainValue(value)) === JSON.stringify(plainValue(first.value));
        const { line } = first.file.lines().position(first.at?.start ?? 0);
        yield {
          file,
          at,
          severity: isSame ? 'info' : 'warning',
          message: `${capitalise(what)} is defined twice${isSame ? ', alike' : ', and only one can count'}.`,
          hint: `The other is at ${first.file.assetPath}:${line}. Rename or remove one.`,
        };
      }
    }
  },
};
