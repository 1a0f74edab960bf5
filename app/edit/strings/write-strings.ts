import { naming } from '../../formats/format-error.ts';
import type { Mod } from '../../mod/mod.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import { findTranslation } from '../../mod/strings.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { groupBy } from '../../pure/collections.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { entriesOf } from '../../pure/yaml-tree.ts';
import { memoizedByKey } from '../../support/memo.ts';
import type { Changes } from '../changes.ts';
import { setEntries } from '../yaml/edit.ts';

export interface StringEdit {
  language: string;
  key: string;
  /** Absent removes it. */
  text?: string;
}

/** The file that takes a language's new strings. */
const homeOf = memoizedByKey((mod: Mod, language: string): string => {
  const holding = mod.sources.filter(
    (file) => schemaNameOf(file) === 'strings' && entriesOf(rootOf(file)).some(({ key }) => key.text === language),
  );
  const usual = `${SOURCES}/config/strings/${language}.yaml`;
  return (holding.find(({ path }) => path === usual) ?? holding[0])?.path ?? usual;
});

/** Each string is changed where it is. A new one goes to the file of its language, which is made if need be. */
export function writeStrings(changes: Changes, edits: readonly StringEdit[]): void {
  const { mod } = changes;
  const placed = edits.flatMap((edit) => {
    const present = findTranslation(mod, edit.language, edit.key);
    return present?.value.text === edit.text ? [] : { ...edit, path: present?.file.path ?? homeOf(mod, edit.language) };
  });
  for (const group of groupBy(placed, ({ path, language }) => `${language} ${path}`).values()) {
    const [{ path, language }] = group;
    const texts = new Map(group.flatMap(({ key, text }) => (text === undefined ? [] : [[key, text]])));
    if (texts.size > 0)
      changes.editText(
        path,
        naming(path, () => setEntries(changes.text(path) ?? '', language, texts)),
      );
    for (const { key } of group.filter(({ text }) => text === undefined))
      changes.editYaml(path, { type: 'remove', path: [language, key] });
  }
}
