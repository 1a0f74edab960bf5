import type { Game } from '../../games/game.ts';
import { type GameplayEntry, entriesIn } from '../../mod/gameplay-entries.ts';
import { plainValue } from '../../mod/plain-value.ts';
import { fieldsOf } from '../../mod/schema/fields.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { stringFilesOf } from '../../mod/strings.ts';
import { KINDS } from '../../mod/symbols/kinds.ts';
import type { Definition } from '../../mod/symbols/symbol.ts';
import { groupBy } from '../../pure/collections.ts';
import type { Span } from '../../pure/line-index.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import { type YamlNode, field, textOf } from '../../pure/yaml-tree.ts';
import { type ModRule, type Report, remembered } from '../rule.ts';

interface Claim {
  what: string;
  file: SourceFile;
  at: Span | undefined;
  value: YamlNode;
}

function ids(definitions: readonly Definition[]): Claim[] {
  // A tileset's id is repeated on purpose, to add biomes to it. Packing itself refuses that of a trigger.
  return definitions.flatMap(({ kind, name, file, span, entry }) =>
    entry && kind !== 'tileset' && !KINDS[kind].isModsAlone
      ? [{ what: `the ${KINDS[kind].noun} ${quote(name)}`, file, at: span, value: entry }]
      : [],
  );
}

function looks(units: readonly GameplayEntry[]): Claim[] {
  return units.flatMap(({ file, entry }) => {
    const [unitClass, faction] = [textOf(field(entry, 'class')), textOf(field(entry, 'faction'))];
    if (unitClass === undefined || faction === undefined) return [];
    return [
      { what: `the unit ${quote(unitClass)} of ${quote(faction)}`, file, at: field(entry, 'class'), value: entry },
    ];
  });
}

/** Within one file, a repeated string is a duplicate key. */
function strings(files: readonly SourceFile[], game: Game): Claim[] {
  return (files.length > 1 ? files : []).flatMap((file) =>
    fieldsOf(file, game).flatMap(({ key, parent, node }) =>
      key && parent?.key && !parent.node.alias
        ? [{ what: `the ${parent.key.text} string ${quote(key.text)}`, file, at: key, value: node }]
        : [],
    ),
  );
}

function* repeatsAmong(claims: readonly Claim[]): Generator<Report> {
  for (const [first, ...repeats] of groupBy(claims, ({ what }) => what).values()) {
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
}

const repeatedIds = remembered((definitions: readonly Definition[]) => repeatsAmong(ids(definitions)));
const repeatedLooks = remembered((units: readonly GameplayEntry[]) => repeatsAmong(looks(units)));
const repeatedStrings = remembered((files: readonly SourceFile[], game: Game) => repeatsAmong(strings(files, game)));

export const duplicateId: ModRule = {
  id: 'duplicate-id',
  summary: 'An id, a unit of one faction, or a string that the mod defines twice.',
  *check({ mod, symbols }) {
    for (const definitions of symbols.definitionsByKind.values()) yield* repeatedIds(definitions);
    yield* repeatedLooks(entriesIn(mod, 'units'));
    yield* repeatedStrings(stringFilesOf(mod), mod.game);
  },
};
