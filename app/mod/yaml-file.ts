import { parseYaml } from '../formats/yaml/parse.ts';
import type { YamlDocument, YamlNode } from '../formats/yaml/tree.ts';
import { encodeText } from '../formats/text.ts';
import { memoized } from '../support/memo.ts';
import type { Finding, Outcome } from './finding.ts';
import type { SourceFile } from './source-file.ts';

export const yamlOf = memoized((file: SourceFile): Outcome<YamlDocument> => {
  const parsed = file.attempt('yaml-syntax', () => parseYaml(file.decoded().text));
  return parsed.value ? { ...parsed, findings: encodingFindings(file) } : parsed;
});

/** The file's tree, or undefined if it does not parse. */
export function rootOf(file: SourceFile | undefined): YamlNode | undefined {
  return file && yamlOf(file).value?.root;
}

function encodingFindings(file: SourceFile): Finding[] {
  const { text, encoding } = file.decoded();
  if (encoding.name !== 'windows-1252') return [];
  const start = text.search(/[^\p{ASCII}]/u);
  const byte = encodeText({ text: text.charAt(start), encoding }).toString('hex');
  return [
    file.finding(
      { start, end: start + 1 },
      {
        rule: 'legacy-encoding',
        severity: 'warning',
        message: `The file is not UTF-8. It is read as Windows-1252, in which the byte 0x${byte} is "${text.charAt(start)}".`,
        hint: 'Check that the text looks right, and save the file as UTF-8.',
      },
    ),
  ];
}
