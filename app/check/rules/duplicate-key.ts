import type { Fix } from '../../mod/finding.ts';
import { plainValue } from '../../mod/plain-value.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { quote } from '../../pure/wording.ts';
import type { YamlEntry, YamlMap, YamlNode } from '../../pure/yaml-tree.ts';
import type { FileRule } from '../rule.ts';

function* mapsIn(node: YamlNode | undefined): Generator<YamlMap> {
  if (!node || node.alias) return;
  if (node.kind === 'list') for (const item of node.items) if (item.kind !== 'scalar') yield* mapsIn(item);
  if (node.kind !== 'map') return;
  yield node;
  for (const { value } of node.entries.values()) if (value.kind !== 'scalar') yield* mapsIn(value);
}

/** Only when the entry has its line to itself, with no comment or anchor to lose. */
function removal(file: SourceFile, { key, value }: YamlEntry): Fix | undefined {
  const lines = file.lines();
  const { line } = lines.position(key.start);
  const written = file.decoded().text.slice(key.start, value.end);
  if (value.alias || written.includes('&') || lines.lineText(line).trim() !== written) return undefined;
  return {
    title: 'Remove the repeated line',
    certain: true,
    edits: [{ start: lines.startOf(line), end: lines.startOf(line + 1), text: '' }],
  };
}

export const duplicateKey: FileRule = {
  id: 'duplicate-key',
  summary: 'A key that is given twice in one place. The game keeps the last.',
  *checkFile(file) {
    for (const map of mapsIn(schemaNameOf(file) && rootOf(file))) {
      for (const lost of map.shadowed) {
        const kept = map.entries.get(lost.key.text) ?? lost;
        const isRepeat = JSON.stringify(plainValue(lost.value)) === JSON.stringify(plainValue(kept.value));
        const { line } = file.lines().position(lost.key.start);
        const key = quote(lost.key.text);
        yield isRepeat
          ? {
              file,
              at: kept.key,
              severity: 'info',
              message: `${key} is given twice, with the same value.`,
              hint: `Remove this one, or the one on line ${line}.`,
              fix: removal(file, kept),
            }
          : {
              file,
              at: kept.key,
              severity: 'warning',
              message: `${key} is given twice, and the game keeps only this value.`,
              hint: `The other is on line ${line}. Remove or rename one. If a new entry starts here, it needs a "- ".`,
            };
      }
    }
  },
};
