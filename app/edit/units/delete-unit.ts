import type { SourceFile } from '../../mod/source-file.ts';
import { translationsOf } from '../../mod/strings.ts';
import { mapsNaming } from '../../mod/symbols/usages.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { groupBy } from '../../pure/collections.ts';
import { SOURCES, TESTS } from '../../pure/mod-paths.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { entriesOf, itemsOf } from '../../pure/yaml-tree.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { called } from '../called.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { metaPathOf } from '../file-operations.ts';
import { binaryMapNote } from '../rename/binary-maps.ts';
import { Renamer } from '../rename/renamer.ts';
import { Belongings, type Entry } from './belongings.ts';
import { stopRecruiting } from './recruiting.ts';
import { forgetDamageTags } from './set-damage.ts';
import { removeSpentTags } from './spent-tags.ts';

/** A file that holds nothing else goes too. */
function removeEntries(changes: Changes, file: SourceFile, entries: readonly Entry[]): void {
  const sections = entriesOf(rootOf(file)).map(({ key, value }) => {
    const doomed = entries.filter(({ section }) => section === key.text).map(({ index }) => index);
    return { name: key.text, doomed, isEmptied: doomed.length > 0 && doomed.length === itemsOf(value).length };
  });
  if (sections.every(({ isEmptied }) => isEmptied)) {
    changes.remove(file.path);
    return;
  }
  for (const { name, doomed, isEmptied } of sections)
    for (const path of isEmptied ? [[name]] : doomed.sort((a, b) => b - a).map((index) => [name, index]))
      changes.editYaml(file.path, { type: 'remove', path });
}

function whatGoes(unit: string, { entries, files, strings }: Belongings): string {
  const inSection = (name: string): number => entries.filter(({ section }) => section === name).length;
  const inFolder = (name: string): number => [...files].filter(({ path }) => path.startsWith(`${name}/`)).length;
  const counts = {
    weapon: inSection('weapons'),
    verb: inSection('verbs'),
    groove: inSection('grooves'),
    picture: inFolder(`${SOURCES}/image`),
    sound: inFolder(`${SOURCES}/audio`),
    script: inFolder(`${SOURCES}/lua`),
    text: strings.size,
    test: inFolder(TESTS),
  };
  const parts = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? countOf(count, noun) : []));
  const more = parts.length > 0 ? `, and what only it uses: ${listOf(parts)}` : '';
  return `This deletes all that the mod has for ${unit}${more}.`;
}

/** Deletes a class with its commander, and all that only they use. What else names them is listed, and left. */
export function planDeleteUnit(authoring: Authoring, unit: string): ChangeSet {
  const { mod, symbols } = authoring;
  new Renamer(authoring).refuseUnreadable(unit);
  const belongings = new Belongings(authoring, unit);
  if (belongings.entries.length === 0)
    throw new UserError(
      `The mod has no unit ${quote(unit)}.`,
      'To take out one of the game\'s, use "remove" in the manifest.',
    );
  const changes = new Changes(mod);
  stopRecruiting(changes, authoring, unit);
  forgetDamageTags(changes, authoring, unit);
  const spent = removeSpentTags(changes, authoring, unit, belongings.entries);
  changes.notes.push({ message: whatGoes(called(authoring, unit), belongings) });
  for (const [file, entries] of groupBy([...belongings.entries, ...spent], (entry) => entry.file))
    removeEntries(changes, file, entries);
  for (const { file, language, key } of translationsOf(mod))
    if (belongings.strings.has(key)) changes.editYaml(file.path, { type: 'remove', path: [language, key] });
  for (const file of belongings.files)
    for (const path of [file.path, metaPathOf(mod, file)]) if (mod.file(path)) changes.remove(path);

  for (const [kind, name] of belongings.names.filter((named) => !symbols.base.has(...named))) {
    for (const { file, span } of belongings.usesElsewhere(kind, name))
      changes.notes.push({
        file: file.path,
        line: file.lines().position(span.start).line,
        message: `This still names ${quote(name)}.`,
      });
    for (const file of mapsNaming(mod, name)) changes.notes.push(binaryMapNote(file, name));
  }
  return changes.finish(`Delete the unit ${called(authoring, unit)}`);
}
