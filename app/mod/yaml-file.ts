import { parseYaml } from '../formats/yaml/parse.ts';
import type { YamlDocument, YamlNode } from '../pure/yaml-tree.ts';
import { memoized } from '../support/memo.ts';
import type { Outcome } from './finding.ts';
import { legacyReading } from './legacy-encoding.ts';
import type { SourceFile } from './source-file.ts';

export const yamlOf = memoized((file: SourceFile): Outcome<YamlDocument> => {
  const parsed = file.attempt('yaml-syntax', () => parseYaml(file.decoded().text));
  const reading = legacyReading(file);
  // A wrong code page can be the cause of a syntax error, but says nothing of a file that is no text.
  if (!reading || file.decoded().text.includes('\0')) return parsed;
  const { span, ...problem } = reading;
  const finding = file.finding(span, { rule: 'legacy-encoding', severity: 'warning', ...problem });
  return { ...parsed, findings: [...parsed.findings, finding] };
});

/** The file's tree, or undefined if it does not parse. */
export function rootOf(file: SourceFile | undefined): YamlNode | undefined {
  return file && yamlOf(file).value?.root;
}
