import { entriesIn } from '../../mod/gameplay-entries.ts';
import { quote } from '../../pure/wording.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import type { ModRule } from '../rule.ts';

export const incompleteUnit: ModRule = {
  id: 'incomplete-unit',
  summary: 'A unit with no battleAnimation that lacks hasBattleScreen: false, or a new class with no unit.',
  *check({ mod, symbols, brokenFiles }) {
    const units = entriesIn(mod, 'units');
    for (const { file, entry } of units) {
      const hasBattleScreen = field(entry, 'hasBattleScreen');
      const isTurnedOff = hasBattleScreen !== undefined && !/^(true|[1-9]\d*)$/.test(textOf(hasBattleScreen) ?? '');
      // A building is drawn from its structureImage.
      if (isTurnedOff || textOf(field(entry, 'battleAnimation')) || field(entry, 'structureImage')) continue;
      const unitClass = field(entry, 'class');
      const ownClass = symbols.definitionOf('unitClass', textOf(unitClass) ?? '')?.entry;
      yield {
        file,
        at: hasBattleScreen ?? unitClass ?? entry,
        // Mods use hidden classes as markers, which never fight.
        severity: textOf(field(ownClass, 'isHidden')) === 'true' ? 'info' : 'error',
        message: `The unit ${quote(textOf(unitClass) ?? '')} has no "battleAnimation", so it cannot be shown in a battle.`,
        hint: 'Give it a "battleAnimation", or add "hasBattleScreen: false".',
      };
    }

    const dressed = new Set(units.map(({ entry }) => textOf(field(entry, 'class'))));
    for (const { name, file, span } of symbols.added('unitClass')) {
      if (dressed.has(name) || brokenFiles.config.mention(name)) continue;
      yield {
        file,
        at: span,
        severity: 'warning',
        message: `No entry of "units" has the class ${quote(name)}, so it has no art.`,
        hint: `Add an entry under "units" with "class: ${name}", a faction and a mapAnimation.`,
      };
    }
  },
};
