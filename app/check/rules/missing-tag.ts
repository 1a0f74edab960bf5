import { artUsesOf } from '../../mod/art-uses.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { type ModRule, given } from '../rule.ts';

export const missingTag: ModRule = {
  id: 'missing-tag',
  summary: "A unit's map or battle animation without a tag that the game plays, such as run or death.",
  check: given(
    ({ mod, symbols, art }) => [artUsesOf(symbols, mod), art],
    function* (artUses, art) {
      for (const [animation, uses] of artUses) {
        const sequences = art.sequencesOf(animation);
        if (!sequences) continue;
        // Factions mostly share their art, and one warning says it all.
        for (const { scene, unit, file, at, tags } of uniqueBy(uses, (use) => `${use.scene} ${use.unit}`)) {
          const missing = tags.filter(({ name, isNeeded }) => isNeeded && !sequences.names.includes(name));
          if (missing.length === 0) continue;
          const names = listOf(
            missing.map(({ name }) => quote(name)),
            { last: 'or' },
          );
          yield {
            file,
            at,
            severity: 'warning',
            message: `${sequences.file.assetPath} has no tag ${names}, which the game plays for ${quote(unit)} ${scene === 'map' ? 'on the map' : 'in battles'}.`,
            hint: 'Open it in the app and choose "Tags and timing", or use "groovebench import" with --tags. Tags may share frames.',
          };
        }
      }
    },
  ),
};
