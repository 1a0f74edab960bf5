import { listOf, quote } from '../../pure/wording.ts';
import { mapParts } from '../map-parts.ts';
import type { ModRule } from '../rule.ts';

export const mapOtherMod: ModRule = {
  id: 'map-other-mod',
  summary: 'A map or campaign that uses, or belongs to, another mod.',
  *check({ mod }) {
    for (const { file, map, title } of mod.manifest.value ? mapParts(mod) : []) {
      const ids = new Set(map.stamps.map(({ id }) => id));
      const others = [...ids].filter((id) => id !== '' && id !== mod.id);
      if (others.length === 0) continue;
      yield {
        file,
        severity: 'warning',
        message: `${title} uses ${listOf(others.map(quote))}, but a map in this mod may use only ${quote(mod.id)}.`,
        hint: 'In the map editor, choose "add to mod" for this mod, or share the map separately.',
      };
    }
  },
};
