import type { FolderRule } from '../../games/folder-templates.ts';
import type { Span } from '../../pure/line-index.ts';
import { quote } from '../../pure/wording.ts';
import { type YamlNode, entriesOf, field, itemsOf, scalarsOf } from '../../pure/yaml-tree.ts';
import { memoized } from '../../support/memo.ts';
import type { Finding, Outcome, Problem } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import { yamlOf } from '../yaml-file.ts';

/** A value stays text, as typed. One from a built-in template has no origin. */
export interface MetaValue {
  text: string;
  origin?: { file: SourceFile; span: Span };
}

export type MetaValues = Map<string, MetaValue>;

export function invalidMeta(message: string, hint: string): Problem {
  return { rule: 'invalid-meta', severity: 'error', message, hint };
}

function readValues(file: SourceFile, node: YamlNode, findings: Finding[]): MetaValues {
  if (node.kind === 'list' && node.items.length > 0) {
    findings.push(
      file.finding(node, invalidMeta('This must be "key: value" lines, not a list.', 'Remove the dashes.')),
    );
  }
  const values: MetaValues = new Map();
  for (const { key, value } of entriesOf(node)) {
    if (value.kind === 'list' || value.kind === 'map') {
      const problem = invalidMeta(
        `${quote(key.text)} must be a single value, not a ${value.kind}.`,
        'Write it as "key: value".',
      );
      findings.push(file.finding(value, problem));
    } else {
      values.set(key.text, { text: value.kind === 'null' ? 'null' : value.text, origin: { file, span: value } });
    }
  }
  return values;
}

function reader<T>(
  read: (file: SourceFile, root: YamlNode, findings: Finding[]) => T,
): (file: SourceFile) => Outcome<T> {
  return memoized((file) => {
    const parsed = yamlOf(file);
    const findings = [...parsed.findings];
    return { value: parsed.value && read(file, parsed.value.root, findings), findings };
  });
}

export const readMetaFile = reader(readValues);

export const readFolderMetaFile = reader((file, root, findings): FolderRule<MetaValue>[] => {
  if (root.kind === 'map') {
    const hint = 'Start with a line "- data:", and indent the settings under it by four spaces.';
    findings.push(
      file.finding(root, invalidMeta('A _dir.meta must be a list of items with "match" and "data".', hint)),
    );
  }
  return itemsOf(root).flatMap((item) => {
    const data = item.kind === 'map' ? item.entries.get('data') : undefined;
    if (item.kind !== 'map' || !data) return [];
    const match = item.entries.has('match') ? scalarsOf(field(item, 'match')).map(({ text }) => text) : undefined;
    return [{ match, data: readValues(file, data.value, findings) }];
  });
});
