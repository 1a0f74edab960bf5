import { schemaNameOf } from '../../mod/schema/load.ts';
import { KINDS } from '../../mod/symbols/kinds.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { quote } from '../../pure/wording.ts';
import { entriesOf, field, itemsOf } from '../../pure/yaml-tree.ts';
import { bestGuess } from '../../support/suggest.ts';
import { didYouMean } from '../fixes.ts';
import type { FileRule } from '../rule.ts';

export const unknownSetting = (ruleIds: () => string[]): FileRule => ({
  id: 'unknown-setting',
  summary: 'A rule or a kind of name in groovebench.yaml that does not exist.',
  *checkFile(file) {
    if (schemaNameOf(file) !== 'groovebench') return;
    const root = rootOf(file);
    const lists = [
      ...[root, ...itemsOf(field(root, 'overrides'))].map(
        (holder) => ['rule', field(holder, 'rules'), ruleIds()] as const,
      ),
      ['kind of name', field(root, 'known'), Object.keys(KINDS)] as const,
    ];
    for (const [noun, list, known] of lists) {
      for (const { key } of entriesOf(list).filter((entry) => !known.includes(entry.key.text))) {
        const hint = didYouMean(bestGuess(key.text, known), 'See docs/checking.md for those that exist.');
        yield { file, at: key, severity: 'warning', message: `There is no ${noun} ${quote(key.text)}.`, hint };
      }
    }
  },
});
