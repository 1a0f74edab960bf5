import { entriesIn } from '../../mod/gameplay-entries.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { type YamlMap, field, scalarsOf, textOf } from '../../pure/yaml-tree.ts';
import { replaceWith } from '../fixes.ts';
import type { ModRule } from '../rule.ts';

/** A class with an entry of this faction has a look for every army. */
const ANY_FACTION = 'neutral';

const classOf = (entry: YamlMap): string => textOf(field(entry, 'class')) ?? '';
const factionOf = (entry: YamlMap): string => textOf(field(entry, 'faction')) ?? '';

/** The name and the art of a class or a unit. */
function marksOf(entry: YamlMap | undefined): string[] {
  return ['name', 'mapAnimation', 'battleAnimation']
    .map((key) => field(entry, key))
    .flatMap((node) => textOf(node) ?? scalarsOf(node).map(({ text }) => text));
}

export const pastedClass: ModRule = {
  id: 'pasted-class',
  summary: "A unit that was copied for a new class and still names the game's class, which it then replaces.",
  *check({ mod, symbols, base }) {
    const units = entriesIn(mod, 'units');
    const looksOf = groupBy(units, ({ entry }) => classOf(entry));
    const isOwn = (mark: string): boolean =>
      (['string', 'animation'] as const).some((kind) => symbols.own(kind).has(mark) && !base.has(kind, mark));
    const owners = new Map(
      symbols.added('unitClass').flatMap((added) =>
        [added.entry, ...(looksOf.get(added.name) ?? []).map(({ entry }) => entry)]
          .flatMap(marksOf)
          .concat(added.name)
          .map((mark) => [`${added.file.path} ${mark}`, added.name] as const),
      ),
    );

    for (const { file, entry } of units) {
      const [written, faction, at] = [classOf(entry), factionOf(entry), field(entry, 'class')];
      if (!at || !base.has('unitClass', written)) continue;
      // It shares a name or art with a new class of its file, or has art in a folder named for that class.
      const [meant] = marksOf(entry)
        .filter(isOwn)
        .flatMap((mark) => [mark, ...mark.split('/')])
        .flatMap((mark) => owners.get(`${file.path} ${mark}`) ?? []);
      const isDressed = looksOf
        .get(meant ?? '')
        ?.some((look) => [faction, ANY_FACTION].includes(factionOf(look.entry)));
      if (meant === undefined || isDressed) continue;
      yield {
        file,
        at,
        severity: 'warning',
        message: `This entry replaces the game's ${quote(written)} of ${quote(faction)}, but has the name or art of ${quote(meant)}, which lacks that faction.`,
        hint: `If it was copied for the new class, write "class: ${meant}".`,
        fix: replaceWith(file, at, meant, false),
      };
    }
  },
};
