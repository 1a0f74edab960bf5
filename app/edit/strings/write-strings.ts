import { entriesOf } from '../../formats/yaml/tree.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import { SOURCES } from '../../mod/source-file.ts';
import { translationsOf } from '../../mod/strings.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import type { Changes } from '../changes.ts';

export interface StringEdit {
  language: string;
  key: string;
  /** Absent removes it. */
  text?: string;
}

/** Each string is changed where it is. A new one goes to the file of its language, which is made if need be. */
export function writeStrings(changes: Changes, edits: readonly StringEdit[]): void {
  const { mod } = changes;
  const existing = new Map(
    translationsOf(mod).map((translation) => [`${translation.language} ${translation.key}`, translation]),
  );
  const files = mod.sources.filter((file) => schemaNameOf(file) === 'strings');
  const homeOf = (language: string): string => {
    const holding = files.filter((file) => entriesOf(rootOf(file)).some(({ key }) => key.text === language));
    const usual = `${SOURCES}/config/strings/${language}.yaml`;
    return (holding.find(({ path }) => path === usual) ?? holding[0])?.path ?? usual;
  };
  for (const { language, key, text } of edits) {
    const present = existing.get(`${language} ${key}`);
    if (present?.value.text === text) continue;
    const path = [language, key];
    changes.editYaml(
      present?.file.path ?? homeOf(language),
      text === undefined ? { type: 'remove', path } : { type: 'set', path, value: text },
    );
  }
}
