import { initializedScripts } from '../../mod/assets/roles.ts';
import { exportsOf } from '../../mod/scripts.ts';
import { quote } from '../../pure/wording.ts';
import { nearest } from '../../support/suggest.ts';
import type { ModRule } from '../rule.ts';

export const missingInit: ModRule = {
  id: 'missing-init',
  summary: 'A script in lua/initialized whose table has no init function.',
  *check({ mod, scripts }) {
    const initialized = new Set(initializedScripts(mod));
    for (const { file, outline } of scripts.filter((script) => initialized.has(script.file))) {
      const { names, isClosed } = exportsOf(outline);
      const mentionsInit = /\binit\b/.test(file.decoded().text);
      if (outline.returns === 'nothing' || names.includes('init') || (!isClosed && mentionsInit)) continue;
      const typo = nearest('init', names);
      yield {
        file,
        at: outline.members.find(({ name, isExport }) => isExport && name === typo)?.span,
        // A table that was not started empty may inherit one.
        severity: isClosed ? 'error' : 'warning',
        message:
          'The game calls "init" on every script in lua/initialized, and the table that this one returns has none.',
        hint:
          typo === undefined
            ? 'Add an init function to it, or move the script out of initialized.'
            : `Rename ${quote(typo)} to "init".`,
      };
    }
  },
};
